import type { Label } from "../../functions/formula";
import { toCells, type Cell, type Cells, type Expression, type Rule } from "./cells";

export interface TextBlock {
  readonly kind: "heading" | "subheading" | "note";
  readonly text: Label;
}

export interface FormBlock {
  readonly kind: "form";
  readonly cells: Readonly<Record<string, Cell>>;
}

export interface CompareBlock {
  readonly kind: "compare";
  readonly headings: readonly Label[];
  readonly rows: readonly Readonly<Record<string, Cell>>[];
}

export interface TableOptions {
  /** What the task pane calls the table. The heading above it, if omitted. */
  readonly label?: Label;
  /** A fixed number of rows. Without it, the table grows with the building. */
  readonly rows?: number;
  /** The table may be empty, or a fixed table have blank rows. */
  readonly optional?: boolean;
  /** The table is needed only while this holds. */
  readonly when?: Expression;
  /** The table has a row for each row of that one, whose columns it reads as its own. */
  readonly follows?: string;
  /** Conditions on a row's inputs. */
  readonly rules?: readonly Rule[];
  /** Of a long table that a run writes, print only so many rows. */
  readonly printedRows?: number;
}

export interface TableBlock extends TableOptions {
  readonly kind: "table";
  readonly name: string;
  readonly columns: Readonly<Record<string, Cell>>;
}

export interface CheckBlock extends Rule {
  readonly kind: "check" | "warning";
  readonly name: string;
  /** The input or table that the task pane jumps to. */
  readonly at?: string;
}

export interface Scale {
  readonly title: Label;
  /** The building's class, and its figure. */
  readonly current: Expression;
  readonly value: Expression;
  readonly decimals?: number;
  /** Best first. `range` gives the text of the class's limits. */
  readonly classes: readonly {
    readonly label: string;
    readonly colour: string;
    readonly range?: Expression;
  }[];
}

export interface ScalesBlock {
  readonly kind: "scales";
  readonly scales: readonly Scale[];
}

export interface ChartBlock {
  readonly kind: "chart";
  readonly title: Label;
  readonly type: "line" | "column" | "stacked";
  /** Columns of one table, as "table.column". */
  readonly categories: string;
  readonly series: readonly string[];
}

export interface MarkBlock {
  readonly kind: "pageBreak" | "signature" | "runRecord";
}

export type Block =
  | TextBlock
  | FormBlock
  | CompareBlock
  | TableBlock
  | CheckBlock
  | ScalesBlock
  | ChartBlock
  | MarkBlock;

export const heading = (text: Label): Block => ({ kind: "heading", text });
export const subheading = (text: Label): Block => ({ kind: "subheading", text });
export const note = (text: Label): Block => ({ kind: "note", text });

/** A row a cell: label, value, unit and source. */
export const form = (cells: Cells): Block => ({ kind: "form", cells: toCells(cells) });

/** Cells side by side under headings, such as real and reference. A row takes its first's label. */
export function compare(headings: readonly Label[], rows: readonly Cells[]): Block {
  return { kind: "compare", headings, rows: rows.map(toCells) };
}

/** A row an item, a column a cell. */
export function table(name: string, columns: Cells, options: TableOptions = {}): TableBlock {
  const cells = toCells(columns);
  const fixed = Object.values(cells).find((cell) => cell.kind === "given");
  return { kind: "table", name, columns: cells, rows: fixed?.values.length, ...options };
}

/** A condition across cells. While it fails, its message shows and the inputs count as wrong. */
export function check(name: string, rule: Rule & { readonly at?: string }): Block {
  return { kind: "check", name, ...rule };
}

/** As a check, for something that the user should know but may sign. */
export function warning(name: string, rule: Rule & { readonly at?: string }): Block {
  return { kind: "warning", name, ...rule };
}

/** One or two coloured class ladders, side by side. Tables on such a sheet are for display only. */
export const scales = (...scales: Scale[]): Block => ({ kind: "scales", scales });

export const chart = (options: Omit<ChartBlock, "kind">): Block => ({ kind: "chart", ...options });

export const pageBreak: Block = { kind: "pageBreak" };

/** Room for a date and a signature. */
export const signature: Block = { kind: "signature" };

/** Whether the run's results are current, and the version, weather and fingerprint behind them. */
export const runRecord: Block = { kind: "runRecord" };
