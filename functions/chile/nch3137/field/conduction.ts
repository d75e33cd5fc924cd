// The conductances of a mesh, in W/mK, and what follows from its temperatures.
import { MM } from "./geometry";
import { faceKey, type Face, type Mesh } from "./mesh";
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

/** A wall to something that conducts this many times less guides the heat along itself. */
const GUIDING = 10;
/** m: a surface resistance is compared as a layer this thick. */
const FILM = 0.01;

const guides = ({ conductivities }: Field, { slant, region, beyond, exposure }: Face): boolean =>
  slant < 1 &&
  conductivities[region] >
    GUIDING * (exposure ? FILM / exposure.resistance : (conductivities[beyond] ?? 0));

/**
 * How far the side between two cells reaches from their centre line towards `side`. It ends at the true
 * wall, or steps would throttle a thin sloping web by a cell's width, whatever the mesh check said.
 */
function reachOf(
  field: Field,
  pair: readonly number[],
  side: number,
  width: number,
  apart: number,
): number {
  const faces = pair.flatMap((node) => field.mesh.faces.get(faceKey(node, side)) ?? []);
  if (!faces.some((face) => guides(field, face))) return width / 2;
  const [{ depth, slant, wallLength }, other] = faces;
  if (other) return (depth + other.depth) / 2;
  return depth + Math.min(wallLength, (apart * Math.sqrt(1 - slant ** 2)) / slant) / 2;
}

export function eachLink(field: Field, link: Link): void {
  const { mesh, conductivities } = field;
  const { nodes, grid } = mesh;
  const { owners, columns, lines, centres } = grid;
  const onSlope = new Uint8Array(mesh.size);
  for (const face of mesh.faces.values()) if (guides(field, face)) onSlope[face.node] = 1;

  function join(cell: number, next: number, axis: number, place: number, across: number): void {
    if (owners[next] !== owners[cell]) return;
    const a = nodes[cell];
    const b = nodes[next];
    const width = lines[1 - axis][across + 1] - lines[1 - axis][across];
    const apart = centres[axis][place + 1] - centres[axis][place];
    const open =
      onSlope[a] || onSlope[b]
        ? reachOf(field, [a, b], 1 - axis, width, apart) +
          reachOf(field, [a, b], 3 - axis, width, apart)
        : width;
    link(a, b, (conductivities[owners[cell]] * open) / apart);
  }

  for (let cell = 0; cell < nodes.length; cell++) {
    if (nodes[cell] === NOTHING) continue;
    const x = cell % columns;
    const y = (cell - x) / columns;
    if (x + 1 < columns) join(cell, cell + 1, 0, x, y);
    if (cell + columns < nodes.length) join(cell, cell + columns, 1, y, x);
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
