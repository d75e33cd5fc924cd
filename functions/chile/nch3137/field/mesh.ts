// Finite volumes. Cells are stepped, but a face between regions keeps the true wall's place and slope.
import { clamp } from "../../../formula";
import { SURFACE_RESISTANCES } from "../tables/surfaces";
import { along, leftOf, lengthOf, lowest, meeting, moved, type Point } from "./geometry";
import type { Grid } from "./grid";
import {
  airAtMouth,
  borderOf,
  boundaryAt,
  isEmpty,
  isSolid,
  NOTHING,
  type Exposure,
  type Section,
  type Wall,
} from "./section";

/** The four sides of a cell. A side's axis is `side % 2`, and its opposite `side ^ 2`. */
export const SIDES: readonly Point[] = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

/** A side of a conducting cell, beyond which lies another region or nothing. */
export interface Face {
  readonly node: number;
  readonly region: number;
  readonly side: number;
  /** mm: of the cell's side, and from the cell's centre to the wall. */
  readonly length: number;
  readonly depth: number;
  /** The share of `length` that is true surface: less than 1 on a slope. */
  readonly slant: number;
  readonly wallLength: number;
  readonly point: Point;
  readonly beyond: number;
  readonly exposure?: Exposure;
  /** The same face from the cell beyond, if that conducts. */
  twin?: Face;
  /** A radiating surface has a temperature of its own to solve for. */
  surfaceNode?: number;
}

export interface Mesh {
  readonly grid: Grid;
  /** Each cell's node, or `NOTHING` where it does not conduct. */
  readonly nodes: Int32Array;
  /** Cells that conduct. Their nodes come first, then those of radiating surfaces. */
  readonly cells: number;
  readonly size: number;
  /** By `faceKey`. */
  readonly faces: ReadonlyMap<number, Face>;
}

export const faceKey = (node: number, side: number): number => 4 * node + side;

export function conducts({ regions, method }: Section, region: number): boolean {
  if (isEmpty(regions[region])) return false;
  return method === "single" || isSolid(regions[region]) || regions[region].material === "cavity";
}

export const radiates = ({ regions, method }: Section, region: number): boolean =>
  method === "radiosity" &&
  (regions[region]?.material === "cavity" || regions[region]?.material === "vacuum");

/** A wall through a cell's very centre would give an infinite conductance. */
const LEAST_DEPTH = 0.02;

type FaceMaker = (at: Point, known: Pick<Face, "node" | "region" | "side" | "beyond">) => Face;

function faceMaker(section: Section, walls: readonly Wall[], { lines, centres }: Grid): FaceMaker {
  const { regions, boundaries, method } = section;
  const borders = regions.map((_, index) => borderOf(walls, (region) => region === index));
  const ventilated = regions.map(({ material }, index): Exposure | undefined =>
    material === "slightly" && method === "radiosity" && borders[index].length > 0
      ? { air: airAtMouth(section, walls, index), resistance: SURFACE_RESISTANCES.slightly }
      : undefined,
  );

  return (at, { node, region, side, beyond }) => {
    const [axis, across] = [side % 2, 1 - (side % 2)];
    const centre: Point = [centres[0][at[0]], centres[1][at[1]]];
    const next = centres[axis][at[axis] + SIDES[side][axis]];
    const size = lines[axis][at[axis] + 1] - lines[axis][at[axis]];
    const reach = next === undefined ? size : Math.abs(next - centre[axis]);
    const ray = { from: centre, to: moved(centre, SIDES[side], reach) };
    const crossed = borders[region].filter((each) => meeting(ray, each) !== undefined);
    const wall = lowest(crossed, (each) => (each.right === beyond ? 0 : 1));
    const share = (wall && meeting(ray, wall)) ?? size / 2 / reach;
    const point = along(ray, share);
    const slant = wall ? Math.abs(leftOf(wall)[axis]) : 1;
    return {
      node,
      region,
      side,
      beyond,
      point,
      length: lines[across][at[across] + 1] - lines[across][at[across]],
      slant,
      wallLength: wall ? lengthOf(wall) : 0,
      depth: reach * (slant < 1 ? clamp(share, LEAST_DEPTH, 1 - LEAST_DEPTH) : share),
      exposure: isEmpty(regions[beyond])
        ? wall && boundaryAt(boundaries, wall, point)
        : ventilated[beyond],
    };
  };
}

export function meshOf(section: Section, walls: readonly Wall[], grid: Grid): Mesh {
  const { owners, columns } = grid;
  const rows = owners.length / columns;
  const conducting = section.regions.map((_, region) => conducts(section, region));
  let size = 0;
  const nodes = new Int32Array(owners.length).map((_, cell) =>
    owners[cell] !== NOTHING && conducting[owners[cell]] ? size++ : NOTHING,
  );
  const cells = size;
  const faceAt = faceMaker(section, walls, grid);
  const faces = new Map<number, Face>();

  for (let cell = 0; cell < owners.length; cell++) {
    const node = nodes[cell];
    if (node === NOTHING) continue;
    const region = owners[cell];
    const column = cell % columns;
    const row = (cell - column) / columns;
    for (let side = 0; side < 4; side++) {
      const x = column + SIDES[side][0];
      const y = row + SIDES[side][1];
      const isWithin = x >= 0 && x < columns && y >= 0 && y < rows;
      const beyond = isWithin ? owners[y * columns + x] : NOTHING;
      if (beyond === region) continue;
      const face = faceAt([column, row], { node, region, side, beyond });
      faces.set(faceKey(node, side), face);
      face.twin = isWithin ? faces.get(faceKey(nodes[y * columns + x], side ^ 2)) : undefined;
      if (face.twin) face.twin.twin = face;
      if (isSolid(section.regions[region]) && radiates(section, beyond)) face.surfaceNode = size++;
    }
  }
  for (const face of faces.values()) face.surfaceNode ??= face.twin?.surfaceNode;
  return { grid, nodes, cells, size, faces };
}
