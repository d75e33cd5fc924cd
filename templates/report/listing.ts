import type { CellStyle, Content, SheetPlan, Workbook } from "../workbook";
import { Grid } from "../layout/grid";
import { paginate } from "../layout/pages";
import { SheetBuilder } from "../layout/sheet-builder";
import { COLOURS, STYLES } from "../layout/styles";

const LONGEST_NAME = 26;

/** A sheet of fixed rows under a title, such as a report or a study's table. */
export class Listing {
  private readonly sheet: SheetBuilder;
  private hiddenCells = 0;

  private constructor(name: string, widths: readonly number[]) {
    this.sheet = new SheetBuilder(name, Grid.of(widths), new Map());
  }

  /** Takes a name that none of the workbook's sheets has. */
  static async start(
    workbook: Workbook,
    name: string,
    widths: readonly number[],
  ): Promise<Listing> {
    const taken = new Set((await workbook.outline()).sheets.map((sheet) => sheet.toLowerCase()));
    for (let copy = 1; ; copy++) {
      const free = name.slice(0, LONGEST_NAME) + (copy > 1 ? ` (${copy})` : "");
      if (!taken.has(free.toLowerCase())) return new Listing(free, widths);
    }
  }

  /** A line across the sheet. */
  line(content: Content, style: keyof typeof STYLES): void {
    const { sheet } = this;
    sheet.nextRow(style === "title" ? 26 : undefined);
    if (style === "heading") sheet.sections.push(sheet.row);
    sheet.put(sheet.grid.all, content, STYLES[style]);
  }

  /** A cell a column. The last `Content` takes the columns that are left. */
  row(cells: readonly (readonly [Content, CellStyle])[]): void {
    const { sheet } = this;
    sheet.nextRow();
    cells.forEach(([content, style], column) => {
      const columns = column === cells.length - 1 ? sheet.grid.widths.length - column : 1;
      sheet.put({ column, columns }, content, style);
    });
  }

  /** A formula beside the latest row, outside what is printed. */
  aside(formula: string): void {
    this.sheet.put(this.sheet.statusSpan(this.hiddenCells++), { formula }, { colour: "#FFFFFF" });
  }

  async addTo(workbook: Workbook): Promise<string> {
    const { name, grid, cells, rowHeights } = this.sheet;
    const widths = [...grid.widths, ...Array<number>(this.hiddenCells).fill(2)];
    const plan: SheetPlan = {
      ...{ name, cells, rowHeights, hidden: false, tabColour: COLOURS.muted, frozenRows: 0 },
      ...{
        columns: widths.map((width) => ({ width })),
        validations: [],
        highlights: [],
        charts: [],
      },
      print: { ...paginate(this.sheet), area: { row: 0, rows: rowHeights.length, ...grid.all } },
    };
    await workbook.add({ sheets: [plan], names: new Map() });
    return name;
  }
}
