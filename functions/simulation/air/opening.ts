import type { Checked } from "../building/building";
import type { Now } from "../now";
import type { Rule } from "../rules";
import { Inflow, type Zone } from "../zone";

const GRAVITY = 9.81;
/** Below this pressure in Pa, flow is taken as linear, so that its slope stays finite. */
const LAMINAR = 1e-5;

export interface OpeningPlace {
  readonly zone: Zone;
  /** Outdoors, if none. */
  readonly other: Zone | undefined;
  readonly area: number;
  /** The heights of its lower and upper edges. */
  readonly bottom: number;
  readonly top: number;
  /** The wind's pressure on it by direction, over ρ·v² at the station. */
  readonly wind: Float64Array | undefined;
}

/**
 * A window, door or crack. The pressure across it varies linearly with height, and the flow is the
 * integral of a power law over that height, so that a tall opening carries air both ways at once.
 */
export class Opening {
  /** kg/s out of `zone` and into it, and the slope of their difference by the zone's pressure. */
  outward = NaN;
  inward = NaN;
  slope = NaN;
  /** Set by the network: kg/m³ in `zone` and on the other side, and Pa more in `zone` at ground level. */
  inside = NaN;
  outside = NaN;
  difference = NaN;

  /** m², with the discharge coefficient. */
  private readonly openArea: number = NaN;
  private readonly leakage: number = NaN;
  private readonly crackExponent: number = NaN;
  private readonly toZone: Inflow;
  private readonly toOther: Inflow;
  /** kg/s at 1 Pa, each way. */
  private outwardSize = NaN;
  private inwardSize = NaN;
  private exponent = NaN;
  /** What wind and stack add, at the two edges, to the difference of pressure at ground level. */
  private atBottom = NaN;
  private atTop = NaN;

  constructor(
    source: Checked<"openings">,
    readonly place: OpeningPlace,
    private readonly when: Rule | undefined,
  ) {
    this.openArea = source.discharge * source.openShare * place.area;
    this.leakage = source.leakage;
    this.crackExponent = source.exponent;
    place.zone.inflows.push((this.toZone = new Inflow(place.other, "openings")));
    this.toOther = new Inflow(place.zone, "openings");
    place.other?.inflows.push(this.toOther);
  }

  /** Opens or shuts for this step. */
  prepare(now: Now): void {
    const { place, when, openArea, inside, outside } = this;
    const isOpen =
      openArea > 0 && (when === undefined || when.holds(now, place.zone.air, now.globalHorizontal));
    this.outwardSize = isOpen ? openArea * Math.sqrt(2 * inside) : this.leakage;
    this.inwardSize = isOpen ? openArea * Math.sqrt(2 * outside) : this.leakage;
    this.exponent = isOpen ? 0.5 : this.crackExponent;
    const wind =
      place.wind === undefined
        ? 0
        : place.wind[now.windDirection] * now.density * now.windSpeed * now.windSpeed;
    const gradient = GRAVITY * (outside - inside);
    this.atBottom = gradient * place.bottom - wind;
    this.atTop = gradient * place.top - wind;
  }

  /** Finds the flows for the present difference of pressure. */
  flow(): void {
    const { difference, exponent, outwardSize, inwardSize } = this;
    this.outward = this.inward = this.slope = 0;
    if (outwardSize === 0) return;
    const high = difference + Math.max(this.atBottom, this.atTop);
    const low = difference + Math.min(this.atBottom, this.atTop);
    const middle = (high + low) / 2;
    const range = high - low;

    if (range < LAMINAR || range < 1e-3 * Math.abs(middle)) {
      const pressure = Math.max(Math.abs(middle), LAMINAR);
      const perPascal =
        ((middle > 0 ? outwardSize : inwardSize) * power(pressure, exponent)) / pressure;
      if (middle > 0) this.outward = perPascal * middle;
      else this.inward = -perPascal * middle;
      this.slope = pressure > LAMINAR ? exponent * perPascal : perPascal;
      return;
    }
    const atHigh = power(Math.abs(high), exponent);
    const atLow = power(Math.abs(low), exponent);
    const scale = 1 / ((exponent + 1) * range);
    this.outward = outwardSize * scale * (Math.max(0, high) * atHigh - Math.max(0, low) * atLow);
    this.inward = inwardSize * scale * (Math.min(0, high) * atHigh - Math.min(0, low) * atLow);
    const highEdge = (high > 0 ? outwardSize : -inwardSize) * atHigh;
    const lowEdge = (low > 0 ? outwardSize : -inwardSize) * atLow;
    this.slope = (highEdge - lowEdge) / range;
  }

  /** Hands the flows to the zones' balances. */
  deliver(specificHeat: number): void {
    this.toZone.mass = this.inward;
    this.toZone.conductance = this.inward * specificHeat;
    this.toOther.mass = this.outward;
    this.toOther.conductance = this.outward * specificHeat;
  }
}

/** A logarithm and an exponential together cost less than `**`. */
const power = (pressure: number, exponent: number): number =>
  exponent === 0.5 ? Math.sqrt(pressure) : Math.exp(exponent * Math.log(pressure));
