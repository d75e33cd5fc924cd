// Plane geometry, in mm.
import { largest, smallest, sum } from "../../../formula";

export type Point = readonly [x: number, y: number];

export interface Segment {
  readonly from: Point;
  readonly to: Point;
}

/** Metres in a millimetre. */
export const MM = 1e-3;

export const distance = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1]);
export const lengthOf = ({ from, to }: Segment): number => distance(from, to);
export const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1];
export const cross = (a: Point, b: Point): number => a[0] * b[1] - a[1] * b[0];
export const moved = (point: Point, direction: Point, by: number): Point => [
  point[0] + by * direction[0],
  point[1] + by * direction[1],
];

export const along = ({ from, to }: Segment, share: number): Point => [
  from[0] + share * (to[0] - from[0]),
  from[1] + share * (to[1] - from[1]),
];

export function directionOf(segment: Segment): Point {
  const { from, to } = segment;
  const length = lengthOf(segment);
  return [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
}

export function leftOf(segment: Segment): Point {
  const [x, y] = directionOf(segment);
  return [-y, x];
}

export const segmentsOf = (path: readonly Point[]): Segment[] =>
  path.slice(1).map((to, index) => ({ from: path[index], to }));

export const edgesOf = (polygon: readonly Point[]): Segment[] =>
  segmentsOf([...polygon, polygon[0]]);

/** The area to the left of edges that close. */
export const areaWithin = (edges: readonly Segment[]): number =>
  sum(edges, ({ from, to }) => cross(from, to)) / 2;

export function extentOf(points: readonly Point[], direction: Point): [low: number, high: number] {
  const places = points.map((point) => dot(point, direction));
  return [smallest(places), largest(places)];
}

export function distanceTo({ from, to }: Segment, [x, y]: Point): number {
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  const foot = ((x - from[0]) * dx + (y - from[1]) * dy) / (dx * dx + dy * dy);
  const share = foot > 1 ? 1 : foot > 0 ? foot : 0;
  return ((from[0] + share * dx - x) ** 2 + (from[1] + share * dy - y) ** 2) ** 0.5;
}

const SLACK = 1e-7;

/** How far along the first segment the second meets it, as a share. Parallel ones do not meet. */
export function meeting(first: Segment, second: Segment): number | undefined {
  const ax = first.to[0] - first.from[0];
  const ay = first.to[1] - first.from[1];
  const bx = second.to[0] - second.from[0];
  const by = second.to[1] - second.from[1];
  const turn = ax * by - ay * bx;
  if (turn * turn <= 1e-20 * (ax * ax + ay * ay) * (bx * bx + by * by)) return undefined;
  const dx = second.from[0] - first.from[0];
  const dy = second.from[1] - first.from[1];
  const share = (dx * by - dy * bx) / turn;
  const other = (dx * ay - dy * ax) / turn;
  return share >= -SLACK && share <= 1 + SLACK && other >= -SLACK && other <= 1 + SLACK
    ? share
    : undefined;
}

/** Where a polygon's edges cross the line at height y. */
export function crossingsAt(polygon: readonly Point[], y: number): number[] {
  const found: number[] = [];
  let previous = polygon[polygon.length - 1];
  for (const point of polygon) {
    if (previous[1] > y !== point[1] > y) {
      found.push(point[0] + ((y - point[1]) * (previous[0] - point[0])) / (previous[1] - point[1]));
    }
    previous = point;
  }
  return found;
}

export const contains = (polygon: readonly Point[], [x, y]: Point): boolean =>
  crossingsAt(polygon, y).filter((crossing) => crossing > x).length % 2 === 1;

/** The item that scores lowest; of equals, the last. */
export function lowest<T>(items: readonly T[], score: (item: T) => number): T | undefined {
  let [best, least]: [T | undefined, number] = [undefined, Infinity];
  for (const item of items) {
    const value = score(item);
    if (value <= least) [best, least] = [item, value];
  }
  return best;
}

export const spell = (point: Point): string =>
  point.map((value) => Number(value.toFixed(3))).join(" ");
