import type { ICellData } from "@univerjs/core";
import { boxAddress, parseBox } from "../../../templates/workbook";
import type { UniverWorkbook } from "../../univer/univer-workbook";
import { blankSheet } from "../blank";
import type { Changes } from "../changes";
import { ArrayUse } from "../formulas/array-use";
import { LiveSheet } from "../live-sheet";
import type { Package } from "../package/package";
import { NAMESPACES, ORDER, PARTS } from "../package/schema";
import { element, encodeText, type XmlElement } from "../package/xml";
import { readStyles, type FileStyles } from "../read/styles";
import { sheetEntriesIn } from "../read/workbook";
import type { Source } from "../source";
import { ensureDynamicArrays, nameApplication, tieToAddIn } from "./add-in";
import type { CellWriting } from "./cells";
import { addCharts, type ReadArea } from "./chart";
import { Follower } from "./follow";
import { followCharts, followPivotSources, followSheet } from "./follow-parts";
import { areasOf, definedNames, liveNames } from "./names";
import { plannedSheet } from "./planned-sheet";
import { writeSheet } from "./sheet";
import { StringTable } from "./strings";
import { StyleTable } from "./styles";

/** One save. It patches a copy of the file as it was opened, so it can be done any number of times. */
export class WorkbookWriter implements CellWriting {
  readonly functions;
  readonly arrays: ArrayUse;
  readonly strings = new StringTable();
  private readonly files: Package;
  private readonly root: XmlElement;
  private readonly sheets: ReadonlyMap<string, LiveSheet>;
  private readonly fileStyles: FileStyles;
  private readonly styles: StyleTable;
  private readonly styleIndexes = new Map<ICellData["s"], number>();
  private dynamicArrays?: number;
  private callsTermo = false;

  constructor(
    private readonly source: Source,
    private readonly workbook: UniverWorkbook,
    private readonly changes: Changes,
  ) {
    this.functions = source.functions;
    this.arrays = new ArrayUse(source.functions, areasOf(liveNames(workbook)));
    this.files = source.package.copy();
    this.root = this.files.edit(source.workbookPath);
    this.sheets = new Map(LiveSheet.allOf(workbook).map((sheet) => [sheet.id, sheet]));
    this.fileStyles = readStyles(this.files, source.workbookPath);
    this.styles = new StyleTable(this.fileStyles);
  }

  write(): Uint8Array {
    const { files, root, source, workbook } = this;
    const { workbookPath } = source;
    const activeId = workbook.book.getActiveSheet().getSheetId();
    const entries = this.writeSheets(activeId);
    const order = [...entries.keys()];
    root.place(element("sheets", {}, [...entries.values()]), ORDER.workbook);
    const view = root.ensure("bookViews", ORDER.workbook).ensure("workbookView", []);
    view.set({ activeTab: order.indexOf(activeId), firstSheet: undefined });

    const followerOf = (id: string): Follower => this.followerOf(id);
    const names = definedNames(root, {
      source,
      workbook,
      order,
      lifted: this.arrays.lifted,
      followerOf,
    });
    root.remove(({ local }) => local === "definedNames");
    if (names.length > 0) root.place(element("definedNames", {}, names), ORDER.workbook);
    followPivotSources(files, workbookPath, followerOf(source.sheets[0].id));

    // Excel has the last word on every value, and rebuilds its order of calculation.
    root.ensure("calcPr", ORDER.workbook).set({ fullCalcOnLoad: true });
    for (const { id } of files.links(workbookPath, "calcChain")) files.unlink(workbookPath, id);
    const strings = this.strings.toElement();
    files.put(files.ensure(workbookPath, PARTS.strings, strings), strings);
    if (this.callsTermo) tieToAddIn(files);
    nameApplication(files);
    return files.zip();
  }

  styleIndex(style: ICellData["s"]): number | undefined {
    if (!style) return undefined;
    let index = this.styleIndexes.get(style);
    if (index === undefined) {
      index = this.styles.indexOf(this.workbook.book.getWorkbook().getStyles().get(style) ?? {});
      this.styleIndexes.set(style, index);
    }
    return index;
  }

