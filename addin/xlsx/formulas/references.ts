import { columnLetters, parseBox } from "../../../templates/workbook";
import { SHEET_SIZE } from "../package/schema";
import { rewrite, type Term } from "./syntax";

export type Axis = "row" | "column";

/** Rows or columns inserted before `at` or, if `count` is negative, removed from there on. */
export interface Shift {
  readonly axis: Axis;
  readonly at: number;
  readonly count: number;
}

export const DELETED = "#REF!";

const COORDINATE = { row: /(\$?)(\d+)/g, column: /(\$?)([A-Z]+)/gi };

const indexOf = (axis: Axis, text: string): number =>
  axis === "row" ? Number(text) - 1 : (parseBox(`${text}1`)?.column ?? 0);

const spell = (axis: Axis, index: number): string =>
  axis === "row" ? String(index + 1) : columnLetters(index);

/** The first and last row or column of "B2:D9"; `undefined` for the rows of "B:D". */
export function extentOf(cells: string, axis: Axis): [number, number] | undefined {
  const ends = [...cells.matchAll(COORDINATE[axis])].map(([, , text]) => indexOf(axis, text));
  return ends.length === 0 || cells === DELETED
    ? undefined
    : [Math.min(...ends), Math.max(...ends)];
}

/** Where a row or column is after a shift. One that was removed goes to the next that remains. */
export function shiftIndex(index: number, { at, count }: Shift): number {
  return index < at ? index : Math.max(at, index + count);
}

/**
 * An address after a shift, as Excel moves it. With `spreads`, it also takes in what is inserted
 * just after it, as formats and validations do.
 */
export function shiftCells(cells: string, shift: Shift, spreads = false): string {
  const { axis, at, count } = shift;
  const extent = extentOf(cells, axis);
  if (!extent) return cells;
  const [first, last] = extent;
  const after = count > 0 && last + 1 === at && !spreads ? at : shiftIndex(last + 1, shift);
  const ends = [shiftIndex(first, shift), Math.min(after, SHEET_SIZE[axis]) - 1];
  if (ends[0] > ends[1]) return DELETED;
  const whole = ends[0] < ends[1] && !cells.includes(":") ? `${cells}:${cells}` : cells;
  let end = 0;
  return whole.replace(COORDINATE[axis], (_, mark: string) => mark + spell(axis, ends[end++]));
}

/** The formula as it would be if copied so many rows and columns on. */
export function copied(terms: readonly Term[], by: Readonly<Record<Axis, number>>): Term[] {
  const move = (cells: string, axis: Axis): string =>
    cells.replace(COORDINATE[axis], (whole, mark: string, text: string) =>
      mark
        ? whole
        : spell(axis, (indexOf(axis, text) + by[axis] + SHEET_SIZE[axis]) % SHEET_SIZE[axis]),
    );
  return rewrite(terms, (term) =>
    term.kind === "cells" && term.text !== DELETED
      ? { ...term, text: move(move(term.text, "row"), "column") }
      : term,
  );
}
