// Annex B: where the inner surface takes the resistance of reduced radiation.
import { largest } from "../../../formula";
import { LONGEST_CORNER, SURFACE_RESISTANCES } from "../tables/surfaces";
import {
  along,
  cross,
  directionOf,
  distance,
  lengthOf,
  MM,
  moved,
  type Point,
  type Segment,
} from "./geometry";
import { boundaryAt, NEAR, type Boundary, type Wall } from "./section";

const follows = (first: Segment, second: Segment): boolean =>
  distance(first.to, second.from) < NEAR;
const turnOf = (first: Segment, second: Segment): number =>
  cross(directionOf(first), directionOf(second));

/** Walls that run on in one line, as one face. */
function facesOf(walls: readonly Segment[]): Segment[] {
  const runsOn = (first: Segment, second: Segment): boolean =>
    first !== second && follows(first, second) && Math.abs(turnOf(first, second)) < 1e-6;
  const endOf = (wall: Segment, rest: readonly Segment[]): Point => {
    const next = rest.find((other) => runsOn(wall, other));
    return next
      ? endOf(
          next,
          rest.filter((other) => other !== next),
        )
      : wall.to;
  };
  return walls
    .filter((wall) => !walls.some((other) => runsOn(other, wall)))
    .map((wall) => ({ from: wall.from, to: endOf(wall, walls) }));
}

/** A path for each re-entrant inner corner that still has the plain inner resistance. */
export function proposedCorners(
  boundaries: readonly Boundary[],
  outline: readonly Wall[],
): Point[][] {
  const warmest = largest(boundaries.map(({ air }) => air));
  const faces = facesOf(
    outline.filter((wall) => boundaryAt(boundaries, wall, along(wall, 0.5))?.air === warmest),
  );
  return faces.flatMap((first) => {
    const second = faces.find((face) => follows(first, face) && turnOf(first, face) < -0.5);
    if (!second) return [];
    const depth = largest([first, second].map(({ from, to }) => Math.abs(to[1] - from[1])));
    const reach = (face: Segment): number => Math.min(depth, LONGEST_CORNER / MM, lengthOf(face));
    const beside = boundaryAt(
      boundaries,
      second,
      moved(first.to, directionOf(second), reach(second) / 2),
    );
    if (beside?.resistance !== SURFACE_RESISTANCES.inside) return [];
    return [
      [
        moved(first.to, directionOf(first), -reach(first)),
        first.to,
        moved(first.to, directionOf(second), reach(second)),
      ],
    ];
  });
}
