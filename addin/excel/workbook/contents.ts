import type { Area, Content, Reading } from "../../../templates/workbook";
import { CALL_BYTES, packed, rangeIn, type Operation } from "./batch";

/** What `range.formulas` takes. `null` leaves a cell alone, and "" clears it. */
export type Entry = string | number | boolean | null;

const PIECE_BYTES = 500_000;
const utf8 = new TextEncoder();

export const bytesOf = (value: unknown): number => utf8.encode(JSON.stringify(value)).length;

/** Excel reads a string as if it were typed. The apostrophe keeps "=A1", "1/2" and "007" as text. */
export function entryOf(content: Content): Entry {
  if (content === null || content === "") return "";
  if (typeof content === "object") return content.formula;
  return typeof content === "string" ? `'${content}` : content;
}

/** Enters an area's cells in pieces that fit a request. */
export function entering(area: Area, entries: readonly Entry[][]): Operation[] {
  let row = area.row;
  return packed(entries, bytesOf, PIECE_BYTES).map((rows) => {
    const piece = { ...area, row, rows: rows.length };
    row += rows.length;
    return {
      // Office.js splits a large array further, at the cost of about a byte a cell.
      bytes: CALL_BYTES + bytesOf(rows) + piece.rows * piece.columns,
      queue: (context) => (rangeIn(context, piece).formulas = rows),
    };
  });
}

export const BUSY = "#BUSY!";

/** Spanish and Portuguese spellings, without "¡" and "¿", for builds that do not answer in English. */
const ENGLISH_ERRORS: Readonly<Record<string, string>> = {
  "#VALOR!": "#VALUE!",
  "#N/D": "#N/A",
  "#NOMBRE?": "#NAME?",
  "#NOME?": "#NAME?",
  "#NÚM!": "#NUM!",
  "#NULO!": "#NULL!",
  "#DESBORDAMIENTO!": "#SPILL!",
  "#DESPEJAR!": "#SPILL!",
  "#TRANSPOSIÇÃO!": "#SPILL!",
  "#OCUPADO!": BUSY,
  "#GETTING_DATA": BUSY,
  "#OBTENIENDO_DATOS": BUSY,
  "#OBTENDO_DADOS": BUSY,
};

/** Only its type tells an error from the text "#N/A". */
export function readingOf(value: Entry, type: Excel.RangeValueType): Reading {
  if (type !== "Error") return value === "" ? null : value;
  const error = String(value).replace(/[¡¿]/g, "");
  return { error: ENGLISH_ERRORS[error] ?? error };
}

/** A cell with no formula gives its value in place of one, and that may be the text "=A1". */
export function formulaOf(formula: Entry, value: Entry): string | null {
  return typeof formula === "string" && formula.startsWith("=") && formula !== value
    ? formula
    : null;
}
