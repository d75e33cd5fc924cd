import { at, refuse, type CellValue, type Label } from "../../functions/formula";
import type { Entry, Filling, InputCell, Row, TableBlock, Template } from "../language";
import { columnsOf, fieldsOf, isInput, tableOf, type Field } from "../language/fields";
import { initialValue, storedValue } from "../layout/value-cell";
import { columnEdit } from "../workbook";
import { locator, readNames, type TemplateDocument } from "./document";
import { addRows } from "./table-rows";

/** What an input is to hold, from its first row on. The rows after those are cleared. */
export interface FilledInput {
  readonly field: Field<InputCell>;
  readonly values: readonly CellValue[];
}

const SPARE_ROWS = 2;

/** A table that follows a replaced one is replaced too, or its inputs would pass to other items. */
function isReplaced(template: Template, table: TableBlock, filling: Filling): boolean {
  if (table.name in filling) return true;
  return (
    table.follows !== undefined && isReplaced(template, tableOf(template, table.follows), filling)
  );
}

function ofTable(
  { template, language }: TemplateDocument,
  table: TableBlock,
  rows: readonly Row[],
): FilledInput[] {
  const inputs = columnsOf(template, table).filter(isInput);
  const stray = rows
    .flatMap(Object.keys)
    .find((key) => !inputs.some(({ column }) => column === key));
  if (stray) throw new Error(`${template.id} has no input "${table.name}.${stray}"`);
  if (rows.length > (table.rows ?? Infinity)) {
    refuse({ en: `has ${rows.length} rows; expected at most ${table.rows}` }, table.name);
  }
  const length = table.optional ? rows.length : (table.rows ?? rows.length);
  return inputs.map((field) => {
    const { cell, column = "" } = field;
    const values = Array.from({ length }, (_, index) => {
      const row = rows.at(index);
      const entry = row && column in row ? row[column] : initialValue(cell);
      return at({ argument: table.name, row: index + 1, column }, () =>
        storedValue(column, cell, entry, language),
      );
    });
    return { field, values };
  });
}

/** A filling as its cells would store it. A value that its input cannot take is refused. */
export function inputsFilledBy(document: TemplateDocument, filling: Filling): FilledInput[] {
  const { template, language } = document;
  const { cells, tables } = fieldsOf(template);
  const ofForms = Object.entries(filling).flatMap(([key, entry]) => {
    if (tables.has(key)) return [];
    const field = cells.get(key);
    if (!field || !isInput(field)) throw new Error(`${template.id} has no input "${key}"`);
    return { field, values: [storedValue(key, field.cell, entry as Entry, language)] };
  });
  const ofTables = [...tables.values()]
    .filter((table) => isReplaced(template, table, filling))
    .flatMap((table) => ofTable(document, table, (filling[table.name] ?? []) as readonly Row[]));
  return [...ofForms, ...ofTables];
}

/** The tables and cells in which a value or a formula of the user's would be lost. */
export async function lostByFilling(
  document: TemplateDocument,
  inputs: readonly FilledInput[],
): Promise<Label[]> {
  const names = inputs.map(({ field }) => field.name);
  const snapshot = await readNames(document, names);
  const formulas = await document.workbook.formulas(names.map(snapshot.locate));
  const lost = inputs.filter(({ field: { key, name, cell, table }, values }, index) => {
    const untouched = table ? null : storedValue(key, cell, initialValue(cell), document.language);
    return snapshot
      .column(name)
      .some(
        (now, row) =>
          formulas[index][row][0] || (now !== null && now !== untouched && now !== values[row]),
      );
  });
  const labels = lost.map(({ field }) =>
    field.table ? (field.table.label ?? field.section) : field.label,
  );
  return [...new Set(labels)];
}

/** Writes the inputs in one batch, once their tables have grown to hold them. */
export async function writeInputs(
  document: TemplateDocument,
  inputs: readonly FilledInput[],
): Promise<void> {
  let locate = await locator(document);
  for (const { field, values } of inputs) {
    const lacking = values.length - locate(field.name).rows;
    if (lacking <= 0 || !field.table) continue;
    await addRows(document, field.table.name, lacking + SPARE_ROWS);
    locate = await locator(document);
  }
  await document.workbook.write(
    inputs.map(({ field, values }) => {
      const area = locate(field.name);
      return columnEdit(
        area,
        Array.from({ length: area.rows }, (_, row) => values[row] ?? null),
      );
    }),
  );
}
