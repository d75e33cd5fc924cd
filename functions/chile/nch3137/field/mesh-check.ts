import { cellsIn, MOST_CELLS, refuseTooMany } from "./grid";
import type { Section } from "./section";
import { modelOf, solve, type Solution } from "./solve";

/** The usual limit of ISO 10211, which NCh3137/2 cites and does not print. */
export const USUAL_MESH_LIMIT = 0.01;
const SOLUTIONS_KEPT = 4;

export interface Checked {
  readonly solution: Solution;
  /** The mesh before, whose cells were twice as wide. */
  readonly coarse: { readonly cells: number; readonly flow: number };
  /** Of the flow between the two, as a share. */
  readonly change: number;
}

function refine(section: Section, limit: number): Checked {
  const model = modelOf(section);
  if (cellsIn(model.lines, 2) > MOST_CELLS)
    refuseTooMany(section, model.walls, cellsIn(model.lines, 2));
  let solution = solve(model, 1);
  for (let split = 2, earlier = Infinity; ; split *= 2) {
    const coarse = { cells: solution.mesh.cells, flow: solution.flow };
    solution = solve(model, split);
    const change = Math.abs(coarse.flow / solution.flow - 1);
    // Where two fixed temperatures meet, the flow is infinite and no mesh settles it.
    const isFutile = change > 0.8 * earlier || cellsIn(model.lines, 2 * split) > MOST_CELLS;
    if (change <= limit || isFutile) return { solution, coarse, change };
    earlier = change;
  }
}

const recent = new Map<string, Checked>();

/**
 * Halves the mesh until the flow changes by no more than `limit`, or no finer mesh would help. The last few
 * answers are kept, since a sheet asks several things of one section.
 */
export function solveChecked(section: Section, limit = USUAL_MESH_LIMIT): Checked {
  const key = JSON.stringify([section, limit]);
  const checked = recent.get(key) ?? refine(section, limit);
  recent.delete(key);
  recent.set(key, checked);
  if (recent.size > SOLUTIONS_KEPT) recent.delete([...recent.keys()][0]);
  return checked;
}
