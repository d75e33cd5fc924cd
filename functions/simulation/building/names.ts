import { fold, InputError, nameIndex, quote, type Place, type Text } from "../../formula";
import type { TableName } from "./building";

/** Any row of a checked building. */
export interface Placed {
  readonly table: TableName;
  readonly row: number;
}

export const placeOf = ({ table, row }: Placed, column?: string): Place => ({
  argument: table,
  row,
  column,
});

export function refuseAt(item: Placed, column: string, problem: Text): never {
  throw new InputError(problem, placeOf(item, column));
}

/** A column that is optional in general, and needed in this row. */
export function needed<R extends Placed, C extends keyof R & string>(
  item: R,
  column: C,
  reason: Text,
): NonNullable<R[C]> {
  const problem = {
    en: `is missing: ${reason.en}`,
    es: `falta: ${reason.es}`,
    pt: `está em falta: ${reason.pt}`,
  };
  return item[column] ?? refuseAt(item, column, problem);
}

/** The things of one kind by name, in any case. */
export class Names<T> {
  private readonly byName = new Map<string, T>();
  private readonly spellings: string[] = [];

  /** `kind` completes "is not …". */
  constructor(private readonly kind: Required<Text>) {}

  add(owner: Placed & { readonly name: string }, value: T): T {
    const key = fold(owner.name);
    if (this.byName.has(key)) {
      const name = quote(owner.name);
      refuseAt(owner, "name", {
        en: `${name} is used twice; each needs a name of its own`,
        es: `${name} está repetido; cada uno necesita un nombre propio`,
        pt: `${name} está repetido; cada um precisa de um nome próprio`,
      });
    }
    this.byName.set(key, value);
    this.spellings.push(owner.name);
    return value;
  }

  find(name: string): T | undefined {
    return this.byName.get(fold(name));
  }

  /** What a row's column names. */
  get<C extends string>(from: Placed & { readonly [K in C]?: string | number }, column: C): T {
    const name = String(from[column] ?? "");
    const found = this.find(name);
    if (found !== undefined) return found;
    const near = nameIndex(this.spellings, (spelling) => [spelling]).near(name);
    const known = (near.length > 0 ? near : this.spellings.slice(0, 6)).join(", ") || "—";
    refuseAt(from, column, {
      en: `${quote(name)} is not ${this.kind.en} of this building, such as: ${known}`,
      es: `${quote(name)} no es ${this.kind.es} de este edificio, como: ${known}`,
      pt: `${quote(name)} não é ${this.kind.pt} deste edifício, como: ${known}`,
    });
  }
}

export function namesOf<T extends Placed & { readonly name: string }>(
  kind: Required<Text>,
  items: readonly T[],
): Names<T> {
  const names = new Names<T>(kind);
  items.forEach((item) => names.add(item, item));
  return names;
}

export function groupBy<K, T>(items: readonly T[], keyOf: (item: T) => K): (key: K) => T[] {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return (key) => groups.get(key) ?? [];
}

export const KINDS = {
  zone: { en: "a zone", es: "una zona", pt: "uma zona" },
  construction: { en: "a construction", es: "una construcción", pt: "uma construção" },
  glazing: { en: "a glazing", es: "un acristalamiento", pt: "um envidraçado" },
  surface: { en: "a surface", es: "una superficie", pt: "uma superfície" },
  part: {
    en: "a surface or window",
    es: "una superficie o ventana",
    pt: "uma superfície ou janela",
  },
  ground: {
    en: "a ground contact",
    es: "un contacto con el terreno",
    pt: "um contacto com o solo",
  },
  schedule: { en: "a schedule", es: "un horario", pt: "um horário" },
  condition: {
    en: "a rule or schedule",
    es: "una regla o un horario",
    pt: "uma regra ou um horário",
  },
} as const;
