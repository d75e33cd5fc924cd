import type { CellValue } from "../../functions/formula";
import type { Area } from "./area";
import type { Content, WorkbookPlan } from "./plan";

export interface CellError {
  /** Such as "#VALUE!", in English whatever the host's language. */
  readonly error: string;
}

/** What a cell shows. A blank cell, and a formula that gives "", read as `null`. */
export type Reading = CellValue | CellError;

export const isCellError = (reading: unknown): reading is CellError =>
  typeof reading === "object" && reading !== null && "error" in reading;

/** Contents for exactly the cells of an area. `null` clears a cell; formats stay as they are. */
export interface Edit {
  readonly area: Area;
  readonly contents: readonly (readonly Content[])[];
}

export interface Outline {
  /** In order, hidden ones included. */
  readonly sheets: readonly string[];
  /** The workbook's defined names, as spelt. `undefined` where one names no area: "#REF!". */
  readonly names: ReadonlyMap<string, Area | undefined>;
}

/** All that templates and the task pane know of a spreadsheet. Each method is one batch. */
export interface Workbook {
  outline(): Promise<Outline>;
  /** The values of each area, once all calculation has finished. */
  read(areas: readonly Area[]): Promise<Reading[][][]>;
  /** The formulas of each area, as `Content` writes them; `null` where a cell has none. */
  formulas(areas: readonly Area[]): Promise<(string | null)[][][]>;
  /** The value of each expression (no "="), as if it stood on that sheet. Leaves no trace. */
  evaluate(expressions: readonly string[], sheet: string): Promise<Reading[][][]>;
  write(edits: readonly Edit[]): Promise<void>;
  /** Adds sheets and names, none of which may exist yet. If it fails, it adds nothing. */
  add(plan: WorkbookPlan): Promise<void>;
  /**
   * Inserts empty rows before `row`, with the formats, merges and validation of the row above.
   * Names and references grow or move as they do in Excel.
   */
  insertRows(sheet: string, row: number, count: number): Promise<void>;
  /** The active cell. */
  selection(): Promise<Area>;
  select(area: Area): Promise<void>;
  /** Calls back after cells change or the selection moves. Returns the way to stop. */
  watch(listener: (event: "edit" | "selection") => void): () => void;
}

/** Contents down a column, from its first cell. */
export const columnEdit = (area: Area, contents: readonly Content[]): Edit => ({
  area: { ...area, rows: contents.length },
  contents: contents.map((content) => [content]),
});
