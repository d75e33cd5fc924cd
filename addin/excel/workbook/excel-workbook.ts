import {
  parseArea,
  type Area,
  type Edit,
  type Outline,
  type Reading,
  type Workbook,
  type WorkbookPlan,
} from "../../../templates/workbook";
import type { Activity } from "../activity";
import { inExcel, rangeIn, send, sheetIn, type Operation } from "./batch";
import { building } from "./build";
import { entering, entryOf } from "./contents";
import { Evaluator, isScratchSheet } from "./evaluator";
import { loadFormulas, loadReadings } from "./load";

type Listener = Parameters<Workbook["watch"]>[0];

/** Which of a plan's sheets and names a workbook has. Excel ignores their case. */
function presentIn(outline: Outline, plan: WorkbookPlan): { sheets: string[]; names: string[] } {
  const among = (present: Iterable<string>, planned: string[]): string[] => {
    const lowered = new Set([...present].map((name) => name.toLowerCase()));
    return planned.filter((name) => lowered.has(name.toLowerCase()));
  };
  const plannedSheets = plan.sheets.map(({ name }) => name);
  return {
    sheets: among(outline.sheets, plannedSheets),
    names: among(outline.names.keys(), [...plan.names.keys()]),
  };
}

/** The open workbook, through Office.js. It needs ExcelApi 1.12, as the manifest says. */
export class ExcelWorkbook implements Workbook {
  private readonly evaluator = new Evaluator(this);
  private readonly listeners = new Set<{ listener: Listener }>();
  private subscription?: Promise<void>;

  constructor(private readonly activity: Activity) {}

  outline(): Promise<Outline> {
    return inExcel(async (context) => {
      const sheets = context.workbook.worksheets.load("items/name");
      const names = context.workbook.names.load(["items/name", "items/formula"]);
      await context.sync();
      return {
        sheets: sheets.items.map(({ name }) => name).filter((name) => !isScratchSheet(name)),
        names: new Map(names.items.map(({ name, formula }) => [name, parseArea(String(formula))])),
      };
    });
  }

  async read(areas: readonly Area[]): Promise<Reading[][][]> {
    return areas.length > 0 ? loadReadings(areas, this.activity) : [];
  }

  formulas(areas: readonly Area[]): Promise<(string | null)[][][]> {
    return loadFormulas(areas);
  }

  evaluate(expressions: readonly string[], sheet: string): Promise<Reading[][][]> {
    return this.evaluator.evaluate(expressions, sheet);
  }

  async write(edits: readonly Edit[]): Promise<void> {
    const operations = edits.flatMap(({ area, contents }) => {
      if (contents.length !== area.rows || contents.some((row) => row.length !== area.columns)) {
        throw new Error(`The contents do not fit ${area.rows} × ${area.columns} cells`);
      }
      const entries = contents.map((row) => row.map(entryOf));
      return entering(area, entries);
    });
    if (operations.length > 0) await this.change(operations);
  }

  async add(plan: WorkbookPlan): Promise<void> {
    // With this checked first, whatever a failure leaves under these names is ours to delete.
    const [taken] = Object.values(presentIn(await this.outline(), plan)).flat();
    if (taken) throw new Error(`The workbook already has "${taken}"`);
    try {
      await this.change(building(plan));
    } catch (error) {
      const { sheets, names } = presentIn(await this.outline(), plan);
      await inExcel(async (context) => {
        for (const name of names) context.workbook.names.getItem(name).delete();
        for (const name of sheets) sheetIn(context, name).delete();
      });
      throw error;
    }
  }

  async insertRows(sheet: string, row: number, count: number): Promise<void> {
    if (count < 1) return;
    await inExcel(async (context) => {
      const rows = (first: number, last: number): Excel.Range =>
        sheetIn(context, sheet).getRange(`${first}:${last}`);
      const added = rows(row + 1, row + count).insert("Down");
      // New rows inherit formats and validation from above, but not merges.
      if (row > 0) added.copyFrom(rows(row, row), "Formats");
    });
    this.activity.edited();
  }

  selection(): Promise<Area> {
    return inExcel(async (context) => {
      const cell = context.workbook.getActiveCell().load(["rowIndex", "columnIndex"]);
      const sheet = cell.worksheet.load("name");
      await context.sync();
      return {
        sheet: sheet.name,
        row: cell.rowIndex,
        column: cell.columnIndex,
        rows: 1,
        columns: 1,
      };
    });
  }

  select(area: Area): Promise<void> {
    return inExcel(async (context) => {
      const sheet = sheetIn(context, area.sheet);
      await context.sync(sheet.load("visibility"));
      if (sheet.visibility !== "Visible") sheet.visibility = "Visible";
      sheet.activate();
      rangeIn(context, area).select();
    });
  }

  watch(listener: Listener): () => void {
    const entry = { listener };
    this.listeners.add(entry);
    this.subscription ??= this.subscribe().catch((error: unknown) => {
      this.subscription = undefined;
      throw error;
    });
    return () => void this.listeners.delete(entry);
  }

  /** Once for the life of the page: listeners come and go without a call to Excel. */
  private subscribe(): Promise<void> {
    const announce =
      (event: "edit" | "selection") =>
      async ({ worksheetId }: { worksheetId: string }): Promise<void> => {
        if (event === "edit") this.activity.edited();
        if (this.evaluator.scratchIds.has(worksheetId)) return;
        for (const { listener } of [...this.listeners]) listener(event);
      };
    return inExcel(async ({ workbook: { worksheets } }) => {
      worksheets.onChanged.add(announce("edit"));
      worksheets.onDeleted.add(announce("edit"));
      worksheets.onSelectionChanged.add(announce("selection"));
      worksheets.onActivated.add(announce("selection"));
    });
  }

  private async change(operations: readonly Operation[]): Promise<void> {
    try {
      await send(operations);
    } finally {
      this.activity.edited();
    }
  }
}
