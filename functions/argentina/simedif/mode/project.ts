import { at, fold, quote, refuse } from "../../../formula";
import type { Arguments, InputsOf, Place, Text, ValuesOf } from "../../../formula";
import { SETTINGS, TABLES } from "./tables";

export type TableName = keyof typeof TABLES;

export const MOST_ROWS = 500;

/** A building as SIMEDIF describes it. */
export type Project = InputsOf<typeof SETTINGS> & {
  readonly [T in TableName]?: readonly InputsOf<(typeof TABLES)[T]>[];
};

interface Placed {
  readonly table: TableName;
  /** From 1. */
  readonly row: number;
}

export type Row<T extends TableName> = ValuesOf<(typeof TABLES)[T]> & Placed;

/** A project whose every value is in range. Its names are not yet resolved. */
export type CheckedProject = ValuesOf<typeof SETTINGS> & {
  readonly [T in TableName]: readonly Row<T>[];
};

export const placeOf = ({ table, row }: Placed, column?: string): Place => ({
  argument: table,
  row,
  column,
});

export function refuseAt(item: Placed, column: string, problem: Text): never {
  refuse(problem, placeOf(item, column));
}

function readRecord(columns: Arguments, raw: object, placeOf: (key: string) => Place): object {
  return Object.fromEntries(
    Object.entries(columns).map(([key, argument]) => [
      key,
      at(placeOf(key), () => argument.read((raw as Record<string, unknown>)[key])),
    ]),
  );
}

export function readProject(project: Project): CheckedProject {
  const tables = (Object.keys(TABLES) as TableName[]).map((table) => {
    const rows = (project[table] ?? []).map((raw, index) => {
      const placed = { table, row: index + 1 };
      if (index === MOST_ROWS) {
        const limit = {
          en: `a table may have at most ${MOST_ROWS} rows`,
          es: `una tabla puede tener ${MOST_ROWS} filas como máximo`,
        };
        refuse(limit, placeOf(placed));
      }
      return { ...readRecord(TABLES[table], raw, (column) => placeOf(placed, column)), ...placed };
    });
    return [table, rows];
  });
  const settings = readRecord(SETTINGS, project, (argument) => ({ argument }));
  return { ...settings, ...Object.fromEntries(tables) } as CheckedProject;
}

/** Finds rows by name, in any case, and refuses a name that is used twice. */
export function byName<R extends Placed & { readonly name: string }>(
  rows: readonly R[],
): (name: string) => R | undefined {
  const named = new Map<string, R>();
  for (const row of rows) {
    if (named.has(fold(row.name))) {
      refuseAt(row, "name", {
        en: `${quote(row.name)} is used twice; each needs a name of its own`,
        es: `${quote(row.name)} está repetido; cada uno necesita un nombre propio`,
      });
    }
    named.set(fold(row.name), row);
  }
  return (name) => named.get(fold(name));
}

export function unknownName(name: string, known: readonly string[]): Text {
  const some = [...new Set(known)].slice(0, 8).join(", ") || "—";
  return {
    en: `${quote(name)} is not defined; expected a name such as: ${some}`,
    es: `${quote(name)} no está definido; se espera un nombre como: ${some}`,
  };
}
