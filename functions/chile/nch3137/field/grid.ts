// A rectangular grid with a line on every upright or level edge, finest beside those lines.
import { refuse, smallest, sum } from "../../../formula";
import {
  along,
  crossingsAt,
  edgesOf,
  extentOf,
  leftOf,
  lengthOf,
  lowest,
  meeting,
  moved,
  type Point,
} from "./geometry";
import { isSolid, NEAR, NOTHING, shapeOf, type Region, type Section, type Wall } from "./section";

export const MOST_CELLS = 600_000;

const AXES: readonly Point[] = [
  [1, 0],
  [0, 1],
];
/** The usual cell is this share of the section's mean side: 1.5 mm in a window frame. */
const USUAL_CELL = 1 / 100;
/** In usual cells: the size beside a line, and the largest on a slope and elsewhere. */
const [FINEST, ON_SLOPE, COARSEST] = [0.5, 0.6, 4];
const GROWTH = 1.25;

export interface Grid {
  /** The lines along x, and along y. */
  readonly lines: readonly [number[], number[]];
  readonly centres: readonly [number[], number[]];
  readonly columns: number;
  /** Each cell's region, row by row. */
  readonly owners: Int16Array;
}

function usualCell(regions: readonly Region[]): number {
  const corners = regions.flatMap(({ shape }) => shape);
  const [width, height] = AXES.map((axis) => extentOf(corners, axis)).map(
    ([low, high]) => high - low,
  );
  return USUAL_CELL * Math.max(Math.sqrt(width * height), Math.max(width, height) / 8);
}

function keyLinesOf({ shape }: Region, axis: number): number[] {
  const square = edgesOf(shape).filter(({ from, to }) => from[axis] === to[axis]);
  return [...extentOf(shape, AXES[axis]), ...square.map(({ from }) => from[axis])];
}

/** Sizes that grow from both ends of a span to its middle. */
function gradedSizes(span: number, finest: number, coarsest: number): number[] {
  if (span <= finest) return [span];
  const half: number[] = [];
  let covered = 0;
  for (let size = finest; covered < span / 2; size = Math.min(coarsest, size * GROWTH)) {
    half.push(size);
    covered += size;
  }
  return [...half, ...half.toReversed()].map((size) => (size * span) / (2 * covered));
}

/** A sloping wall, and the largest cell that may step along it. */
interface Slope extends Wall {
  readonly cell: number;
}

/** Steps as large as a sloping layer is thick would break it, and an aluminium web would not conduct. */
function slopesOf(regions: readonly Region[], walls: readonly Wall[]): Slope[] {
  const usual = usualCell(regions);
  const sloping = walls.filter(({ from, to }) => from[0] !== to[0] && from[1] !== to[1]);
  return sloping.map((wall) => {
    const from = along(wall, 0.5);
    const thicknesses = [wall.left, wall.right].flatMap((region, side) => {
      const ray = { from, to: moved(from, leftOf(wall), side === 0 ? usual : -usual) };
      return isSolid(regions[region])
        ? walls.flatMap((other) => meeting(ray, other) ?? []).map((share) => share * usual)
        : [];
    });
    return {
      ...wall,
      cell: ON_SLOPE * smallest([usual, ...thicknesses.filter((each) => each > NEAR)]),
    };
  });
}

function linesAlong(
  { regions, boundaries }: Section,
  slopes: readonly Slope[],
  axis: number,
  usual: number,
): number[] {
  const keys = [
    ...regions.flatMap((region) => keyLinesOf(region, axis)),
    ...boundaries.flatMap(({ path }) => [path[0][axis], path[path.length - 1][axis]]),
  ]
    .sort((a, b) => a - b)
    .filter((key, index, all) => index === 0 || key - all[index - 1] > 1e-4);
  const spans = slopes.map(({ from, to }) => extentOf([from, to], AXES[axis]));

  const lines = [keys[0]];
  keys.slice(1).forEach((end, index) => {
    const start = keys[index];
    const limits = slopes.filter((_, slope) => spans[slope][0] < end && spans[slope][1] > start);
    const coarsest = smallest([COARSEST * usual, ...limits.map(({ cell }) => cell)]);
    const sizes = gradedSizes(end - start, Math.min(FINEST * usual, coarsest), coarsest);
    for (const size of sizes.slice(0, -1)) lines.push(lines[lines.length - 1] + size);
    lines.push(end);
  });
  return lines;
}

export type Lines = Grid["lines"];

/** The lines of the coarsest mesh. */
export function baseLines(section: Section, walls: readonly Wall[]): Lines {
  const usual = usualCell(section.regions);
  const slopes = slopesOf(section.regions, walls);
  return [linesAlong(section, slopes, 0, usual), linesAlong(section, slopes, 1, usual)];
}

export const cellsIn = ([xs, ys]: Lines, split: number): number =>
  (xs.length - 1) * (ys.length - 1) * split ** 2;

/** Blames the shape with the most lines of its own, counting those that its slopes call for. */
export function refuseTooMany({ regions }: Section, walls: readonly Wall[], cells: number): never {
  const slopes = slopesOf(regions, walls);
  const linesOf = (region: Region): number =>
    sum(AXES, (_, axis) => new Set(keyLinesOf(region, axis)).size) +
    sum(slopes, (slope) => (regions[slope.left] === region ? lengthOf(slope) / slope.cell : 0));
  refuse(
    {
      en: `the mesh would have ${cells} cells, and this shape adds the most; simplify the section to at most ${MOST_CELLS}`,
      es: `la malla tendría ${cells} celdas, y esta forma es la que más agrega; simplifique la sección hasta un máximo de ${MOST_CELLS}`,
    },
    shapeOf(lowest(regions, (region) => -linesOf(region)) as Region),
  );
}

/** The index of the first value that is at least `value`. */
export function firstFrom(sorted: readonly number[], value: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

function paint(regions: readonly Region[], [xs, ys]: Lines): Int16Array {
  const owners = new Int16Array(xs.length * ys.length).fill(NOTHING);
  regions.forEach((region, index) => {
    let painted = 0;
    ys.forEach((y, row) => {
      const ends = crossingsAt(region.shape, y)
        .sort((a, b) => a - b)
        .map((x) => row * xs.length + firstFrom(xs, x));
      for (let end = 0; end < ends.length; end += 2) {
        owners.fill(index, ends[end], ends[end + 1]);
        painted += ends[end + 1] - ends[end];
      }
    });
    if (painted > 0) return;
    refuse(
      {
        en: "the shape is too thin for the mesh; draw it thicker, or with upright and level edges",
        es: "la forma es demasiado delgada para la malla; dibújela más gruesa, o con lados verticales y horizontales",
      },
      shapeOf(region),
    );
  });
  return owners;
}

/** The grid with each side of each base cell split in so many. */
export function gridOf({ regions }: Section, base: Lines, split: number): Grid {
  const divided = (lines: readonly number[]): number[] =>
    Array.from({ length: (lines.length - 1) * split + 1 }, (_, index) => {
      const [line, part] = [Math.floor(index / split), index % split];
      return part === 0
        ? lines[line]
        : lines[line] + ((lines[line + 1] - lines[line]) * part) / split;
    });
  const middles = (lines: readonly number[]): number[] =>
    lines.slice(1).map((line, index) => (line + lines[index]) / 2);
  const lines = [divided(base[0]), divided(base[1])] as const;
  const centres = [middles(lines[0]), middles(lines[1])] as const;
  return { lines, centres, columns: centres[0].length, owners: paint(regions, centres) };
}
