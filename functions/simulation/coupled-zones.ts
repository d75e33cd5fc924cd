import type { Link } from "./air/link";
import type { Now } from "./now";
import type { Zone } from "./zone";

const MOST_SWEEPS = 2000;
/** K: what one more sweep may still change. */
const TOLERANCE = 2e-5;
const SWEEPS_BETWEEN_LEAPS = 6;

/**
 * Solves all zones together, by sweeping over them until they agree. Heavy walls couple zones so
 * weakly within a step that a sweep or two will do; open doors take more.
 */
export class CoupledZones {
  /** Steps at which the zones did not come to agree. */
  failures = 0;
  private readonly isCoupled: boolean;
  private readonly changes: Float64Array;

  constructor(
    private readonly zones: readonly Zone[],
    private readonly links: readonly Link[],
  ) {
    const dependsOnOthers = ({ partitions, inflows }: Zone): boolean =>
      partitions.length > 0 || inflows.some(({ from }) => from !== undefined);
    this.isCoupled = links.length > 0 || zones.some(dependsOnOthers);
    this.changes = new Float64Array(zones.length);
  }

  solve(now: Now): void {
    const { zones, links, changes } = this;
    if (!this.isCoupled) {
      for (let i = 0; i < zones.length; i++) zones[i].settle(now);
      return;
    }
    let earlier = Infinity;
    for (let sweep = 1; sweep <= MOST_SWEEPS; sweep++) {
      for (let i = 0; i < links.length; i++) links[i].update(now);
      let worst = 0;
      let along = 0;
      for (let i = 0; i < zones.length; i++) {
        const zone = zones[i];
        const { air, radiant } = zone;
        zone.settle(now);
        const change = zone.air - air;
        along += change * changes[i];
        changes[i] = change;
        const effect =
          ((Math.abs(change) + Math.abs(zone.radiant - radiant)) * zone.coupling) / zone.stiffness;
        if (effect > worst) worst = effect;
      }
      // A door that was shut by equal temperatures has no coupling to show until it is looked at again.
      if (worst < TOLERANCE && (sweep > 1 || links.length === 0)) return;

      // Zones that mix strongly creep together to their answer; Aitken's rule leaps to it.
      const ratio = worst / earlier;
      earlier = worst;
      if (sweep % SWEEPS_BETWEEN_LEAPS !== 0 || along <= 0 || ratio < 0.6 || ratio >= 1) continue;
      const leap = Math.min(ratio / (1 - ratio), 1000);
      for (let i = 0; i < zones.length; i++) zones[i].air += leap * changes[i];
    }
    this.failures++;
  }
}
