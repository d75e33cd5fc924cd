import type { IColumnData, Worksheet } from "@univerjs/core";
import { boxAddress } from "../../../templates/workbook";
import type { LiveSheet } from "../live-sheet";
import { ORDER, SHEET_SIZE } from "../package/schema";
import { attributeText, element, type XmlElement } from "../package/xml";
import type { ColourOf } from "../read/colours";
import { freezeOf } from "../read/sheet";
import { PIXELS_PER_CHARACTER } from "../source";
import { CellWriter, type CellWriting } from "./cells";
import { colourElement } from "./styles";

function columnsOf(model: Worksheet, writing: CellWriting): XmlElement[] {
  const spans: XmlElement[] = [];
  let previous = "";
  for (const [key, data] of Object.entries(model.getColumnManager().getColumnData())) {
    const { w, hd, s, custom } = (data ?? {}) as IColumnData;
    const number = Number(key) + 1;
    if (!data || number > SHEET_SIZE.column) continue;
    const { attributes } = element("col", {
      width: Number(
        ((w ?? model.getConfig().defaultColumnWidth) / PIXELS_PER_CHARACTER).toFixed(4),
      ),
      ...{ style: writing.styleIndex(s), hidden: hd ? true : undefined, customWidth: true },
      ...(custom?.outline as object | undefined),
    });
    const last = spans.at(-1);
    if (last?.number("max") === number - 1 && previous === attributeText(attributes))
      last.set({ max: number });
    else spans.push(element("col", { min: number, max: number, ...attributes }));
    previous = attributeText(attributes);
  }
  return spans;
}

function mergesOf(model: Worksheet): XmlElement[] {
  const refs = model
    .getMergeData()
    .map(({ startRow: row, startColumn: column, endRow, endColumn }) =>
      boxAddress({ row, column, rows: endRow - row + 1, columns: endColumn - column + 1 }),
    );
  return [...new Set(refs)]
    .filter((ref) => ref.includes(":"))
    .map((ref) => element("mergeCell", { ref }));
}

function writeView(root: XmlElement, model: Worksheet, isActive: boolean): void {
  const view = root.ensure("sheetViews", ORDER.worksheet).ensure("sheetView", []);
  const { showGridlines, freeze } = model.getConfig();
  view.set({
    showGridLines: showGridlines ? undefined : false,
    tabSelected: isActive || undefined,
    workbookViewId: view.number("workbookViewId") ?? 0,
  });
  const { xSplit, ySplit } = freeze;
  const was = freezeOf(view);
  if (was.xSplit === xSplit && was.ySplit === ySplit) return;
  view.remove(({ local }) => local === "pane" || local === "selection");
  view.set({ topLeftCell: undefined });
  if (xSplit + ySplit === 0) return;
  const activePane = xSplit === 0 ? "bottomLeft" : ySplit === 0 ? "topRight" : "bottomRight";
  const topLeftCell = boxAddress({ row: ySplit, column: xSplit, rows: 1, columns: 1 });
  const split = { xSplit: xSplit || undefined, ySplit: ySplit || undefined };
  view.children.unshift(element("pane", { ...split, topLeftCell, activePane, state: "frozen" }));
}

function writeTabColour(root: XmlElement, rgb: string, colourOf: ColourOf): void {
  if ((colourOf(root.first("sheetPr")?.first("tabColor")) ?? "") === rgb) return;
  const properties = root.ensure("sheetPr", ORDER.worksheet);
  const colour = colourElement("tabColor", { rgb });
  if (colour) properties.place(colour, ["tabColor"]);
  else properties.remove(({ local }) => local === "tabColor");
}

/** Writes all that Univer holds of a sheet into its part, and leaves the rest. */
export function writeSheet(
  root: XmlElement,
  sheet: LiveSheet,
  writing: CellWriting,
  { isActive, colourOf }: { isActive: boolean; colourOf: ColourOf },
): void {
  const { model } = sheet;
  const [columns, merges] = [columnsOf(model, writing), mergesOf(model)];
  root.remove(({ local }) => ["dimension", "cols", "mergeCells"].includes(local));
  writeTabColour(root, model.getTabColor() ?? "", colourOf);
  writeView(root, model, isActive);
  if (columns.length > 0) root.place(element("cols", {}, columns), ORDER.worksheet);
  root.place(new CellWriter(sheet, writing).sheetData(), ORDER.worksheet);
  if (merges.length > 0)
    root.place(element("mergeCells", { count: merges.length }, merges), ORDER.worksheet);
}
