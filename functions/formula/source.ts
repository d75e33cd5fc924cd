import { inLanguage, type Language, type Text } from "./text";

/**
 * How far a figure can be trusted: printed in its document, transcribed from a public copy of it,
 * recalled with no copy to confirm it, or Termo's own choice where the document is silent.
 */
export type Trust = "printed" | "transcribed" | "unconfirmed" | "choice";

export const TRUST_LABELS: Record<Trust, Required<Text>> = {
  printed: { en: "printed", es: "impreso", pt: "impresso" },
  transcribed: { en: "transcribed", es: "transcrito", pt: "transcrito" },
  unconfirmed: { en: "unconfirmed", es: "sin confirmar", pt: "não confirmado" },
  choice: { en: "Termo's choice", es: "criterio de Termo", pt: "critério do Termo" },
};

export interface Source {
  readonly document: string;
  readonly clause: string;
  readonly trust: Trust;
}

export interface SourceDocument {
  readonly title: string;
  clause(clause: string, trust?: Trust): Source;
}

export function sourceDocument(title: string, usualTrust: Trust = "printed"): SourceDocument {
  return { title, clause: (clause, trust = usualTrust) => ({ document: title, clause, trust }) };
}

/** The words that clauses are written with in English. Titles and other words stay as they are. */
const CLAUSE_WORDS: Readonly<Record<string, Omit<Text, "en">>> = {
  equation: { es: "ecuación", pt: "equação" },
  equations: { es: "ecuaciones", pt: "equações" },
  Table: { es: "Tabla", pt: "Tabela" },
  Tables: { es: "Tablas", pt: "Tabelas" },
  Annex: { es: "Anexo", pt: "Anexo" },
  Figure: { es: "Figura", pt: "Figura" },
  exception: { es: "excepción", pt: "exceção" },
  and: { es: "y", pt: "e" },
  to: { es: "a", pt: "a" },
};

export function cite({ document, clause }: Source, language: Language = "en"): string {
  const worded = clause.replace(/\p{L}+/gu, (en) =>
    inLanguage({ en, ...CLAUSE_WORDS[en] }, language),
  );
  return worded ? `${document}, ${worded}` : document;
}
