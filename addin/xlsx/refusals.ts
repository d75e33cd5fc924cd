import { refuse, type Text } from "../../functions/formula";

const MB = 1024 * 1024;

/** Past these a file is refused before it can fill a heap of 512 MB. docs/files.md lists them. */
export const LIMITS = {
  fileBytes: 50 * MB,
  unpackedBytes: 150 * MB,
  parts: 10_000,
  cells: 1_000_000,
  formulas: 50_000,
  formulaCharacters: 5_000_000,
  /** Held at once: a sheet's rows and the shared strings are streamed, and count one at a time. */
  xmlElements: 500_000,
  nesting: 100,
} as const;

const megabytes = (bytes: number): string => `${bytes / MB} MB`;

const EXCESS: Record<keyof typeof LIMITS, Required<Text>> = {
  fileBytes: {
    en: megabytes(LIMITS.fileBytes),
    es: megabytes(LIMITS.fileBytes),
    pt: megabytes(LIMITS.fileBytes),
  },
  unpackedBytes: {
    en: `${megabytes(LIMITS.unpackedBytes)} when unpacked`,
    es: `${megabytes(LIMITS.unpackedBytes)} al descomprimirlo`,
    pt: `${megabytes(LIMITS.unpackedBytes)} depois de descomprimido`,
  },
  parts: {
    en: `${LIMITS.parts} parts`,
    es: `${LIMITS.parts} partes`,
    pt: `${LIMITS.parts} partes`,
  },
  cells: {
    en: `${LIMITS.cells} cells`,
    es: `${LIMITS.cells} celdas`,
    pt: `${LIMITS.cells} células`,
  },
  formulas: {
    en: `${LIMITS.formulas} formulas`,
    es: `${LIMITS.formulas} fórmulas`,
    pt: `${LIMITS.formulas} fórmulas`,
  },
  formulaCharacters: {
    en: `${LIMITS.formulaCharacters} characters of formulas`,
    es: `${LIMITS.formulaCharacters} caracteres de fórmulas`,
    pt: `${LIMITS.formulaCharacters} caracteres de fórmulas`,
  },
  xmlElements: {
    en: `${LIMITS.xmlElements} XML elements in one part`,
    es: `${LIMITS.xmlElements} elementos XML en una parte`,
    pt: `${LIMITS.xmlElements} elementos XML numa parte`,
  },
  nesting: {
    en: `${LIMITS.nesting} levels of nesting`,
    es: `${LIMITS.nesting} niveles de anidamiento`,
    pt: `${LIMITS.nesting} níveis de encadeamento`,
  },
};

export function requireWithin(limit: keyof typeof LIMITS, amount: number): void {
  if (amount <= LIMITS[limit]) return;
  const { en, es, pt } = EXCESS[limit];
  refuse({
    en: `The workbook is too large for Termo: it has more than ${en}.`,
    es: `El libro es demasiado grande para Termo: tiene más de ${es}.`,
    pt: `O livro é demasiado grande para o Termo: tem mais de ${pt}.`,
  });
}

/** Counts what a whole workbook holds against the limits. */
export class Tally {
  private readonly totals = { cells: 0, formulas: 0, formulaCharacters: 0 };

  add(limit: keyof Tally["totals"], amount: number): void {
    requireWithin(limit, (this.totals[limit] += amount));
  }
}

/** `where` is a part or a cell: the same in every language. */
export function refuseDamaged(where: string): never {
  refuse({
    en: `The workbook is damaged (${where}). Open it in Excel to repair it, or use an earlier copy.`,
    es: `El libro está dañado (${where}). Ábralo en Excel para repararlo, o use una copia anterior.`,
    pt: `O livro está danificado (${where}). Abra-o no Excel para o reparar, ou use uma cópia anterior.`,
  });
}

export function refuseEncrypted(): never {
  refuse({
    en: "The workbook is encrypted. Save a copy without its password, and open that.",
    es: "El libro está cifrado. Guarde una copia sin contraseña y ábrala.",
    pt: "O livro está encriptado. Guarde uma cópia sem palavra-passe e abra-a.",
  });
}

export function refuseFormat(format: string): never {
  refuse({
    en: `The file's format is ${format}. Save it as an Excel workbook (.xlsx), and open that.`,
    es: `El formato del archivo es ${format}. Guárdelo como libro de Excel (.xlsx) y ábralo.`,
    pt: `O formato do ficheiro é ${format}. Guarde-o como livro do Excel (.xlsx) e abra-o.`,
  });
}

export function refuseNotWorkbook(): never {
  refuse({
    en: "The file is not an Excel workbook (.xlsx).",
    es: "El archivo no es un libro de Excel (.xlsx).",
    pt: "O ficheiro não é um livro do Excel (.xlsx).",
  });
}
