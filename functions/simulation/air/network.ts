import { ZERO_CELSIUS } from "../../physics/moist-air";
import { groupBy } from "../building/names";
import type { Now } from "../now";
import type { Schedule } from "../schedules";
import type { Zone } from "../zone";
import { BandedSystem } from "./banded-system";
import type { Opening } from "./opening";

const MOST_ITERATIONS = 60;
/** Mass balances close to this share of the flow, or to this many kg/s. */
const RELATIVE = 1e-4;
const ABSOLUTE = 1e-8;
/** Pa. A fan in a zone that is shut would otherwise drive its pressure to infinity. */
const LARGEST_CHANGE = 200;

/** Zones joined by openings, neighbours first: this keeps each system's rows short. */
export function connectedGroups(openings: readonly Opening[]): Zone[][] {
  const pairs = openings.flatMap(({ place: { zone, other } }) =>
    other
      ? [
          [zone, other],
          [other, zone],
        ]
      : [[zone, zone]],
  );
  const pairsOf = groupBy(pairs, ([zone]) => zone);
  const seen = new Set<Zone>();
  const groups: Zone[][] = [];
  for (const [start] of pairs) {
    if (seen.has(start)) continue;
    const group = new Set([start]);
    for (const zone of group) pairsOf(zone).forEach(([, other]) => group.add(other));
    group.forEach((zone) => seen.add(zone));
    groups.push([...group].reverse());
  }
  return groups;
}

/** The pressures of connected zones that balance each one's air, by Newton's method. */
export class AirNetwork {
  /** Steps at which no balance was found. */
  failures = 0;
  private readonly system: BandedSystem;
  /** For each opening, the rows of its two sides; −1 is outdoors. */
  private readonly sides: Int32Array;
  private readonly pressures: Float64Array;
  private readonly densities: Float64Array;
  private readonly surplus: Float64Array;
  private readonly change: Float64Array;
  private readonly tolerances: Float64Array;

  constructor(
    private readonly zones: readonly Zone[],
    private readonly openings: readonly Opening[],
    /** m³/h, for each zone. */
    private readonly exhausts: readonly Schedule[],
    private readonly specificHeat: number,
  ) {
    const rows = new Map<Zone | undefined, number>(zones.map((zone, row) => [zone, row]));
    const sides = openings.map(
      ({ place }) => [rows.get(place.zone) ?? -1, rows.get(place.other) ?? -1] as const,
    );
    this.sides = Int32Array.from(sides.flat());
    this.system = new BandedSystem(
      zones.length,
      sides.filter(([, other]) => other >= 0),
    );
    const vector = (): Float64Array => new Float64Array(zones.length);
    [this.pressures, this.densities, this.surplus] = [vector(), vector(), vector()];
    [this.change, this.tolerances] = [vector(), vector()];
  }

  /** Finds this step's flows, from the temperatures of the step before. */
  update(now: Now): void {
    const { zones, openings, sides, densities, pressures, change, surplus } = this;
    for (let row = 0; row < zones.length; row++) {
      densities[row] =
        (now.density * (now.temperature + ZERO_CELSIUS)) / (zones[row].air + ZERO_CELSIUS);
    }
    for (let i = 0; i < openings.length; i++) {
      const other = sides[2 * i + 1];
      openings[i].inside = densities[sides[2 * i]];
      openings[i].outside = other < 0 ? now.density : densities[other];
      openings[i].prepare(now);
    }

    let iterations = 0;
    for (
      let isBalanced = this.balance(now);
      !isBalanced && iterations < MOST_ITERATIONS;
      iterations++
    ) {
      change.set(surplus);
      this.system.solve(change);
      let largest = 0;
      for (let row = 0; row < zones.length; row++)
        largest = Math.max(largest, Math.abs(change[row]));
      const before = this.surplusAlongChange();
      const length = Math.min(1, LARGEST_CHANGE / largest);
      for (let row = 0; row < zones.length; row++) pressures[row] += length * change[row];
      isBalanced = this.balance(now);

      // A square-root law makes Newton's step overshoot to the far side. The secant goes back.
      const after = this.surplusAlongChange();
      if (isBalanced || after > -0.2 * before) continue;
      const back = (length * after) / (before - after);
      for (let row = 0; row < zones.length; row++) pressures[row] += back * change[row];
      isBalanced = this.balance(now);
    }
    if (iterations === MOST_ITERATIONS) {
      this.failures++;
      pressures.fill(0);
    }
    for (let i = 0; i < openings.length; i++) openings[i].deliver(this.specificHeat);
  }

  private surplusAlongChange(): number {
    let total = 0;
    for (let row = 0; row < this.change.length; row++)
      total += this.surplus[row] * this.change[row];
    return total;
  }

  /** Finds each zone's surplus of air and its slopes at the present pressures, and whether all are nil. */
  private balance(now: Now): boolean {
    const { openings, sides, pressures, surplus, tolerances, system } = this;
    system.clear();
    for (let row = 0; row < surplus.length; row++) {
      surplus[row] = (-this.exhausts[row].amount(now.hour) * this.densities[row]) / 3600;
      tolerances[row] = ABSOLUTE;
    }
    for (let i = 0; i < openings.length; i++) {
      const opening = openings[i];
      const row = sides[2 * i];
      const other = sides[2 * i + 1];
      opening.difference = pressures[row] - (other < 0 ? 0 : pressures[other]);
      opening.flow();
      const { inward, outward, slope } = opening;
      surplus[row] += inward - outward;
      tolerances[row] += RELATIVE * inward;
      system.add(row, row, slope);
      if (other < 0) continue;
      surplus[other] += outward - inward;
      tolerances[other] += RELATIVE * outward;
      system.add(other, other, slope);
      system.add(row, other, -slope);
    }
    for (let row = 0; row < surplus.length; row++) {
      if (!(Math.abs(surplus[row]) <= tolerances[row])) return false;
    }
    return true;
  }
}
