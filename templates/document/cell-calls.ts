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
  const valueOf = await evaluateAll(workbook, argumentsIn(text ?? ""), cell.sheet);
  return callsWith(text ?? "", valueOf);
}

export const argumentsIn = (formula: string): string[] =>
  termoCalls(formula).flatMap(({ args }) => args);

export type ValueOf = (expression: string) => Reading[][];

/** Evaluates expressions in one batch, each once. An empty one is blank. */
export async function evaluateAll(
  workbook: Workbook,
  expressions: readonly string[],
  sheet: string,
): Promise<ValueOf> {
  const unique = [...new Set(expressions)].filter(Boolean);
  const values = unique.length > 0 ? await workbook.evaluate(unique, sheet) : [];
  const known = new Map(unique.map((expression, index) => [expression, values[index]]));
  return (expression) => known.get(expression) ?? [[null]];
}

/** The Termo calls of a formula whose arguments have been evaluated. */
export async function callsWith(text: string, valueOf: ValueOf): Promise<CellCall[]> {
  const calls = termoCalls(text);
  const found: CellCall[] = [];
  for (const { id, args } of calls) {
    const formula = await loadFormula(id);
    if (!formula) continue;
    const values = args.map(valueOf);
    const cells = values.flat(2).some(isCellError) ? undefined : values.map(asArgument);
    if (cells) await formula.prepare?.(cells);
    found.push({ formula, expressions: args, cells });
  }
  return found;
}
