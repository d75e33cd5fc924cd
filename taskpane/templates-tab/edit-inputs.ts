import { isBlank, refuse } from "../../functions/formula";
import { addRows, locator, readNames, setInputs } from "../../templates/document";
import type { Snapshot, TemplateDocument } from "../../templates/document";
import type { TableBlock } from "../../templates/language";
import { columnsOf, isInput } from "../../templates/language/fields";
import { initialValue } from "../../templates/layout/value-cell";
import { cellOf } from "../../templates/workbook";
import type { Input } from "./form-outline";
import { WORDS } from "./words";

/** Rows count from 0 here, as a snapshot's do. */
export function isRowEmpty(snapshot: Snapshot, inputs: readonly Input[], row: number): boolean {
  return inputs.every(({ name }) => (snapshot.column(name)[row] ?? null) === null);
}

async function readTable(
  document: TemplateDocument,
  table: TableBlock,
): Promise<{ inputs: Input[]; snapshot: Snapshot }> {
  const inputs = columnsOf(document.template, table).filter(isInput);
  const names = inputs.map(({ name }) => name);
  return { inputs, snapshot: await readNames(document, names) };
}

/** Stores what was typed in a field. The first entry in a row brings its other columns' defaults. */
export async function enter(
  document: TemplateDocument,
  input: Input,
  row: number,
  value: string,
): Promise<void> {
  const cell = cellOf((await locator(document))(input.name), row);
  const [[[formula]]] = await document.workbook.formulas([cell]);
  // The form shows only a formula's value, so the user cannot know what they would be replacing.
  if (formula) refuse(WORDS.holdsFormula);
  if (!input.table) return setInputs(document, [{ key: input.key, value }]);

  const { inputs, snapshot } = await readTable(document, input.table);
  const others = inputs.filter((other) => other !== input);
  const cells = others.map(({ name }) => cellOf(snapshot.locate(name), row));
  const startsRow = !isBlank(value) && isRowEmpty(snapshot, inputs, row);
  const formulas = startsRow ? (await document.workbook.formulas(cells)).flat(2) : [];
  const defaults = others.flatMap(({ key, cell }, index) => {
    const initial = startsRow && !formulas[index] ? initialValue(cell) : undefined;
    return initial === undefined ? [] : { key, row: row + 1, value: initial };
  });
  await setInputs(document, [{ key: input.key, row: row + 1, value }, ...defaults]);
}

/** An empty row at the end of a table, which grows if it has none. */
export async function spareRow(document: TemplateDocument, table: TableBlock): Promise<number> {
  const emptyRows = async (): Promise<boolean[]> => {
    const { inputs, snapshot } = await readTable(document, table);
    return snapshot.column(inputs[0].name).map((_, row) => isRowEmpty(snapshot, inputs, row));
  };
  const empty = await emptyRows();
  if (empty.at(-1)) return empty.lastIndexOf(false) + 1;
  await addRows(document, table.name, 1);
  return (await emptyRows()).lastIndexOf(true);
}

export function clearRow(
  document: TemplateDocument,
  inputs: readonly Input[],
  row: number,
): Promise<void> {
  return setInputs(
    document,
    inputs.map(({ key }) => ({ key, row: row + 1, value: null })),
  );
}