  dynamicArrayIndex(): number {
    return (this.dynamicArrays ??= ensureDynamicArrays(this.files, this.source.workbookPath));
  }

  onTermoCall(): void {
    this.callsTermo = true;
  }

  followerOf(sheetId: string): Follower {
    return new Follower((name) => {
      const id = this.idOnceNamed(name, sheetId);
      if (id === undefined) return undefined;
      const chartSheet = this.source.sheets.find((sheet) => sheet.id === id && !sheet.isWorksheet);
      return { name: (this.sheets.get(id) ?? chartSheet)?.name, shifts: this.changes.shiftsOf(id) };
    }, this.changes.shiftsOf(sheetId));
  }

  /** The file speaks of sheets by the names that they had in it, and a plan by those that it gave. */
  private idOnceNamed(name: string, seenFrom: string): string | undefined {
    const { plans } = this.workbook;
    if (plans.get(seenFrom)?.name === name) return seenFrom;
    const known = plans.has(seenFrom)
      ? [...plans].map(([id, plan]) => ({ id, name: plan.name }))
      : this.source.sheets;
    return known.findLast((sheet) => sheet.name.toLowerCase() === name.toLowerCase())?.id;
  }

  /** Returns each sheet's entry in the workbook, by its id and in order. */
  private writeSheets(activeId: string): Map<string, XmlElement> {
    const { files, source } = this;
    const old = sheetEntriesIn(this.root);
    let sheetId = Math.max(...old.map((entry) => entry.number("sheetId") ?? 0));

    const entries = [...this.sheets.values()].map((sheet): [string, XmlElement] => {
      const index = source.sheets.findIndex(({ id }) => id === sheet.id);
      const { path, linkId } = source.sheets[index] ?? this.addSheet(sheet.id);
      followSheet(files, path, this.followerOf(sheet.id), (row, column) =>
        sheet.reading(row, column),
      );
      writeSheet(files.edit(path), sheet, this, {
        isActive: sheet.id === activeId,
        colourOf: this.fileStyles.colourOf,
      });

      const entry =
        old[index] ?? element("sheet", { name: "", sheetId: ++sheetId, "r:id": linkId });
      if (index < 0) this.root.set({ "xmlns:r": NAMESPACES.relationships });
      const hidden = entry.attributes.state === "veryHidden" ? "veryHidden" : "hidden";
      return [
        sheet.id,
        entry.set({
          name: encodeText(sheet.name),
          state: sheet.model.isSheetHidden() ? hidden : undefined,
        }),
      ];
    });

    source.sheets.forEach(({ id, path, linkId, isWorksheet }, index) => {
      if (!isWorksheet) {
        followCharts(files, path, this.followerOf(id));
        // It stays after the sheet that it followed.
        const places = source.sheets
          .slice(0, index)
          .map((earlier) => entries.findIndex(([each]) => each === earlier.id));
        entries.splice((places.findLast((place) => place >= 0) ?? -1) + 1, 0, [id, old[index]]);
      } else if (!this.sheets.has(id)) {
        files.unlink(source.workbookPath, linkId);
      }
    });
    return new Map(entries);
  }

  private addSheet(sheetId: string): { path: string; linkId: string } {
    const plan = this.workbook.plans.get(sheetId);
    const root = plan ? plannedSheet(plan, this.styles, this.functions) : blankSheet();
    const { id, path } = this.files.add(this.source.workbookPath, PARTS.worksheet, root);
    if (plan && plan.charts.length > 0) {
      root.place(
        addCharts(this.files, path, plan.charts, this.plannedAreaReader(sheetId)),
        ORDER.worksheet,
      );
    }
    return { path, linkId: id };
  }

  private plannedAreaReader(seenFrom: string): ReadArea {
    return (area) => {
      const sheet = this.sheets.get(this.idOnceNamed(area.sheet, seenFrom) ?? "");
      const box = sheet && parseBox(this.followerOf(sheet.id).cells(boxAddress(area)));
      if (!box) return [];
      return Array.from({ length: box.rows * box.columns }, (_, index) =>
        sheet.reading(
          box.row + Math.floor(index / box.columns),
          box.column + (index % box.columns),
        ),
      );
    };
  }
}
