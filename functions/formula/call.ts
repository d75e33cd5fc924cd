import type { AnyFormula, CellArguments, ResultCell } from "./formula";
import { InputError } from "./input-error";
import { Recorder, withRecorder, type Adjust, type Tamper, type WorkingLine } from "./recorder";
import { inLanguage, type Language } from "./text";

type Shown = number | string | boolean;

/** What a cell shows: one value, or a rectangle that spills. */
export type CellResult = Shown | Shown[][];

export type Answer =
  | { readonly value: CellResult }
  | { readonly error: "#VALUE!" | "#NAME?"; readonly message: string };

function show(cell: ResultCell, language: Language): Shown {
  if (cell === undefined) return "";
  if (cell === 0) return 0; // never −0
  return typeof cell === "object" ? inLanguage(cell, language) : cell;
}

function spillsAcross({ spills, args }: AnyFormula, cells: CellArguments): boolean {
  if (typeof spills !== "object") return spills === "row";
  const model = cells[Object.keys(args).indexOf(spills.like)];
  return Array.isArray(model) && model.length === 1;
}

/** Calls a formula as a cell does. Bad input throws an `InputError`. */
export function callFromCell(
  formula: AnyFormula,
  cells: CellArguments,
  language: Language = "en",
): CellResult {
  const result = formula.fromCells(cells);
  if (!Array.isArray(result)) return show(result as ResultCell, language);
  const isTable = Array.isArray(result[0]);
  const rows = (
    isTable ? result : spillsAcross(formula, cells) ? [result] : result.map((cell) => [cell])
  ) as ResultCell[][];
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 1);
  return (rows.length > 0 ? rows : [[]]).map((row) =>
    Array.from({ length: width }, (_, column) => show(row[column], language)),
  );
}

/** The same, with bad input as the error that the cell shows. */
export function answer(
  formula: AnyFormula,
  cells: CellArguments,
  language: Language = "en",
): Answer {
  try {
    return { value: callFromCell(formula, cells, language) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { error: "#VALUE!", message: error.messageIn(language) };
  }
}

export interface Working {
  readonly value: CellResult;
  readonly lines: readonly WorkingLine[];
}

/** Calls a formula as a cell does, and keeps its working. */
export function explain(
  formula: AnyFormula,
  cells: CellArguments,
  { language, adjust, tamper }: { language?: Language; adjust?: Adjust; tamper?: Tamper } = {},
): Working {
  const recorder = new Recorder(adjust, tamper);
  const value = withRecorder(recorder, () => callFromCell(formula, cells, language));
  return { value, lines: recorder.lines };
}
