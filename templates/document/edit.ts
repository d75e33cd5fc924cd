import { at, InputError, nameIndex, quote, refuse, type CellValue } from "../../functions/formula";
import type { InputCell, TableBlock } from "../language";
import {
  columnsOf,
  fieldsOf,
  isInput,
  isWrittenByRun,
  tableOf,
  type Field,
} from "../language/fields";
import { NAMES } from "../layout/names";
import { storedValue } from "../layout/value-cell";
import { cellOf, isCellError, type Area, type Content, type Edit } from "../workbook";
import { locator, readNames, type Locate, type TemplateDocument } from "./document";

export interface InputChange {
  /** "area", or "walls.area" with a `row`. */
  readonly key: string;
  /** Counts from 1. The table grows to hold it. */
  readonly row?: number;
  readonly value: CellValue;
}

const MOST_ROWS = 100_000;

const columnEdit = (area: Area, contents: readonly Content[]): Edit => ({
  area: { ...area, rows: contents.length },
  contents: contents.map((content) => [content]),
});

function inputNamed({ template }: TemplateDocument, { key, row }: InputChange): Field<InputCell> {
  const inputs = [...fieldsOf(template).cells.values()].filter(isInput);
  const index = nameIndex(inputs, (field) => [field.key, field.name]);
  const [field] = index.find(key);
  if (!field) {
    const near = index
      .near(key)
      .map((name) => ` ${name}?`)
      .join("");
    refuse({
      en: `${quote(key)} is not an input of ${template.id}.${near}`,
      es: `${quote(key)} no es un dato de ${template.id}.${near}`,
      pt: `${quote(key)} não é um dado de ${template.id}.${near}`,
    });
  }
  const most = field.table ? (field.table.rows ?? MOST_ROWS) : 0;
  const fits = row === undefined ? most === 0 : Number.isInteger(row) && row >= 1 && row <= most;
  if (!fits) refuse({ en: most > 0 ? `needs a row, from 1 to ${most}` : "has no rows" }, field.key);
  return field;
}

/** Sets inputs, all or none: a value that its input cannot take is refused before any is written. */
export async function setInputs(
  document: TemplateDocument,
  changes: readonly InputChange[],
): Promise<void> {
  const checked = changes.map((change) => {
    const field = inputNamed(document, change);
    const { row } = change;
    const value = at({ row }, () =>
      storedValue(field.key, field.cell, change.value, document.language),
    );
    return { field, row: row ?? 1, value };
  });
  let locate = await locator(document);
  for (const { field, row } of checked.toSorted((a, b) => b.row - a.row)) {
    const lacking = row - locate(field.name).rows;
    if (lacking <= 0 || !field.table) continue;
    await addRows(document, field.table.name, lacking);
    locate = await locator(document);
  }
  await document.workbook.write(
    checked.map(({ field, row, value }) =>
      columnEdit(cellOf(locate(field.name), row - 1), [value]),
    ),
  );
}

function leaderOf(document: TemplateDocument, table: TableBlock): TableBlock {
  return table.follows ? leaderOf(document, tableOf(document.template, table.follows)) : table;
}

const rowsOf = (locate: Locate, table: TableBlock): Area => locate(NAMES.rowNumbersOf(table.name));

/** Inserts before the last row, so that the table's names grow, and moves that row's inputs up. */
async function grow(document: TemplateDocument, table: TableBlock, count: number): Promise<void> {
  const { workbook, template } = document;
  const before = await locator(document);
  const { sheet, row, rows } = rowsOf(before, table);
  const inputs = columnsOf(template, table).filter(isInput);
  const lastCells = inputs.map(({ name }) => cellOf(before(name), rows - 1));
  const [values, formulas] = [await workbook.read(lastCells), await workbook.formulas(lastCells)];

  await workbook.insertRows(sheet, row + rows - 1, count);
  // A row with a user's formula stays where it is, since that formula's references must not move.
  if (formulas.flat(2).some(Boolean)) return;
  await workbook.write(
    lastCells.flatMap((cell, index) => {
      const [[value]] = values[index];
      if (value === null || isCellError(value)) return [];
      return [columnEdit(cell, [value]), columnEdit(cellOf(cell, count), [null])];
    }),
  );
}

/** Makes room for more rows in a table, and in those that keep step with it. */
export async function addRows(
  document: TemplateDocument,
  name: string,
  count: number,
): Promise<void> {
  const leader = leaderOf(document, tableOf(document.template, name));
  if (leader.rows !== undefined) refuse({ en: `has exactly ${leader.rows} rows` }, name);
  await grow(document, leader, count);
  await mendTables(document);
}

/** Gives tables as many rows as those that they follow, and every row its formulas. */
async function mendTables(document: TemplateDocument): Promise<number> {
  const { workbook, template } = document;
  const tables = [...fieldsOf(template).tables.values()].filter((table) => !isWrittenByRun(table));
  let locate = await locator(document);
  for (const table of tables) {
    const lacking = rowsOf(locate, leaderOf(document, table)).rows - rowsOf(locate, table).rows;
    if (lacking <= 0) continue;
    await grow(document, table, lacking);
    locate = await locator(document);
  }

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

/**
 * Mends what has one clear meaning: numbers stored as text, keywords in another spelling, and rows
 * inserted without their formulas. Returns the number of cells that it wrote.
 */
export async function tidy(document: TemplateDocument): Promise<number> {
  const { workbook, template, language } = document;
  const inputs = [...fieldsOf(template).cells.values()].filter(isInput);
  const snapshot = await readNames(
    document,
    inputs.map(({ name }) => name),
  );
  const formulas = await workbook.formulas(inputs.map(({ name }) => snapshot.locate(name)));

  const edits = inputs.flatMap(({ key, name, cell }, index) =>
    snapshot.column(name).flatMap((value, row) => {
      if (isCellError(value) || formulas[index][row][0]) return [];
      try {
        const stored = storedValue(key, cell, value, language);
        return stored === value ? [] : [columnEdit(cellOf(snapshot.locate(name), row), [stored])];
      } catch (error) {
        if (error instanceof InputError) return []; // `inspect` reports it
        throw error;
      }
    }),
  );
  await workbook.write(edits);
  return edits.length + (await mendTables(document));
}
