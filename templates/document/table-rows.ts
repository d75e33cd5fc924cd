import { refuse } from "../../functions/formula";
import type { TableBlock, Template } from "../language";
import { columnsOf, fieldsOf, isInput, isWrittenByRun, tableOf } from "../language/fields";
import { NAMES } from "../layout/names";
import { cellOf, columnEdit, isCellError, type Area } from "../workbook";
import { locator, readNames, type Locate, type TemplateDocument } from "./document";

function leaderOf(template: Template, table: TableBlock): TableBlock {
  return table.follows ? leaderOf(template, tableOf(template, table.follows)) : table;
}

const typedTables = (template: Template): TableBlock[] =>
  [...fieldsOf(template).tables.values()].filter((table) => !isWrittenByRun(table));

const rowsOf = (locate: Locate, table: TableBlock): Area => locate(NAMES.rowNumbersOf(table.name));

/** Inserts before a row of a table, counted from 0. Within the table, its names grow with it. */
async function insertInto(
  document: TemplateDocument,
  table: TableBlock,
  index: number,
  count: number,
): Promise<void> {
  const { sheet, row } = rowsOf(await locator(document), table);
  await document.workbook.insertRows(sheet, row + index, count);
}

/** Makes room for more rows in a table, and in those that keep step with it. */
export async function addRows(
  document: TemplateDocument,
  name: string,
  count: number,
): Promise<void> {
  const { workbook, template } = document;
  const leader = leaderOf(template, tableOf(template, name));
  if (leader.rows !== undefined) refuse({ en: `has exactly ${leader.rows} rows` }, name);
  const family = typedTables(template).filter((table) => leaderOf(template, table) === leader);
  const inputs = family.flatMap((table) => columnsOf(template, table)).filter(isInput);
  await mendTables(document);

  // New rows go before the last, whose inputs then move up, unless a formula among them cannot.
  const before = await locator(document);
  const last = rowsOf(before, leader).rows - 1;
  const cellsAt = (locate: Locate, row: number): Area[] =>
    inputs.map((field) => cellOf(locate(field.name), row));
  const values = (await workbook.read(cellsAt(before, last))).flat(2);
  const formulas = (await workbook.formulas(cellsAt(before, last))).flat(2);
  for (const table of family) await insertInto(document, table, last, count);
  if (!formulas.some(Boolean)) {
    const after = await locator(document);
    const [upper, lower] = [cellsAt(after, last), cellsAt(after, last + count)];
    await workbook.write(
      values.flatMap((value, i) =>
        value === null || isCellError(value)
          ? []
          : [columnEdit(upper[i], [value]), columnEdit(lower[i], [null])],
      ),
    );
  }
  await fillFormulas(document);
}

/** Repeats, in the tables that follow it, the rows that a user has inserted in a table. */
async function keepStep(document: TemplateDocument): Promise<void> {
  const { template } = document;
  const followers = typedTables(template).filter((table) => table.follows);
  const numbersOf = (table: TableBlock): string =>
    NAMES.rowNumbersOf(leaderOf(template, table).name);
  const { column, locate } = await readNames(document, followers.map(numbersOf));
  for (const table of followers) {
    const [numbers, { rows }] = [column(numbersOf(table)), rowsOf(locate, table)];
    const inserted = numbers.flatMap((number, index) => (number === null ? index : []));
    const lacking = numbers.length - rows;
    if (lacking <= 0) continue;
    if (!columnsOf(template, table).some(isInput))
      await insertInto(document, table, rows - 1, lacking);
    // Where it cannot be told which rows are new, the table's status goes on saying so.
    else if (inserted.length === lacking)
      for (const index of inserted) await insertInto(document, table, index, 1);
  }
}

/** Gives every row that lacks them its formulas, and returns how many cells that took. */
async function fillFormulas(document: TemplateDocument): Promise<number> {
  const { workbook, template } = document;
  const [tables, locate] = [typedTables(template), await locator(document)];
  const areas = tables
    .flatMap((table) => [
      NAMES.rowNumbersOf(table.name),
      NAMES.rowStatusOf(table.name),
      ...columnsOf(template, table).flatMap(({ cell, name }) =>
        cell.kind === "result" ? name : [],
      ),
    ])
    .map(locate);
  const [formulas, values] = [await workbook.formulas(areas), await workbook.read(areas)];
  const edits = areas.flatMap((area, index) => {
    const column = formulas[index].flat();
    const model = column.findIndex(Boolean);
    const ownRow = new RegExp(`"(?:[^"]|"")*"|(\\$[A-Z]{1,3})${area.row + model + 1}(?!\\d)`, "g");
    return column.flatMap((present, row) => {
      if (model < 0 || present || values[index][row][0] !== null) return [];
      const formula = (column[model] ?? "").replace(ownRow, (whole, letters?: string) =>
        letters ? `${letters}${area.row + row + 1}` : whole,
      );
      return [columnEdit(cellOf(area, row), [{ formula }])];
    });
  });
  await workbook.write(edits);
  return edits.length;
}

/** Completes rows that were inserted by hand, and returns the number of cells that it wrote. */
export async function mendTables(document: TemplateDocument): Promise<number> {
  await keepStep(document);
  return fillFormulas(document);
}
