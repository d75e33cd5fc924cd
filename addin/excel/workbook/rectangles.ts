import type { Box } from "../../../templates/workbook";

function joined(boxes: readonly Box[], start: "row" | "column"): Box[] {
  const [length, side, breadth] =
    start === "row"
      ? (["rows", "column", "columns"] as const)
      : (["columns", "row", "rows"] as const);
  const inLines = boxes.toSorted(
    (a, b) => a[side] - b[side] || a[breadth] - b[breadth] || a[start] - b[start],
  );
  const result: Box[] = [];
  for (const box of inLines) {
    const last = result.at(-1);
    const isInLine = last && last[side] === box[side] && last[breadth] === box[breadth];
    if (isInLine && last[start] + last[length] === box[start]) {
      result[result.length - 1] = { ...last, [length]: last[length] + box[length] };
    } else {
      result.push(box);
    }
  }
  return result;
}

/** Boxes of the same columns, joined where one lies right under another. */
export const stacked = (boxes: readonly Box[]): Box[] => joined(boxes, "row");

/**
 * Few rectangles that cover the boxes of each value. One address of many areas would take fewer
 * calls, but its separator depends on the user's locale (office-js issue 1167).
 */
export function rectanglesBy<B extends Box, V>(
  boxes: readonly B[],
  valueOf: (box: B) => V | undefined,
): [Box, V][] {
  const groups = new Map<V, Box[]>();
  for (const box of boxes) {
    const value = valueOf(box);
    if (value === undefined) continue;
    const group = groups.get(value) ?? [];
    group.push(box);
    groups.set(value, group);
  }
  return [...groups].flatMap(([value, group]) => {
    const [rowsFirst, columnsFirst] = [
      stacked(joined(group, "column")),
      joined(stacked(group), "column"),
    ];
    const fewer = rowsFirst.length <= columnsFirst.length ? rowsFirst : columnsFirst;
    return fewer.map((box): [Box, V] => [box, value]);
  });
}
