// Flexible conjugate gradients, preconditioned by aggregation multigrid with a K-cycle (Y. Notay,
// "An aggregation-based algebraic multigrid method", 2010). Its cost is linear in the nodes, and it
// follows the conductances, so aluminium beside air and long thin cells do not slow it.
import { lossesOf, merged, type Grouping, type Network } from "./network";

/** The most that a pair's own conductance may outweigh the link between its two nodes. */
const WORST_PAIR = 8;
/** A node held this firmly by fixed temperatures is settled by smoothing alone. */
const HELD = 0.8;
const MOST_ITERATIONS = 1000;

function dot(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let index = 0; index < a.length; index++) total += a[index] * b[index];
  return total;
}

/** Pairs each node with the free neighbour whose temperature it follows best. */
function pairUp(network: Network, weights: Float64Array): Grouping {
  const { size, starts, neighbours, conductances, ground } = network;
  const FREE = -2;
  const groups = new Int32Array(size).map((_, node) =>
    ground[node] >= HELD * weights[node] ? -1 : FREE,
  );
  let count = 0;
  for (let node = 0; node < size; node++) {
    if (groups[node] !== FREE) continue;
    let partner = node;
    let best = WORST_PAIR;
    for (let link = starts[node]; link < starts[node + 1]; link++) {
      const other = neighbours[link];
      if (groups[other] !== FREE) continue;
      const quality =
        (weights[node] * weights[other]) / (weights[node] + weights[other]) / conductances[link];
      // Near ties go to the first, which keeps the groups of an even grid regular.
      if (quality >= 0.95 * best) continue;
      best = quality;
      partner = other;
    }
    groups[node] = groups[partner] = count++;
  }
  return { groups, count };
}

function addUp(groups: Int32Array, values: Float64Array, totals: Float64Array): Float64Array {
  totals.fill(0);
  for (let node = 0; node < groups.length; node++) {
    if (groups[node] >= 0) totals[groups[node]] += values[node];
  }
  return totals;
}

class Level {
  private readonly coarser?: Level;
  private readonly groups: Int32Array;
  /** What the finer level asks to have solved, the answer, and room to work. */
  private readonly sources: Float64Array;
  private readonly answer: Float64Array;
  private readonly second: Float64Array;
  private readonly firstLosses: Float64Array;
  private readonly scratch: Float64Array;

  constructor(private readonly network: Network) {
    const vector = (): Float64Array => new Float64Array(network.size);
    [this.sources, this.answer, this.second, this.firstLosses, this.scratch] = Array.from(
      { length: 5 },
      vector,
    );
    const pairs = pairUp(network, network.diagonal);
    const halved = merged(network, pairs);
    const fours = pairUp(
      halved,
      addUp(pairs.groups, network.diagonal, new Float64Array(pairs.count)),
    );
    this.groups = pairs.groups.map((pair) => (pair < 0 ? pair : fours.groups[pair]));
    if (fours.count > 0 && fours.count < network.size)
      this.coarser = new Level(merged(halved, fours));
  }

  /** One sweep of Gauss-Seidel, up the nodes or down. */
  private smooth(sources: Float64Array, values: Float64Array, stride: 1 | -1): void {
    const { size, starts, neighbours, conductances, diagonal } = this.network;
    for (let node = stride > 0 ? 0 : size - 1; node >= 0 && node < size; node += stride) {
      let gain = sources[node];
      for (let link = starts[node]; link < starts[node + 1]; link++)
        gain += conductances[link] * values[neighbours[link]];
      values[node] = gain / diagonal[node];
    }
  }

  /** Roughly the temperatures that these sources cause. */
  cycle(sources: Float64Array, values: Float64Array): void {
    const { network, coarser, groups, scratch } = this;
    this.smooth(sources, values.fill(0), 1);
    if (coarser) {
      lossesOf(network, values, scratch);
      for (let node = 0; node < network.size; node++) scratch[node] = sources[node] - scratch[node];
      addUp(groups, scratch, coarser.sources);
      // A second step is affordable only where the level is much smaller.
      coarser.solve(coarser.network.size < 0.45 * network.size);
      for (let node = 0; node < network.size; node++) {
        if (groups[node] >= 0) values[node] += coarser.answer[groups[node]];
      }
    }
    this.smooth(sources, values, -1);
  }

  /** One or two steps of conjugate gradients. */
  private solve(twice: boolean): void {
    const { network, sources, answer, second, firstLosses, scratch } = this;
    this.cycle(sources, answer);
    lossesOf(network, answer, firstLosses);
    const energy = dot(answer, firstLosses);
    if (!(energy > 0)) return;
    let firstStep = dot(answer, sources) / energy;
    let secondStep = 0;
    if (twice) {
      for (let node = 0; node < network.size; node++)
        sources[node] -= firstStep * firstLosses[node];
      this.cycle(sources, second);
      lossesOf(network, second, scratch);
      const [overlap, own] = [dot(second, firstLosses), dot(second, scratch)];
      const fresh = own - (overlap * overlap) / energy;
      if (fresh > 1e-10 * own) secondStep = dot(second, sources) / fresh;
      firstStep -= (secondStep * overlap) / energy;
    }
    for (let node = 0; node < network.size; node++)
      answer[node] = firstStep * answer[node] + secondStep * second[node];
  }
}

export interface System {
  readonly network: Network;
  readonly sources: Float64Array;
  /** Amends the network's losses by a symmetric term that it does not hold. */
  readonly amend: (temperatures: Float64Array, losses: Float64Array) => void;
}

/** Improves `temperatures` until no correction exceeds `tolerance`, and says whether that happened. */
export function settle(
  { network, sources, amend }: System,
  temperatures: Float64Array,
  tolerance: number,
): boolean {
  const { size } = network;
  const finest = new Level(network);
  const [residual, correction, direction, losses] = Array.from(
    { length: 4 },
    () => new Float64Array(size),
  );
  lossesOf(network, temperatures, losses);
  amend(temperatures, losses);
  for (let node = 0; node < size; node++) residual[node] = sources[node] - losses[node];

  for (let iteration = 0, energy = 0; iteration < MOST_ITERATIONS; iteration++) {
    finest.cycle(residual, correction);
    if (iteration > 0 && correction.every((value) => value < tolerance && value > -tolerance))
      return true;
    const kept = iteration === 0 ? 0 : -dot(correction, losses) / energy;
    for (let node = 0; node < size; node++)
      direction[node] = correction[node] + kept * direction[node];
    lossesOf(network, direction, losses);
    amend(direction, losses);
    energy = dot(direction, losses);
    if (!(energy > 0)) return energy === 0;
    const stride = dot(direction, residual) / energy;
    for (let node = 0; node < size; node++) {
      temperatures[node] += stride * direction[node];
      residual[node] -= stride * losses[node];
    }
  }
  return false;
}
