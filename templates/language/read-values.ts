import { Argument, at, isBlank, type CellValue } from "../../functions/formula";
import type { Outputs, Reads, ValuesRead } from "./run";

const sheetRows = new WeakMap<object, number>();

/** The row, from 1, that an item of a table stood in: blank rows count. For a refusal's place. */
export const sheetRowOf = (item: object): number | undefined => sheetRows.get(item);

export function readValues<R extends Reads>(reads: R, cells: Outputs): ValuesRead<R> {
  const values = Object.entries(reads).map(([argument, read]) => {
    if (read instanceof Argument)
      return [argument, at({ argument }, () => read.read(cells[argument]))];
    const columns = cells[argument] as Record<string, ArrayLike<CellValue>>;
    const names = Object.keys(read);
    const items = [];
    for (let index = 0; index < columns[names[0]].length; index++) {
      if (names.every((column) => isBlank(columns[column][index]))) continue;
      const item: Record<string, unknown> = {};
      for (const column of names) {
        const place = { argument, row: index + 1, column };
        item[column] = at(place, () => read[column].read(columns[column][index]));
      }
      sheetRows.set(item, index + 1);
      items.push(item);
    }
    return [argument, items];
  });
  return Object.fromEntries(values) as ValuesRead<R>;
}
