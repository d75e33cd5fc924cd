import { sum } from "../../formula";
import type { Face } from "./face";

/** Keeps the iteration finite in a zone that one plane all but fills. */
const LARGEST_SHARE = 0.9;
const ITERATIONS = 50;

/** Angles are rounded, since turning a face about, or the building, leaves errors in their last digits. */
function planeOf({ options: { tilt, azimuth } }: Face): string {
  const [slope, bearing] = [Math.round(1000 * tilt), Math.round(1000 * azimuth) % 360_000];
  return slope % 180_000 === 0 ? `${slope}` : `${slope} ${bearing}`;
}

/**
 * Gives a zone's faces their coupling to its radiant node, by Carroll's network. Faces that look the
 * same way cannot see one another, so they count as one: splitting a wall then changes nothing.
 */
export function coupleToRadiantNode(faces: readonly Face[]): void {
  const planes = new Map<string, { area: number; factor: number }>();
  const planeByFace = faces.map((face) => {
    const plane = planes.get(planeOf(face)) ?? { area: 0, factor: 1 };
    planes.set(planeOf(face), plane);
    plane.area += face.options.area;
    return plane;
  });
  const all = [...planes.values()];
  for (let iteration = 0; iteration < ITERATIONS; iteration++) {
    const total = sum(all, ({ area, factor }) => area * factor);
    for (const plane of all) {
      plane.factor = 1 / (1 - Math.min(LARGEST_SHARE, (plane.area * plane.factor) / total));
    }
  }
  faces.forEach((face, index) => {
    const { emissivity } = face.options;
    face.view = 1 / (1 / planeByFace[index].factor + (1 - emissivity) / emissivity);
  });
}
