import { Argument } from "../../functions/formula";
import { readValues } from "../../templates/language/read-values";

/** What a run would read from sheets with this filling, with no workbook. `{}` is a blank row. */
export function valuesOf(reads, filling) {
  const cells = Object.entries(reads).map(([name, read]) => {
    if (read instanceof Argument) return [name, filling[name]];
    const column = (key) => [key, (filling[name] ?? []).map((row) => row[key])];
    return [name, Object.fromEntries(Object.keys(read).map(column))];
  });
  return readValues(reads, Object.fromEntries(cells));
}
