import { formatNumber } from "../../functions/formula";
import {
  argumentsIn,
  callsWith,
  evaluateAll,
  type CellCall,
  type ValueOf,
} from "../document/cell-calls";
import { literal } from "../language/formula-text";
import {
  cellOf,
  isCellError,
  parseArea,
  type Area,
  type Outline,
  type Reading,
  type Workbook,
} from "../workbook";
import { takenBranches } from "./taken-branches";

/** A cell or range that a formula uses. */
export interface Precedent {
  readonly area: Area;
  /** Of a single cell. */
  readonly value?: Reading;
}

/** How a cell comes by its value, now. */
export interface Trace {
  /** Its formula without the "=", and without the branches that are not taken. */
  readonly formula: string;
  /** The same, with the value of each single cell in its place. */
  readonly substituted: string;
  readonly precedents: readonly Precedent[];
  readonly calls: readonly CellCall[];
}

const CELL = String.raw`\$?[A-Z]{1,3}\$?\d+`;
const SHEET = String.raw`(?:'(?:[^']|'')+'|[\p{L}\d_.]+)!`;
/** A string; a row of a followed table; an address; or a name. */
const REFERENCE = new RegExp(
  String.raw`"(?:[^"]|"")*"|INDEX\(([\w.]+),(${CELL})\)|(?<![\w.])(?:(?:${SHEET})?${CELL}(?::${CELL})?|[\p{L}_][\p{L}\d_.]*)(?![\p{L}\d_.(])`,
  "gu",
);

function spell(value: Reading): string {
  if (typeof value === "number")
    return value < 0 ? `(${formatNumber(value)})` : formatNumber(value);
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  return isCellError(value) ? value.error : literal(value ?? "");
}

/** Traces formulas, as `Workbook.formulas` gives them, of one sheet. A few batches serve them all. */
export async function traceFormulas(
  workbook: Workbook,
  texts: readonly string[],
  sheet: string,
  { names }: Outline,
): Promise<Trace[]> {
  const named = new Map([...names].map(([name, area]) => [name.toLowerCase(), area]));
  const areaOf = (text: string): Area | undefined =>
    text.startsWith('"') ? undefined : (named.get(text.toLowerCase()) ?? parseArea(text, sheet));
  const isCell = (area?: Area): boolean => area !== undefined && area.rows * area.columns === 1;

  const formulas = await takenBranches(
    workbook,
    texts.map((text) => text.slice(1)),
    sheet,
  );
  const references = formulas.flatMap((formula) => [...formula.matchAll(REFERENCE)]);
  const singles = references.flatMap(([text, , row]) =>
    row ? [text, row] : isCell(areaOf(text)) ? [text] : [],
  );
  const valueOf: ValueOf = await evaluateAll(
    workbook,
    [...singles, ...formulas.flatMap(argumentsIn)],
    sheet,
  );

  async function trace(formula: string): Promise<Trace> {
    const precedents = new Map<string, Precedent>();
    const substituted = formula.replace(REFERENCE, (text, column?: string, row?: string) => {
      const whole = areaOf(column ?? text);
      if (!whole) return text;
      const area = row ? cellOf(whole, Number(valueOf(row)[0][0]) - 1) : whole;
      const value = isCell(area) ? valueOf(text)[0][0] : undefined;
      precedents.set(JSON.stringify(area), { area, value });
      return value === undefined ? text : spell(value);
    });
    return {
      formula,
      substituted,
      precedents: [...precedents.values()],
      calls: await callsWith(formula, valueOf),
    };
  }
  return Promise.all(formulas.map(trace));
}
