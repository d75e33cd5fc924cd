import {
  BooleanNumber,
  BorderStyleTypes,
  CellValueType,
  HorizontalAlign,
  VerticalAlign,
  WrapStrategy,
  type ICellData,
  type Nullable,
  type IRange,
  type IStyleData,
  type IWorksheetData,
} from "@univerjs/core";
import { ERROR_TYPE_SET, type ErrorType } from "@univerjs/engine-formula";
import { FONT, LINE_COLOUR } from "../../templates/workbook";
import type { Area, Box, CellStyle, Content, Reading, SheetPlan } from "../../templates/workbook";

const SPARE_ROWS = 100;
const LEAST_COLUMNS = 26;
const ALIGNMENTS = {
  left: HorizontalAlign.LEFT,
  center: HorizontalAlign.CENTER,
  right: HorizontalAlign.RIGHT,
};

export const rangeOf = ({ row, column, rows, columns }: Box): IRange => ({
  startRow: row,
  endRow: row + rows - 1,
  startColumn: column,
  endColumn: column + columns - 1,
});

/** Text that Univer would take for a number, a truth value, an error or a formula. */
const looksLikeMore = (text: string): boolean =>
  /^[=+#-]|^(true|false)$/i.test(text) || (text.trim() !== "" && !Number.isNaN(Number(text)));

/** Replaces all that a cell holds, and leaves its style. */
export function cellDataOf(content: Content): ICellData {
  const empty = { v: null, f: null, si: null, p: null };
  if (content === null || content === "") return empty;
  if (typeof content === "object") return { ...empty, f: content.formula };
  if (typeof content === "number") return { ...empty, v: content, t: CellValueType.NUMBER };
  if (typeof content === "boolean")
    return { ...empty, v: Number(content), t: CellValueType.BOOLEAN };
  const t = looksLikeMore(content) ? CellValueType.FORCE_STRING : CellValueType.STRING;
  return { ...empty, v: content, t };
}

export function readingOfCell(cell: Nullable<ICellData>): Reading {
  const value = cell?.v ?? cell?.p?.body?.dataStream.replace(/\r\n$/, "") ?? "";
  if (value === "") return null;
  if (cell?.t === CellValueType.BOOLEAN) return value === true || Number(value) === 1;
  if (cell?.t === CellValueType.NUMBER) return Number(value);
  const isError = cell?.t !== CellValueType.FORCE_STRING && ERROR_TYPE_SET.has(value as ErrorType);
  return isError ? { error: String(value) } : value;
}

export function styleDataOf(style: CellStyle): IStyleData {
  const line = { s: BorderStyleTypes.THIN, cl: { rgb: LINE_COLOUR } };
  return {
    ff: FONT.name,
    fs: style.size ?? FONT.size,
    vt: VerticalAlign.MIDDLE,
    ...(style.bold && { bl: BooleanNumber.TRUE }),
    ...(style.italic && { it: BooleanNumber.TRUE }),
    ...(style.colour && { cl: { rgb: style.colour } }),
    ...(style.fill && { bg: { rgb: style.fill } }),
    ...(style.align && { ht: ALIGNMENTS[style.align] }),
    ...(style.wrap && { tb: WrapStrategy.WRAP }),
    ...(style.border && {
      bd: style.border === "box" ? { t: line, b: line, l: line, r: line } : { b: line },
    }),
    ...(style.numberFormat && { n: { pattern: style.numberFormat } }),
  };
}

/** A planned sheet as Univer holds it. `named` are the areas on it, which it must be tall enough for. */
export function sheetDataOf(
  plan: SheetPlan,
  named: readonly Area[],
  styleId: (style: CellStyle) => string,
): Partial<IWorksheetData> {
  const cellData: Record<number, Record<number, ICellData>> = {};
  for (const { row, column, columns, content, style } of plan.cells) {
    const cells = (cellData[row] ??= {});
    // Borders are drawn from each cell of a merge.
    for (let offset = 1; offset < columns; offset++) cells[column + offset] = { s: styleId(style) };
    const held = Object.entries(cellDataOf(content)).filter(([, value]) => value !== null);
    cells[column] = { ...Object.fromEntries(held), s: styleId(style) };
  }
  const lastRow = [...plan.cells, ...named].reduce(
    (last, box) => Math.max(last, box.row + box.rows),
    0,
  );
  const frozen = plan.frozenRows;
  return {
    name: plan.name,
    hidden: plan.hidden ? BooleanNumber.TRUE : BooleanNumber.FALSE,
    tabColor: plan.tabColour ?? "",
    showGridlines: BooleanNumber.FALSE,
    rowCount: lastRow + SPARE_ROWS,
    columnCount: Math.max(LEAST_COLUMNS, plan.columns.length + 2),
    defaultRowHeight: 20,
    freeze: { xSplit: 0, ySplit: frozen, startRow: frozen > 0 ? frozen : -1, startColumn: -1 },
    cellData,
    mergeData: plan.cells.filter(({ rows, columns }) => rows * columns > 1).map(rangeOf),
    rowData: Object.fromEntries(
      plan.rowHeights.map((points, row) => [row, { h: (points * 4) / 3, ia: BooleanNumber.FALSE }]),
    ),
    columnData: Object.fromEntries(
      plan.columns.map(({ width, style }, column) => [
        column,
        { w: Math.round(7 * width + 5), ...(style && { s: styleId(style) }) },
      ]),
    ),
  };
}
