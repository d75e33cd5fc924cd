import type { Zone } from "../zone";
import type { Conduction } from "./conduction";
import type { Face } from "./face";

/** The part of a zone's heat balance that an element counts towards. */
export type Component = "walls" | "roofs" | "floors" | "ground" | "windows" | "partitions";

/**
 * A wall, roof, floor or pane between two faces. Each step, `prepare` reduces it to what the zones
 * on its sides need to know; once they are solved, `finish` moves it on.
 */
export class Element {
  readonly area: number = NaN;
  /** How much one face's temperature follows the other's drive. */
  crossing = NaN;
  private outerSelf = NaN;
  private innerSelf = NaN;
  private across = NaN;
  private readonly outerStorage: number = NaN;
  private readonly innerStorage: number = NaN;
  private readonly modes: Float64Array;
  private readonly state: Float64Array;

  constructor(
    readonly component: Component,
    private readonly conduction: Conduction,
    /** Looks into a zone, or outdoors, or has its coefficient and drive set from elsewhere. */
    readonly outer: Face,
    readonly inner: Face,
    readonly zone: Zone,
    readonly isOutdoors: boolean,
  ) {
    this.area = inner.options.area;
    this.outerSelf = conduction.outerSelf;
    this.innerSelf = conduction.innerSelf;
    this.across = conduction.across;
    this.outerStorage = conduction.outerStorage;
    this.innerStorage = conduction.innerStorage;
    this.modes = conduction.modes;
    this.state = new Float64Array(conduction.contents.length);
  }

  /** For glazing, which has no mass, and whose gaps and blinds vary. */
  setConductance(conductance: number): void {
    this.outerSelf = this.innerSelf = this.across = conductance;
  }

  /** Starts in the steady state between two face temperatures. */
  start(outer: number, inner: number): void {
    const { modes, state } = this;
    for (let k = 0; k < state.length; k++) {
      state[k] = (modes[3 * k + 1] * outer + modes[3 * k + 2] * inner) / (1 - modes[3 * k]);
    }
    this.outer.temperature = outer;
    this.inner.temperature = inner;
    this.advance();
  }

  /** The heat held above 0 °C, in watts over one step. */
  stored(): number {
    let held =
      this.outerStorage * this.outer.temperature + this.innerStorage * this.inner.temperature;
    this.state.forEach((mode, k) => (held += mode * this.conduction.contents[k]));
    return held * this.area;
  }

  /** Its faces must have met their surroundings. */
  prepare(): void {
    const { outer, inner, across } = this;
    const outerTotal = this.outerSelf + outer.convection + outer.radiation;
    const innerTotal = this.innerSelf + inner.convection + inner.radiation;
    const scale = 1 / (outerTotal * innerTotal - across * across);
    const outerKnown = outer.history + outer.source + outer.drive;
    const innerKnown = inner.history + inner.source;
    const outerOwn = (outer.own = innerTotal * scale);
    const innerOwn = (inner.own = outerTotal * scale);
    const crossing = (this.crossing = across * scale);
    outer.base = outerOwn * outerKnown + crossing * innerKnown;
    inner.base = innerOwn * innerKnown + crossing * outerKnown;
  }

  finish(): void {
    const { outer, inner, zone, across } = this;
    const far = outer.zone;
    const fromZone = inner.convection * zone.air + inner.radiation * zone.radiant;
    const fromFar =
      far === undefined ? 0 : outer.convection * far.air + outer.radiation * far.radiant;
    const outside = outer.base + outer.own * fromFar + this.crossing * fromZone;
    const inside = inner.base + inner.own * fromZone + this.crossing * fromFar;
    outer.entered += this.outerSelf * outside - across * inside - outer.history;
    inner.entered += this.innerSelf * inside - across * outside - inner.history;
    outer.temperature = outside;
    inner.temperature = inside;
    this.advance();
  }

  private advance(): void {
    const { modes, state, outer, inner } = this;
    const outside = outer.temperature;
    const inside = inner.temperature;
    let outerHistory = this.outerStorage * outside;
    let innerHistory = this.innerStorage * inside;
    for (let k = 0, at = 0; k < state.length; k++, at += 3) {
      const toOuter = modes[at + 1];
      const toInner = modes[at + 2];
      const mode = modes[at] * state[k] + toOuter * outside + toInner * inside;
      state[k] = mode;
      outerHistory += toOuter * mode;
      innerHistory += toInner * mode;
    }
    outer.history = outerHistory;
    inner.history = innerHistory;
  }
}
