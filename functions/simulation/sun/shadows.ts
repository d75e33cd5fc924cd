import type { Rectangle } from "../building/geometry";

/** A thin plate that stands out from a surface, along the line from (x0, y0) to (x1, y1). */
export interface Plate {
  readonly x0: number;
  readonly y0: number;
  readonly x1: number;
  readonly y1: number;
  readonly depth: number;
}

export const MOST_PLATES = 24;
/** Each cut by a shadow's four edges adds at most four corners. */
const ROOM = 2 * (4 + 4 * MOST_PLATES);
const SLIVER = 1e-9;

/** Polygons as x, y pairs: one for each depth of overlap, and one to cut into. */
const polygons = Array.from({ length: MOST_PLATES + 1 }, () => new Float64Array(ROOM));
const scratch = new Float64Array(ROOM);

/** The half of the plane where a·x + b·y ≥ c. */
class HalfPlane {
  a = NaN;
  b = NaN;
  c = NaN;

  set(a: number, b: number, c: number): this {
    this.a = a;
    this.b = b;
    this.c = c;
    return this;
  }
}

const edge = new HalfPlane();

/** Keeps the part of a convex polygon within a half-plane, and returns its number of corners. */
function cut(
  from: Float64Array,
  corners: number,
  into: Float64Array,
  { a, b, c }: HalfPlane,
): number {
  let kept = 0;
  let x = from[2 * corners - 2];
  let y = from[2 * corners - 1];
  let side = a * x + b * y - c;
  for (let corner = 0; corner < corners; corner++) {
    const nextX = from[2 * corner];
    const nextY = from[2 * corner + 1];
    const nextSide = a * nextX + b * nextY - c;
    if (side >= 0 !== nextSide >= 0) {
      const along = side / (side - nextSide);
      into[kept++] = x + along * (nextX - x);
      into[kept++] = y + along * (nextY - y);
    }
    if (nextSide >= 0) {
      into[kept++] = nextX;
      into[kept++] = nextY;
    }
    x = nextX;
    y = nextY;
    side = nextSide;
  }
  return kept / 2;
}

function areaOf(polygon: Float64Array, corners: number): number {
  let twice = 0;
  for (let at = 0, before = 2 * corners - 2; at < 2 * corners; before = at, at += 2) {
    twice += polygon[before] * polygon[at + 1] - polygon[at] * polygon[before + 1];
  }
  return Math.abs(twice) / 2;
}

/** The area of polygon `level` that none of the plates from `first` on shades: inclusion and exclusion. */
function unshaded(
  plates: readonly Plate[],
  first: number,
  level: number,
  corners: number,
  dx: number,
  dy: number,
): number {
  const polygon = polygons[level];
  const overlap = polygons[level + 1];
  let area = areaOf(polygon, corners);
  if (area < SLIVER) return 0;
  for (let index = first; index < plates.length; index++) {
    const { x0, y0, x1, y1, depth } = plates[index];
    // The shadow is the parallelogram between the plate's root and the shadow of its outer edge.
    const cross = (x1 - x0) * dy - (y1 - y0) * dx;
    if (Math.abs(cross) < SLIVER) continue;
    const alongX = dy / cross;
    const alongY = -dx / cross;
    const outX = (y0 - y1) / cross;
    const outY = (x1 - x0) / cross;
    const along = alongX * x0 + alongY * y0;
    const out = outX * x0 + outY * y0;
    let left = cut(polygon, corners, scratch, edge.set(outX, outY, out));
    if (left > 2) left = cut(scratch, left, overlap, edge.set(-outX, -outY, -out - depth));
    if (left > 2) left = cut(overlap, left, scratch, edge.set(alongX, alongY, along));
    if (left > 2) left = cut(scratch, left, overlap, edge.set(-alongX, -alongY, -along - 1));
    if (left > 2) area -= unshaded(plates, index + 1, level + 1, left, dx, dy);
  }
  return area;
}

/**
 * The sunlit area of a rectangle that lies `reveal` behind a hole of its own size, under plates on
 * the outside. (dx, dy) is how far a shadow falls across the surface for each metre of depth.
 */
export function litArea(
  outline: Rectangle,
  reveal: number,
  plates: readonly Plate[],
  dx: number,
  dy: number,
): number {
  const left = outline.left - Math.min(0, dx * reveal);
  const right = outline.right - Math.max(0, dx * reveal);
  const bottom = outline.bottom - Math.min(0, dy * reveal);
  const top = outline.top - Math.max(0, dy * reveal);
  if (left >= right || bottom >= top) return 0;
  const polygon = polygons[0];
  polygon[0] = polygon[6] = left;
  polygon[2] = polygon[4] = right;
  polygon[1] = polygon[3] = bottom;
  polygon[5] = polygon[7] = top;
  return Math.max(0, unshaded(plates, 0, 0, 4, dx, dy));
}
