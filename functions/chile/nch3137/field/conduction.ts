// The conductances of a mesh, in W/mK, and what follows from its temperatures.
import { MM } from "./geometry";
import type { Face, Mesh } from "./mesh";
import type { Link } from "./network";
import { NOTHING } from "./section";

export interface Field {
  readonly mesh: Mesh;
  /** By region. */
  readonly conductivities: readonly number[];
  /** By node, in °C. */
  readonly temperatures: Float64Array;
}

/** From a cell's centre to its face. */
const toFace = ({ conductivities }: Field, { region, length, depth }: Face): number =>
  (conductivities[region] * length) / depth;

/** From a cell's centre to the air. A stepped surface passes the heat of the true, shorter one. */
export const toAir = (field: Field, face: Face): number =>
  face.exposure
    ? 1 / (1 / toFace(field, face) + face.exposure.resistance / (face.length * face.slant * MM))
    : 0;

export function eachLink(field: Field, link: Link): void {
  const { mesh, conductivities } = field;
  const { nodes, grid } = mesh;
  const { owners, columns } = grid;
  const [[xs, ys], [centreXs, centreYs]] = [grid.lines, grid.centres];
  for (let cell = 0; cell < nodes.length; cell++) {
    if (nodes[cell] === NOTHING) continue;
    const region = owners[cell];
    const x = cell % columns;
    const y = (cell - x) / columns;
    if (x + 1 < columns && owners[cell + 1] === region) {
      link(
        nodes[cell],
        nodes[cell + 1],
        (conductivities[region] * (ys[y + 1] - ys[y])) / (centreXs[x + 1] - centreXs[x]),
      );
    }
    if (cell + columns < nodes.length && owners[cell + columns] === region) {
      link(
        nodes[cell],
        nodes[cell + columns],
        (conductivities[region] * (xs[x + 1] - xs[x])) / (centreYs[y + 1] - centreYs[y]),
      );
    }
  }
  for (const face of mesh.faces.values()) {
    const { node, twin, surfaceNode } = face;
    if (surfaceNode !== undefined) link(node, surfaceNode, toFace(field, face));
    else if (twin && node < twin.node)
      link(node, twin.node, 1 / (1 / toFace(field, face) + 1 / toFace(field, twin)));
  }
}

/** W/m from the air into the section. */
export const inflowAt = (field: Field, face: Face): number =>
  face.exposure ? toAir(field, face) * (face.exposure.air - field.temperatures[face.node]) : 0;

export function temperatureOf(field: Field, face: Face): number {
  const { temperatures } = field;
  const { node, twin, surfaceNode } = face;
  if (surfaceNode !== undefined) return temperatures[surfaceNode];
  const near = toFace(field, face);
  if (!twin) return temperatures[node] + inflowAt(field, face) / near;
  const far = toFace(field, twin);
  return (near * temperatures[node] + far * temperatures[twin.node]) / (near + far);
}
