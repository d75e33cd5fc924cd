import { mean, refuse, smallest } from "../../../formula";
import { temperatureOf } from "./conduction";
import { distanceTo, lowest, spell, type Point } from "./geometry";
import { firstFrom } from "./grid";
import { conducts, faceKey, SIDES } from "./mesh";
import { regionAt } from "./section";
import type { Solution } from "./solve";

/** mm: how far outside the section a point may be, as one on a circle is outside its polygon. */
const OFF_SURFACE = 0.2;
const WINDOW = [-3, -2, -1, 0, 1, 2];

/** From a cell's centre, along its slope towards the point on each axis. */
function seenFrom(solution: Solution, at: Point, point: Point): number {
  const { mesh, temperatures } = solution;
  const { columns, centres } = mesh.grid;
  const node = mesh.nodes[at[1] * columns + at[0]];
  const [x, y] = [0, 1].map((axis) => {
    const offset = point[axis] - centres[axis][at[axis]];
    const side = offset >= 0 ? axis : axis + 2;
    const face = mesh.faces.get(faceKey(node, side));
    if (face)
      return (
        (temperatureOf(solution, face) - temperatures[node]) *
        Math.min(1, Math.abs(offset) / face.depth)
      );
    const next = [at[0] + SIDES[side][0], at[1] + SIDES[side][1]];
    const rise = temperatures[mesh.nodes[next[1] * columns + next[0]]] - temperatures[node];
    return (rise * offset) / (centres[axis][next[axis]] - centres[axis][at[axis]]);
  });
  return temperatures[node] + x + y;
}

/** Where regions meet, the best conductor has the gentlest slope, and so the surest value. */
function regionToRead(
  { model: { section, walls }, conductivities }: Solution,
  point: Point,
): number | undefined {
  const own = regionAt(section.regions, point);
  const reach = conducts(section, own) ? 1e-3 : OFF_SURFACE;
  const touching = walls
    .filter((wall) => distanceTo(wall, point) <= reach)
    .flatMap(({ left, right }) => [left, right]);
  return lowest(
    [own, ...touching].filter((region) => conducts(section, region)),
    (region) => -conductivities[region],
  );
}

export function temperatureAt(solution: Solution, point: Point): number {
  const { lines, columns, owners } = solution.mesh.grid;
  const region = regionToRead(solution, point);
  const [xs, ys] = lines.map((each, axis) =>
    WINDOW.map((offset) => firstFrom(each, point[axis]) + offset).filter(
      (index) => index >= 0 && index < each.length - 1,
    ),
  );
  const cells = xs
    .flatMap((x) => ys.map((y): Point => [x, y]))
    .filter(([x, y]) => owners[y * columns + x] === region);
  if (cells.length === 0) {
    refuse({
      en: `(${spell(point)}) is outside the section, or in a hollow that has no temperature`,
      es: `(${spell(point)}) está fuera de la sección, o en un hueco que no tiene temperatura`,
    });
  }
  const gapTo = (at: Point): number =>
    Math.hypot(
      ...lines.map((each, axis) =>
        Math.max(0, each[at[axis]] - point[axis], point[axis] - each[at[axis] + 1]),
      ),
    );
  const least = smallest(cells.map(gapTo));
  return mean(
    cells.filter((at) => gapTo(at) <= least + 1e-9).map((at) => seenFrom(solution, at, point)),
  );
}
