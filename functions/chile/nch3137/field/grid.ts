// A rectangular grid with a line on every upright or level edge, finest beside those lines.
import { refuse } from "../../../formula";
import { crossingsAt, edgesOf, extentOf, lowest, type Point } from "./geometry";
import { NOTHING, shapeOf, type Region, type Section } from "./section";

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

function linesAlong({ regions, boundaries }: Section, axis: number, usual: number): number[] {
  const keys = [
    ...regions.flatMap((region) => keyLinesOf(region, axis)),
    ...boundaries.flatMap(({ path }) => [path[0][axis], path[path.length - 1][axis]]),
  ]
    .sort((a, b) => a - b)
    .filter((key, index, all) => index === 0 || key - all[index - 1] > 1e-4);
  const slopes = regions
    .flatMap(({ shape }) => edgesOf(shape))
    .filter(({ from, to }) => from[0] !== to[0] && from[1] !== to[1])
    .map(({ from, to }) => extentOf([from, to], AXES[axis]));

  const lines = [keys[0]];
  keys.slice(1).forEach((end, index) => {
    const start = keys[index];
    const isSloping = slopes.some(([low, high]) => low < end && high > start);
    const sizes = gradedSizes(
      end - start,
      FINEST * usual,
      (isSloping ? ON_SLOPE : COARSEST) * usual,
    );
    for (const size of sizes.slice(0, -1)) lines.push(lines[lines.length - 1] + size);
    lines.push(end);
  });
  return lines;
}

export type Lines = Grid["lines"];

/** The lines of the coarsest mesh. */
export function baseLines(section: Section): Lines {
  const corners = section.regions.flatMap(({ shape }) => shape);
  const [width, height] = AXES.map((axis) => extentOf(corners, axis)).map(
    ([low, high]) => high - low,
  );
  const usual = USUAL_CELL * Math.max(Math.sqrt(width * height), Math.max(width, height) / 8);
  return [linesAlong(section, 0, usual), linesAlong(section, 1, usual)];
}

export const cellsIn = ([xs, ys]: Lines, split: number): number =>
  (xs.length - 1) * (ys.length - 1) * split ** 2;

export function refuseTooMany({ regions }: Section, cells: number): never {
  const linesOf = (region: Region): number =>
    new Set(keyLinesOf(region, 0)).size + new Set(keyLinesOf(region, 1)).size;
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
