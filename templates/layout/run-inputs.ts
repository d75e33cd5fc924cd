import { Argument } from "../../functions/formula";
import type { Template } from "../language";
import { tableOf } from "../language/fields";

/** The references, unguarded, of all that a run reads. A table's columns make one range. */
export function fingerprintedBy(template: Template): string[] {
  return Object.entries(template.run?.reads ?? {}).map(([name, read]) => {
    if (read instanceof Argument) return name;
    const columns = Object.keys(tableOf(template, name).columns).filter((column) => column in read);
    return `${name}.${columns[0]}${columns.length > 1 ? `:${columns.at(-1)}` : ""}`;
  });
}
