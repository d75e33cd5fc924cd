import { at, fold, quote, refuse, type Arguments, type Text } from "../../../../formula";
import { PLANT_TABLES, type Plant, type PlantRow, type PlantTable } from "./tables";

interface Row {
  readonly table: PlantTable;
  readonly row: number;
}

export function refuseRow({ table, row }: Row, column: string, problem: Text): never {
  refuse(problem, { argument: table, row, column });
}

export function readRows<T extends PlantTable>(plant: Plant, table: T): PlantRow<T>[] {
  const columns = Object.entries(PLANT_TABLES[table] as Arguments);
  return ((plant[table] ?? []) as readonly Record<string, unknown>[]).map((given, index) => {
    const row = index + 1;
    const cells = columns.map(([column, argument]) => [
      column,
      at({ argument: table, row, column }, () => argument.read(given[column])),
    ]);
    return { ...Object.fromEntries(cells), table, row } as PlantRow<T>;
  });
}

/** The index of the item that a row's column names. */
export function indexNamed<C extends string>(
  items: readonly { readonly name: string }[],
  from: Row & { readonly [K in C]?: string },
  column: C,
): number {
  const name = from[column];
  const index = items.findIndex((item) => fold(item.name) === fold(name ?? ""));
  if (index >= 0) return index;
  const known =
    items
      .slice(0, 8)
      .map((item) => item.name)
      .join(", ") || "—";
  const [en, es] =
    name === undefined
      ? ["is missing", "falta"]
      : [`${quote(name)} is not known`, `${quote(name)} no existe`];
  return refuseRow(from, column, {
    en: `${en}; expected one of: ${known}`,
    es: `${es}; se espera uno de: ${known}`,
  });
}

export function requireOwnNames(rows: readonly (Row & { readonly name: string })[]): void {
  const repeated = rows.find((row, index) => indexNamed(rows, row, "name") !== index);
  if (!repeated) return;
  const name = quote(repeated.name);
  refuseRow(repeated, "name", { en: `${name} is used twice`, es: `${name} está repetido` });
}

/** A figure that would change nothing is a slip, which must not pass in silence. */
export function refuseUnused<R extends Row>(
  row: R,
  columns: readonly (keyof R & string)[],
  used: readonly string[],
): void {
  const column = columns.find((each) => row[each] !== undefined && !used.includes(each));
  if (column === undefined) return;
  refuseRow(row, column, {
    en: "has no effect on this kind; clear it, or change the kind",
    es: "no tiene efecto en este tipo; bórrelo o cambie el tipo",
  });
}
