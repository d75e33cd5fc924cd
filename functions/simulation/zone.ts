import { ZERO_CELSIUS } from "../physics/moist-air";
import type { Checked } from "./building/building";
import { STEFAN_BOLTZMANN } from "./fabric/convection";
import type { Element } from "./fabric/element";
import type { Face } from "./fabric/face";
import type { Now } from "./now";

/** Air or heat that reaches a zone from another, or from outdoors, in W/K. */
export class Inflow {
  conductance = NaN;
  /** kg/s, where it is air that carries moisture. */
  mass = NaN;

  constructor(
    readonly from: Zone | undefined,
    readonly component: "openings" | "links",
  ) {
    this.conductance = this.mass = 0;
  }
}

/** Terms of a zone's heat balance in W, summed over steps. */
class Sums {
  heating = NaN;
  cooling = NaN;
  infiltration = NaN;
  ventilation = NaN;
  bridges = NaN;
  openings = NaN;
  links = NaN;
  storage = NaN;
}

/** Keeps the radiant node defined in a zone whose faces exchange no radiation. */
const TETHER = 1e-9;

/**
 * A zone's air, its massless radiant node and its ideal plant. With the elements reduced to what
 * their faces contribute, a step is two linear equations:
 *
 *   airAir·air − airRadiant·radiant = airKnown + plant
 *   radiantRadiant·radiant − airRadiant·air = radiantKnown
 */
export class Zone {
  air = NaN;
  radiant = NaN;
  /** W, positive when heating. */
  plant = NaN;
  /** 4σT³ at the radiant node. */
  blackBody = NaN;

  /** This hour's terms, in W: heat straight to the air, sun absorbed, and gains and sources in all. */
  airGain = NaN;
  sun = NaN;
  gains = NaN;
  /** This hour's set points at its start, and their rise through it. NaN is off. */
  heating = NaN;
  heatingRise = NaN;
  cooling = NaN;
  coolingRise = NaN;
  coolingStarts = NaN;
  /** Outdoor air in m³/s: leaking in, blown in, and blown in less what heat recovery spares. */
  infiltration = NaN;
  ventilation = NaN;
  unrecovered = NaN;
  /** W/K. */
  bridges = NaN;

  readonly summed = new Sums();
  readonly volume: number = NaN;
  readonly faces: Face[] = [];
  /** The elements between this zone and another, or with both faces in this one. */
  readonly partitions: { readonly element: Element; readonly near: Face; readonly far: Face }[] =
    [];
  readonly inflows: Inflow[] = [];

  /** How strongly, in W/K, the zone depends on others, and on everything. */
  coupling = NaN;
  stiffness = NaN;

  airAir = NaN;
  airRadiant = NaN;
  radiantRadiant = NaN;
  airKnown = NaN;
  radiantKnown = NaN;

  private storage = NaN;
  private before = NaN;
  private low = NaN;
  private high = NaN;
  private isCoolingDecided = false;
  private readonly airStorage: number = NaN;
  private readonly furnitureStorage: number = NaN;
  private readonly heatingLimit: number = NaN;
  private readonly coolingLimit: number = NaN;
  /** The radiant node's weight in what the thermostat senses. */
  private readonly radiantWeight: number = NaN;

  constructor(
    readonly source: Checked<"zones">,
    readonly index: number,
    seconds: number,
  ) {
    this.volume = source.volume;
    this.airStorage = source.masslessAir ? 0 : source.volume / seconds;
    this.furnitureStorage = (1000 * source.furniture) / seconds;
    this.heatingLimit = source.heatingLimit ?? Infinity;
    this.coolingLimit = source.coolingLimit ?? Infinity;
    this.radiantWeight = source.senses === "operative" ? 0.5 : 0;
    this.plant = this.bridges = this.infiltration = this.ventilation = this.unrecovered = 0;
    this.clearSums();
  }

  clearSums(): void {
    const { summed } = this;
    summed.heating = summed.cooling = summed.infiltration = summed.ventilation = 0;
    summed.bridges = summed.openings = summed.links = summed.storage = 0;
  }

  /** Starts the equations of a step, to which the elements then add. */
  begin(now: Now): void {
    const kelvin = this.radiant + ZERO_CELSIUS;
    this.blackBody = 4 * STEFAN_BOLTZMANN * kelvin * kelvin * kelvin;
    this.storage = this.airStorage * now.heatCapacity + this.furnitureStorage + TETHER;
    this.before = this.air;
    const outdoors = (this.infiltration + this.unrecovered) * now.heatCapacity + this.bridges;
    this.airAir = this.storage + outdoors;
    this.airKnown = this.storage * this.air + outdoors * now.temperature + this.airGain;
    this.airRadiant = 0;
    this.radiantRadiant = TETHER;
    this.radiantKnown = TETHER * this.air;
    this.low = this.heating + this.heatingRise * now.share;
    this.high = this.cooling + this.coolingRise * now.share;
    this.isCoolingDecided = !(this.coolingStarts > this.high);
  }

  /** Solves the zone, taking the others as they now stand. */
  settle(now: Now): void {
    let { airAir, airKnown, radiantKnown } = this;
    let coupling = 0;
    for (let i = 0; i < this.partitions.length; i++) {
      const { element, near, far } = this.partitions[i];
      const zone = far.zone as Zone;
      const reach = element.area * element.crossing;
      const arriving = reach * (far.convection * zone.air + far.radiation * zone.radiant);
      airKnown += near.convection * arriving;
      radiantKnown += near.radiation * arriving;
      coupling += reach * (near.convection + near.radiation) * (far.convection + far.radiation);
    }
    for (let i = 0; i < this.inflows.length; i++) {
      const { from, conductance } = this.inflows[i];
      airAir += conductance;
      airKnown += conductance * (from === undefined ? now.temperature : from.air);
      coupling += conductance;
    }

    // The radiant node follows the air, and so does what the thermostat senses.
    const scale = 1 / this.radiantRadiant;
    const follows = this.airRadiant * scale;
    const offset = radiantKnown * scale;
    const stiffness = airAir - this.airRadiant * follows;
    const free = (airKnown + this.airRadiant * offset) / stiffness;
    const slope = 1 + this.radiantWeight * (follows - 1);
    const sensed = slope * free + this.radiantWeight * offset;
    if (!this.isCoolingDecided) {
      if (sensed <= this.coolingStarts) this.high = NaN;
      this.isCoolingDecided = true;
    }

    let plant = 0;
    if (sensed < this.low)
      plant = Math.min(((this.low - sensed) * stiffness) / slope, this.heatingLimit);
    else if (sensed > this.high)
      plant = Math.max(((this.high - sensed) * stiffness) / slope, -this.coolingLimit);
    this.plant = plant;
    this.air = plant === 0 ? free : free + plant / stiffness;
    this.radiant = follows * this.air + offset;
    this.coupling = coupling;
    this.stiffness = stiffness;
  }

  end(now: Now): void {
    const { summed, air, plant } = this;
    const difference = now.temperature - air;
    if (plant > 0) summed.heating += plant;
    else summed.cooling += plant;
    summed.infiltration += this.infiltration * now.heatCapacity * difference;
    summed.ventilation += this.unrecovered * now.heatCapacity * difference;
    summed.bridges += this.bridges * difference;
    summed.storage += this.storage * (this.before - air);
    for (let i = 0; i < this.inflows.length; i++) {
      const { from, conductance, component } = this.inflows[i];
      const heat = conductance * (from === undefined ? difference : from.air - air);
      if (component === "links") summed.links += heat;
      else summed.openings += heat;
    }
  }
}
