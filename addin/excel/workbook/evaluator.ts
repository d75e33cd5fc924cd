import { parseArea, type Area, type Reading, type Workbook } from "../../../templates/workbook";
import { inExcel, packed, rangeIn, sheetIn } from "./batch";
import { constantOf, keepingBlanks, qualified, withoutBlankGuard } from "./expressions";

const SCRATCH_PREFIX = "Termo scratch ";
const SHEET_COLUMNS = 16_384;
/** The columns that each result has to spill into. */
const ROOM = 256;

export const isScratchSheet = (name: string): boolean => name.startsWith(SCRATCH_PREFIX);

/**
 * Office.js cannot evaluate an expression on every platform. So constants and references are read
 * as they are, and the rest are entered on a hidden sheet that is deleted afterwards.
 */
export class Evaluator {
  /** The sheets that it has used, whose events are no edits of the user's. */
  readonly scratchIds = new Set<string>();

  constructor(private readonly workbook: Pick<Workbook, "outline" | "read">) {}

  async evaluate(expressions: readonly string[], sheet: string): Promise<Reading[][][]> {
    const [{ names }, ownNames] = await Promise.all([this.workbook.outline(), namesOf(sheet)]);
    const named = new Map([...names].map(([name, area]) => [name.toLowerCase(), area]));
    const plain = expressions.map((expression) =>
      qualified(withoutBlankGuard(expression.trim()), sheet, ownNames),
    );

    const results = new Map<string, Reading[][]>();
    const references = new Map<string, Area>();
    const others: string[] = [];
    for (const expression of new Set(plain)) {
      const constant = constantOf(expression);
      const area = named.get(expression.toLowerCase()) ?? referenceOf(expression);
      if (constant !== undefined) results.set(expression, [[constant]]);
      else if (area) references.set(expression, area);
      else others.push(expression);
    }
    const keep = (keys: readonly string[], values: Reading[][][]): void =>
      keys.forEach((key, index) => results.set(key, values[index]));
    keep([...references.keys()], await this.workbook.read([...references.values()]));
    for (const group of packed(others, () => ROOM, SHEET_COLUMNS)) {
      keep(group, await this.calculate(group));
    }
    return plain.map((expression) => results.get(expression) as Reading[][]);
  }

  private async calculate(expressions: readonly string[]): Promise<Reading[][][]> {
    const sheet = SCRATCH_PREFIX + Math.random().toString(36).slice(2, 10);
    const cells = expressions.map((_, index): Area => ({
      sheet,
      row: 0,
      column: index * ROOM,
      rows: 1,
      columns: 1,
    }));
    await inExcel(async (context) => {
      const added = context.workbook.worksheets.add(sheet).load("id");
      added.visibility = "Hidden";
      await context.sync();
      this.scratchIds.add(added.id);
    });
    try {
      await inExcel(async (context) =>
        cells.forEach((cell, index) => {
          rangeIn(context, cell).formulas = [[`=${keepingBlanks(expressions[index])}`]];
        }),
      );
      await this.workbook.read(cells); // a result spills only once it has been calculated
      return await this.workbook.read(await spillsOf(cells));
    } finally {
      await inExcel(async (context) => sheetIn(context, sheet).delete());
    }
  }
}

/** "1+Data!A1" ends as an address does, and is none. */
function referenceOf(expression: string): Area | undefined {
  return /^('([^']|'')+'|[\p{L}\p{N}_.]+)![^!]+$/u.test(expression) && !expression.includes("[")
    ? parseArea(expression)
    : undefined;
}

/** The names whose scope is this sheet. They hide the workbook's, and a copied sheet has many. */
function namesOf(sheet: string): Promise<string[]> {
  return inExcel(async (context) => {
    const names = sheetIn(context, sheet).names.load("items/name");
    await context.sync();
    return names.items.map(({ name }) => name);
  });
}

function spillsOf(cells: readonly Area[]): Promise<Area[]> {
  return inExcel(async (context) => {
    const spills = cells.map((cell) =>
      rangeIn(context, cell).getSpillingToRangeOrNullObject().load(["rowCount", "columnCount"]),
    );
    await context.sync();
    return spills.map((spill, index) =>
      spill.isNullObject
        ? cells[index]
        : { ...cells[index], rows: spill.rowCount, columns: spill.columnCount },
    );
  });
}
