import type { Element } from "./fabric/element";
import type { Model } from "./model";
import { BALANCE_TERMS, type BalanceTerm } from "./results";

type Monthly = Record<BalanceTerm, number[]>;

export const emptyBalance = (): Monthly =>
  Object.fromEntries(BALANCE_TERMS.map((term) => [term, Array<number>(12).fill(0)])) as Monthly;

/**
 * Each zone's heat balance by month. Conduction is counted from within the constructions, and their
 * stored heat from their state, so that the balance closes only if the equations were truly solved.
 */
export class Ledger {
  readonly balances: readonly Monthly[];
  /** kWh that have entered each element, at its outer and inner face. */
  readonly entered: ReadonlyMap<Element, { outer: number; inner: number }>;
  private readonly storedAtStart: readonly number[];
  /** kWh for a watt through one step. */
  private readonly perStep: number;
  private readonly sun: Float64Array;
  private readonly gains: Float64Array;

  /** Opens the accounts now, forgetting the warm-up. */
  constructor(private readonly model: Model) {
    const { zones, fabric } = model;
    this.balances = zones.map(emptyBalance);
    this.entered = new Map(fabric.elements.map((element) => [element, { outer: 0, inner: 0 }]));
    this.storedAtStart = fabric.elements.map((element) => element.stored());
    this.perStep = 1 / model.building.settings.stepsPerHour / 1000;
    [this.sun, this.gains] = [new Float64Array(zones.length), new Float64Array(zones.length)];
    this.clearSums();
    for (const window of fabric.windows) window.transmitted = 0;
  }

  addHour(): void {
    const { zones } = this.model;
    for (let i = 0; i < zones.length; i++) {
      this.sun[i] += zones[i].sun;
      this.gains[i] += zones[i].gains;
    }
  }

  /** Books all that has been summed since the last time. */
  closeMonth(month: number): void {
    const { balances, perStep } = this;
    for (const { index, summed } of this.model.zones) {
      for (const [term, watts] of Object.entries(summed))
        balances[index][term as BalanceTerm][month] += watts * perStep;
      balances[index].sun[month] += this.sun[index] / 1000;
      balances[index].gains[month] += this.gains[index] / 1000;
    }
    for (const [element, entered] of this.entered) {
      for (const side of ["outer", "inner"] as const) {
        const { zone, entered: watts } = element[side];
        entered[side] += watts * element.area * perStep;
        if (zone) balances[zone.index][element.component][month] -= watts * element.area * perStep;
      }
    }
    for (const { element, absorbedInside } of this.model.fabric.windows) {
      balances[element.zone.index].windows[month] += (absorbedInside * element.area) / 1000;
    }
    this.clearSums();
  }

  /** The kWh that the constructions have gained, and the share of all heat that is unaccounted for. */
  close(): { storedInFabric: number; imbalance: number } {
    let [storedInFabric, lost, moved] = [0, 0, 0];
    [...this.entered].forEach(([element, { outer, inner }], index) => {
      const stored = (element.stored() - this.storedAtStart[index]) * this.perStep;
      storedInFabric += stored;
      lost += Math.abs(outer + inner - stored);
    });
    for (const balance of this.balances) {
      for (let month = 0; month < 12; month++) {
        const terms = BALANCE_TERMS.map((term) => balance[term][month]);
        lost += Math.abs(terms.reduce((total, heat) => total + heat));
        moved += terms.reduce((total, heat) => total + Math.max(0, heat), 0);
      }
    }
    // A building in which nothing happens has only rounding errors to divide.
    return { storedInFabric, imbalance: lost / Math.max(moved, 1) };
  }

  private clearSums(): void {
    const { zones, fabric } = this.model;
    for (const zone of zones) zone.clearSums();
    for (const { outer, inner } of fabric.elements) outer.entered = inner.entered = 0;
    for (const window of fabric.windows) window.absorbedInside = 0;
    this.sun.fill(0);
    this.gains.fill(0);
  }
}
