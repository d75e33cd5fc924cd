import { isFormula, type AnyFormula } from "./formula";

/**
 * The formulas, by the first part of their id. Each group loads when one of its functions is first
 * called, so that neither Excel nor the command line waits for countries that it does not use.
 */
const GROUPS: Readonly<Record<string, () => Promise<object>>> = {
  "": () => import("./general"),
  PHYS: () => import("./physics"),
  ES: () => import("./spain"),
  PT: () => import("./portugal"),
  CL: () => import("./chile"),
  AR: () => import("./argentina"),
  BR: () => import("./brazil"),
  AU: () => import("./australia"),
};

const loaded = new Map<string, AnyFormula>();
const loading = new Map<string, Promise<void>>();

/** A group exports formulas, or a namespace of them for each scheme. */
function collect(exports: object, isScheme = false): void {
  for (const value of Object.values(exports) as unknown[]) {
    if (!isFormula(value)) {
      if (!isScheme && typeof value === "object" && value !== null) collect(value, true);
    } else if ((loaded.get(value.id) ?? value) !== value) {
      throw new Error(`Two formulas have the id ${value.id}`);
    } else {
      loaded.set(value.id, value);
    }
  }
}

function loadGroup(group: string): Promise<void> {
  if (!Object.hasOwn(GROUPS, group)) return Promise.resolve();
  const started =
    loading.get(group) ??
    GROUPS[group]().then(collect, (error: unknown) => {
      loading.delete(group); // a download that failed may succeed next time
      throw error;
    });
  loading.set(group, started);
  return started;
}

/** "termo.cl.nch3309_qtot" and "CL.NCH3309_QTOT" name the same function. */
function idOf(name: string): string {
  return name
    .trim()
    .toUpperCase()
    .replace(/^=?TERMO\./, "");
}

/** A formula whose group has been loaded. */
export function findFormula(name: string): AnyFormula | undefined {
  return loaded.get(name) ?? loaded.get(idOf(name));
}

export async function loadFormula(name: string): Promise<AnyFormula | undefined> {
  const id = idOf(name);
  await loadGroup(id.slice(0, Math.max(0, id.indexOf("."))));
  return loaded.get(id);
}

/** Every formula, in the order of its id. */
export async function loadFormulas(): Promise<AnyFormula[]> {
  await Promise.all(Object.keys(GROUPS).map(loadGroup));
  return [...loaded.values()].sort((a, b) => (a.id < b.id ? -1 : 1));
}
