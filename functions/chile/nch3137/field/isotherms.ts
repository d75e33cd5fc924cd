// Marching squares between the centres of cells.
import type { Field } from "./conduction";
import { along, distance, distanceTo, lowest, type Point } from "./geometry";
import { NOTHING } from "./section";

/** Keeps the points that hold a line within `tolerance` of its course (Douglas and Peucker). */
export function simplified(line: readonly Point[], tolerance: number): Point[] {
  if (line.length <= 2) return [...line];
  const chord = { from: line[0], to: line[line.length - 1] };
  const away = (point: Point): number =>
    distance(chord.from, chord.to) > 0 ? distanceTo(chord, point) : distance(chord.from, point);
  const farthest = lowest([...line.keys()], (index) => -away(line[index])) as number;
  if (away(line[farthest]) <= tolerance) return [chord.from, chord.to];
  return [
    ...simplified(line.slice(0, farthest + 1), tolerance),
    ...simplified(line.slice(farthest), tolerance).slice(1),
  ];
}

export function isothermsAt(
  { mesh: { grid, nodes }, temperatures }: Field,
  level: number,
): Point[][] {
  const { columns, centres } = grid;
  const above = (cell: number): number => temperatures[nodes[cell]] - level;
  const centreOf = (cell: number): Point => [
    centres[0][cell % columns],
    centres[1][Math.floor(cell / columns)],
  ];
  // A crossing is known by the two cells that it lies between: the warmer, then the colder.
  const keyOf = (warm: number, cold: number): number => warm * nodes.length + cold;
  const pointOf = (key: number): Point => {
    const [warm, cold] = [Math.floor(key / nodes.length), key % nodes.length];
    return along(
      { from: centreOf(warm), to: centreOf(cold) },
      above(warm) / (above(warm) - above(cold)),
    );
  };

  const next = new Map<number, number>();
  for (let cell = 0; cell + columns + 1 < nodes.length; cell++) {
    const corners = [cell, cell + 1, cell + columns + 1, cell + columns];
    if (cell % columns === columns - 1 || corners.some((each) => nodes[each] === NOTHING)) continue;
    const isWarm = (corner: number): boolean => above(corners[corner % 4]) >= 0;
    for (let side = 0; side < 4; side++) {
      if (!isWarm(side) || isWarm(side + 1)) continue;
      let exit = side + 1;
      while (!isWarm(exit + 1)) exit++;
      next.set(
        keyOf(corners[side], corners[(side + 1) % 4]),
        keyOf(corners[(exit + 1) % 4], corners[exit % 4]),
      );
    }
  }

  const continued = new Set(next.values());
  const starts = [...[...next.keys()].filter((key) => !continued.has(key)), ...next.keys()];
  return starts.flatMap((start) => {
    const line: Point[] = [];
    for (let key: number | undefined = start; key !== undefined;) {
      line.push(pointOf(key));
      const following = next.get(key);
      next.delete(key);
      key = following;
    }
    return line.length > 1 ? [line] : [];
  });
}
