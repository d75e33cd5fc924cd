import { locatorIn, type TemplateDocument } from "../document/document";
import { fieldsOf, isWrittenByRun, type Field } from "../language/fields";
import { NOT_APPLICABLE } from "../layout/words";
import { traceFormulas, type Trace } from "../trace/trace";
import { cellOf, type Area, type Outline, type Reading } from "../workbook";

/** A cell of a template that shows something. */
export interface Entry {
  readonly field: Field;
  readonly cell: Area;
  /** In a table, from 0. */
  readonly row: number;
  readonly value: Reading;
  readonly formula: string | null;
  trace?: Trace;
}

/** Every input, result and single output that has a value, in the order of the sheets, row by row. */
export async function entriesOf(document: TemplateDocument, outline: Outline): Promise<Entry[]> {
  const { workbook, template, suffix } = document;
  const locate = locatorIn(outline, suffix);
  const fields = [...fieldsOf(template).cells.values()].filter(
    ({ cell, table }) => cell.kind !== "given" && !(table && isWrittenByRun(table)),
  );
  const areas = fields.map(({ name }) => locate(name));
  const [values, formulas] = [await workbook.read(areas), await workbook.formulas(areas)];
  const entries = fields.flatMap((field, index) =>
    values[index].flatMap(([value], row): Entry[] =>
      value === null || value === NOT_APPLICABLE
        ? []
        : [
            {
              field,
              row,
              value,
              cell: cellOf(areas[index], row),
              formula: formulas[index][row][0],
            },
          ],
    ),
  );

  for (const sheet of new Set(entries.map(({ cell }) => cell.sheet))) {
    const computed = entries.filter(({ cell, formula }) => cell.sheet === sheet && formula);
    const traces = await traceFormulas(
      workbook,
      computed.map(({ formula }) => formula ?? ""),
      sheet,
      outline,
    );
    computed.forEach((entry, index) => (entry.trace = traces[index]));
  }
  const order = ({ field }: Entry): number => template.sheets.indexOf(field.sheet);
  return entries.sort(
    (a, b) => order(a) - order(b) || a.cell.row - b.cell.row || a.cell.column - b.cell.column,
  );
}
