import { loadFormula } from "../../functions/catalogue";
import type { AnyFormula, CellArguments, CellRange } from "../../functions/formula";
import { termoCalls } from "../language/formula-text";
import { isCellError, type Area, type Reading, type Workbook } from "../workbook";

/** A Termo call in a cell, with its arguments as they are now. */
export interface CellCall {
  readonly formula: AnyFormula;
  /** The arguments as the cell spells them. */
  readonly expressions: readonly string[];
  /** Their values, or `undefined` while one of them is itself an error. */
  readonly cells?: CellArguments;
}

function asArgument(values: Reading[][]): CellArguments[number] {
  const range = values as CellRange;
  return range.length === 1 && range[0].length === 1 ? range[0][0] : range;
}

/** The Termo calls in a cell's formula, each before those within its arguments. */
export async function callsInCell(workbook: Workbook, cell: Area): Promise<CellCall[]> {
  const [[[text]]] = await workbook.formulas([{ ...cell, rows: 1, columns: 1 }]);
  const calls = termoCalls(text ?? "");
  const expressions = [...new Set(calls.flatMap(({ args }) => args))].filter(Boolean);
  const evaluated = expressions.length > 0 ? await workbook.evaluate(expressions, cell.sheet) : [];

  const found: CellCall[] = [];
  for (const { id, args } of calls) {
    const formula = await loadFormula(id);
    if (!formula) continue;
    const values = args.map((arg) => (arg ? evaluated[expressions.indexOf(arg)] : [[null]]));
    const cells = values.flat(2).some(isCellError) ? undefined : values.map(asArgument);
    if (cells) await formula.prepare?.(cells);
    found.push({ formula, expressions: args, cells });
  }
  return found;
}
