import { inLanguage, round } from "../../functions/formula";
import { readNames, type TemplateDocument } from "../../templates/document";
import type { FileImport } from "../../templates/language";
import { fieldOf } from "../../templates/language/fields";
import { NOT_APPLICABLE } from "../../templates/layout/words";
import { isCellError, type Reading } from "../../templates/workbook";
import { inColumns, print } from "./print";

type Listed = Readonly<Record<string, Reading>>;

/** The rows that an import lists, each under the name and label of its first cell. */
export async function readListed(
  document: TemplateDocument,
  { lists = [] }: FileImport,
): Promise<Listed[]> {
  const field = (key: string): ReturnType<typeof fieldOf> => fieldOf(document.template, key);
  const names = lists.flatMap((row) => Object.values(row).map((key) => field(key).name));
  const snapshot = await readNames(document, names);
  const valueOf = (key: string): Reading => {
    const [value] = snapshot.column(field(key).name);
    return value === NOT_APPLICABLE || value === "" ? null : value;
  };
  return lists.map((row) => {
    const [name] = Object.values(row);
    const values = Object.entries(row).map(([column, key]) => [column, valueOf(key)] as const);
    return { name, label: inLanguage(field(name).cell.label, "en"), ...Object.fromEntries(values) };
  });
}

function shown(value: Reading): string {
  if (isCellError(value)) return value.error;
  return String(typeof value === "number" ? round(value, 3) : (value ?? NOT_APPLICABLE));
}

export function printListed(rows: readonly Listed[]): void {
  if (rows.length === 0) return;
  const columns = Object.keys(rows[0]).slice(2);
  const filled = rows.filter((row) => (row[columns[0]] ?? null) !== null);
  const lines = filled.map((row) => ["label", ...columns].map((column) => shown(row[column])));
  print(["", ...inColumns([["", ...columns], ...lines])]);
}
