// Grey, diffuse exchange between the walls of a long cavity.
import { sum } from "../../../formula";
import { along, dot, extentOf, lengthOf, type Point, type Segment } from "./geometry";

const DIRECTIONS = 120;
const LINES_A_PATCH = 8;

/**
 * Ai·Fij in mm, row by row, for patches with the cavity on their left. By Crofton's formula it is the
 * measure of the lines that join two patches unhindered, so shadows and reciprocity come by themselves.
 */
export function directExchange(patches: readonly Segment[]): Float64Array {
  const count = patches.length;
  const exchange = new Float64Array(count * count);
  const spacing = sum(patches, lengthOf) / count / LINES_A_PATCH;
  const weight = (spacing * Math.PI) / DIRECTIONS / 2;
  const corners = patches.map(({ from }) => from);

  for (let turn = 0; turn < DIRECTIONS; turn++) {
    const angle = (Math.PI * (turn + 0.5)) / DIRECTIONS;
    const forward: Point = [Math.cos(angle), Math.sin(angle)];
    const sideways: Point = [-forward[1], forward[0]];
    // The golden ratio staggers the lines of one direction against those of the next.
    const origin = extentOf(corners, sideways)[0] - spacing * (1 + (((turn + 1) * 0.618034) % 1));
    const lines = new Map<number, { patch: number; place: number; enters: boolean }[]>();
    patches.forEach((segment, patch) => {
      const [start, end] = [segment.from, segment.to].map(
        (point) => (dot(point, sideways) - origin) / spacing,
      );
      const last = Math.max(start, end);
      for (let line = Math.ceil(Math.min(start, end)); line < last; line++) {
        const place = dot(along(segment, (line - start) / (end - start)), forward);
        const hits = lines.get(line) ?? [];
        if (hits.length === 0) lines.set(line, hits);
        hits.push({ patch, place, enters: end < start });
      }
    });
    for (const hits of lines.values()) {
      hits.sort((a, b) => a.place - b.place);
      for (let hit = 1; hit < hits.length; hit++) {
        if (!hits[hit - 1].enters || hits[hit].enters) continue;
        exchange[hits[hit - 1].patch * count + hits[hit].patch] += weight;
        exchange[hits[hit].patch * count + hits[hit - 1].patch] += weight;
      }
    }
  }
  return exchange;
}

/** A cavity whose walls were all perfect mirrors would have no solution. */
const MOST_REFLECTED = 1 - 1e-9;

/**
 * Sij in mm, with every reflection counted: the net flow from i to j is Sij·σ·(Ti⁴ − Tj⁴). This is
 * the standard's network with its radiosities eliminated. Each row's own sum stands for its area,
 * so view factors sum to exactly 1.
 */
export function totalExchange(direct: Float64Array, emissivities: readonly number[]): Float64Array {
  const count = emissivities.length;
  const reflected = emissivities.map((emissivity, patch) => {
    const area = sum(direct.subarray(patch * count, (patch + 1) * count));
    return area > 0 ? Math.min(MOST_REFLECTED, 1 - emissivity) / area : 0;
  });
  // Lets each patch in turn pass on what it reflects, to itself too.
  const total = direct.slice();
  for (let via = 0; via < count; via++) {
    const seen = total.slice(via * count, (via + 1) * count);
    const gain = reflected[via] / (1 - reflected[via] * seen[via]);
    for (let from = 0; from < count; from++) {
      const passed = seen[from] * gain;
      if (passed === 0) continue;
      for (let to = 0; to < count; to++) total[from * count + to] += passed * seen[to];
    }
  }
  return total.map(
    (value, index) =>
      value * emissivities[index % count] * emissivities[(index - (index % count)) / count],
  );
}
