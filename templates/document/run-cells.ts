import type { CellRange, CellValue } from "../../functions/formula";
import { fingerprint } from "../../functions/general/fingerprint";
import type { Outputs, Template } from "../language";
import type { Field } from "../language/fields";
import { parseReference } from "../layout/references";
import { isCellError } from "../workbook";
import type { Snapshot } from "./document";

export type ColumnOf = (field: Field) => ArrayLike<CellValue>;

export function asOutputs(fields: readonly Field[], columnOf: ColumnOf): Outputs {
  const cells: Record<string, CellValue | Record<string, ArrayLike<CellValue>>> = {};
  for (const field of fields) {
    const { key, table, column = "" } = field;
    if (!table) cells[key] = columnOf(field)[0];
    else cells[table.name] = { ...(cells[table.name] as object), [column]: columnOf(field) };
  }
  return cells;
}

export function columnIn(
  outputs: Outputs,
  { key, table, column = "" }: Field,
): ArrayLike<CellValue> {
  if (!table) return [(outputs[key] as CellValue | undefined) ?? null];
  return (outputs[table.name] as Record<string, ArrayLike<CellValue>> | undefined)?.[column] ?? [];
}

/** What the live fingerprint cell shows for these values. */
export function fingerprintOf(
  template: Template,
  references: readonly string[],
  columnOf: ColumnOf,
): string {
  const values = references.map((reference): CellRange => {
    const columns = parseReference(template, reference).fields.map(columnOf);
    return Array.from(columns[0], (_, row) => columns.map((column) => column[row]));
  });
  return fingerprint({ values });
}

export const fieldsIn = (template: Template, references: readonly string[]): Field[] =>
  references.flatMap((reference) => parseReference(template, reference).fields);

/** An error reads as its text, which no argument takes. */
export const valuesIn = (snapshot: Snapshot, name: string): CellValue[] =>
  snapshot.column(name).map((value) => (isCellError(value) ? value.error : value));
