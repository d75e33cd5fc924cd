import { formula, isBlank, remaining, type CellRange, type CellValue } from "../formula";
import { TERMO } from "./source";

/** Hosts differ in the last digits of a computed number, and must agree on its fingerprint. */
function spell(cell: CellValue): string {
  if (isBlank(cell)) return "";
  return typeof cell === "number" ? String(Number(cell.toPrecision(11))) : `'${String(cell)}`;
}

/** Blank rows at the end are left out, so that making room in a table changes nothing. */
function spellRange(value: CellValue | CellRange): string {
  const rows = Array.isArray(value) ? (value as CellRange) : [[value as CellValue]];
  return rows
    .slice(0, rows.findLastIndex((row) => !row.every(isBlank)) + 1)
    .map((row) => row.map(spell).join("\u001f"))
    .join("\u001e");
}

/** 32-bit FNV-1a. It detects accidents; it is no defence against forgery. */
function hash(text: string, seed: number): string {
  let state = seed;
  for (let i = 0; i < text.length; i++) state = Math.imul(state ^ text.charCodeAt(i), 0x01000193);
  return (state >>> 0).toString(16).padStart(8, "0");
}

export const fingerprint = formula({
  id: "FINGERPRINT",
  summary: {
    en: "A short code that changes when any of the values changes",
    es: "Un código corto que cambia cuando cambia cualquiera de los valores",
    pt: "Um código curto que muda quando qualquer dos valores muda",
  },
  notes: {
    en: "Templates use it to show that a run's results are out of date.",
    es: "Las plantillas lo usan para avisar de resultados obsoletos.",
    pt: "Os modelos usam-no para assinalar resultados desatualizados.",
  },
  source: TERMO.clause("runs"),
  args: {
    values: remaining({
      label: { en: "Cells and ranges", es: "Celdas y rangos", pt: "Células e intervalos" },
    }),
  },
  unit: "",
  example: [90, "casa"],
  compute({ values }) {
    const spelt = values.map(spellRange).join("\u001d");
    // The letter keeps a spreadsheet from taking the code for a number.
    return `T${hash(spelt, 0x811c9dc5)}${hash(spelt, 0x2545f491)}`;
  },
});
