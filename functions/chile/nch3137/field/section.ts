// A section as it is typed, and its true outline.
import { refuse } from "../../../formula";
import {
  along,
  contains,
  cross,
  directionOf,
  distanceTo,
  edgesOf,
  leftOf,
  lengthOf,
  lowest,
  meeting,
  moved,
  segmentsOf,
  spell,
  type Point,
  type Segment,
} from "./geometry";

export type Method = "radiosity" | "single";
export type Hollow = "cavity" | "slightly" | "vacuum" | "void";

export interface Region {
  /** In the user's table, for messages. */
  readonly row: number;
  /** A solid's conductivity, or a kind of hollow. */
  readonly material: number | Hollow;
  readonly shape: readonly Point[];
  readonly emissivity: number;
}

export interface Exposure {
  /** °C. */
  readonly air: number;
  /** m²K/W. */
  readonly resistance: number;
}

export interface Boundary extends Exposure {
  readonly row: number;
  readonly path: readonly Point[];
}

/** Later regions cover earlier ones, and so do later boundaries. */
export interface Section {
  readonly regions: readonly Region[];
  readonly boundaries: readonly Boundary[];
  readonly method: Method;
}

/** A straight piece of the border between two regions, which it gives by their indices. */
export interface Wall extends Segment {
  readonly left: number;
  readonly right: number;
}

export const NOTHING = -1;
/** mm: coordinates typed for a sloping edge are rounded, so nearer than this is touching. */
export const NEAR = 0.05;
const ASIDE = 1e-4;
const MOST_EDGES = 5000;

export const isSolid = (region?: Region): boolean => typeof region?.material === "number";
export const isEmpty = (region?: Region): boolean => !region || region.material === "void";

export const regionAt = (regions: readonly Region[], point: Point): number =>
  regions.findLastIndex(({ shape }) => contains(shape, point));

export const shapeOf = ({ row }: Region): { argument: string; row: number; column: string } => ({
  argument: "regions",
  row,
  column: "shape",
});

/** What is left of every shape's edges once later shapes have covered them. */
export function wallsOf(regions: readonly Region[]): Wall[] {
  const edges = regions.map(({ shape }) => edgesOf(shape));
  const all = edges.flat();
  if (all.length > MOST_EDGES) {
    refuse(
      {
        en: `the section has ${all.length} edges, and this shape the most; expected at most ${MOST_EDGES}`,
        es: `la sección tiene ${all.length} lados, y esta forma es la que más; se esperan como máximo ${MOST_EDGES}`,
      },
      shapeOf(lowest(regions, ({ shape }) => -shape.length) as Region),
    );
  }
  return edges.flatMap((own, index) =>
    own.flatMap((edge) => {
      const cuts = [0, 1, ...all.flatMap((other) => meeting(edge, other) ?? [])];
      const pieces = segmentsOf(cuts.sort((a, b) => a - b).map((share) => along(edge, share)));
      return pieces.flatMap((piece) => {
        if (lengthOf(piece) < ASIDE) return [];
        const [left, right] = [ASIDE, -ASIDE].map((by) =>
          regionAt(regions, moved(along(piece, 0.5), leftOf(edge), by)),
        );
        return left === index && right < index ? { ...piece, left, right } : [];
      });
    }),
  );
}

const reversed = ({ from, to, left, right }: Wall): Wall => ({
  from: to,
  to: from,
  left: right,
  right: left,
});

/** The border of the regions that pass a test, with them on its left. */
export const borderOf = (walls: readonly Wall[], holds: (region: number) => boolean): Wall[] =>
  walls
    .filter(({ left, right }) => holds(left) !== holds(right))
    .map((wall) => (holds(wall.left) ? wall : reversed(wall)));

export const outlineOf = (regions: readonly Region[], walls: readonly Wall[]): Wall[] =>
  borderOf(walls, (region) => !isEmpty(regions[region]));

/** The boundary that runs along a wall at a point of it. */
export function boundaryAt(
  boundaries: readonly Boundary[],
  wall: Segment,
  point: Point,
): Boundary | undefined {
  const direction = directionOf(wall);
  const near = boundaries.flatMap((boundary) =>
    segmentsOf(boundary.path)
      .filter((segment) => distanceTo(segment, point) <= NEAR)
      .filter((segment) => Math.abs(cross(direction, directionOf(segment))) < 0.2)
      .map((segment) => ({ boundary, gap: Math.max(ASIDE, distanceTo(segment, point)) })),
  );
  return lowest(near, ({ gap }) => gap)?.boundary;
}

const MOST_SAMPLES = 2000;

/** Refuses a path that leaves the outline anywhere, since that stretch would pass no heat. */
export function checkPath({ path, row }: Boundary, outline: readonly Wall[]): void {
  for (const segment of segmentsOf(path)) {
    const samples = Math.min(MOST_SAMPLES, Math.ceil(lengthOf(segment) / 0.25));
    for (let sample = 0; sample <= samples; sample++) {
      const point = along(segment, sample / samples);
      if (outline.some((wall) => distanceTo(wall, point) <= NEAR)) continue;
      refuse(
        {
          en: `the path misses the outline at (${spell(point)}); it must follow the section's outer edge`,
          es: `el trazado se aparta del contorno en (${spell(point)}); debe seguir el borde exterior de la sección`,
        },
        { argument: "boundaries", row, column: "path" },
      );
    }
  }
}

/** The temperature of the air that a slightly ventilated cavity opens to. */
export function airAtMouth(
  { regions, boundaries }: Section,
  walls: readonly Wall[],
  index: number,
): number {
  const mouths = outlineOf(regions, walls).filter(({ left }) => left === index);
  const airs = new Set(
    mouths.flatMap((mouth) => boundaryAt(boundaries, mouth, along(mouth, 0.5))?.air ?? []),
  );
  if (airs.size === 1) return [...airs][0];
  refuse(
    {
      en: `a slightly ventilated cavity needs the boundary of one air across its mouth; this has ${airs.size}`,
      es: `una cavidad ligeramente ventilada necesita el límite de un solo aire en su boca; esta tiene ${airs.size}`,
    },
    shapeOf(regions[index]),
  );
}
