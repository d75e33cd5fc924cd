import { cosDegrees } from "../../physics/angles";
import { ZERO_CELSIUS } from "../../physics/moist-air";
import type { Now } from "../now";
import type { Zone } from "../zone";
import {
  CUBE_ROOTS,
  forcedFactors,
  LAST_TABULATED,
  LEAST_CONVECTION,
  naturalFactors,
  ROOTS_PER_KELVIN,
  STEFAN_BOLTZMANN,
} from "./convection";

export interface FaceOptions {
  /** Of the face's own normal. */
  readonly tilt: number;
  readonly azimuth: number;
  readonly area: number;
  readonly absorptance: number;
  readonly emissivity: number;
  /** W/m²K, in place of the correlations. */
  readonly convection?: number;
  readonly radiation?: number;
}

const KELVIN = ZERO_CELSIUS;

/**
 * One side of an element. It exchanges `convection` with the air before it and `radiation` with the
 * surroundings, so that per m² it gains `drive + source − (convection + radiation)·temperature`.
 */
export class Face {
  temperature = NaN;
  convection = NaN;
  radiation = NaN;
  /** Each coefficient times the temperature that it acts on. */
  drive = NaN;
  /** W/m² absorbed this hour: sun, radiant gains and sources. */
  source = NaN;
  /** What the construction remembers of earlier steps. */
  history = NaN;
  /** W/m² that have entered the construction here, summed over steps. */
  entered = NaN;
  /** What multiplies 4σT³ indoors; outdoors, the part of the view at the sky's temperature. */
  view = NaN;
  /** This step's temperature if the zones were at 0 °C, and how much it follows its own zone's drive. */
  base = NaN;
  own = NaN;
  readonly area: number = NaN;
  readonly absorptance: number = NaN;

  /** How much warmer it is than the air before it. */
  private excess = NaN;
  private readonly warmer: number = NaN;
  private readonly cooler: number = NaN;
  private readonly fixedConvection: number = NaN;
  private readonly fixedRadiation: number = NaN;
  private readonly emission: number = NaN;
  private windward = NaN;
  private leeward = NaN;
  private roughness = NaN;
  /** The whole degree that the face looks to, or −1 if any wind reaches it, as on a roof. */
  private readonly bearing: number = -1;

  constructor(
    readonly options: FaceOptions,
    /** The zone that the face looks into, if any. */
    readonly zone: Zone | undefined,
  ) {
    ({ warmer: this.warmer, cooler: this.cooler } = naturalFactors(options.tilt));
    this.area = options.area;
    this.absorptance = options.absorptance;
    this.fixedConvection = options.convection ?? -1;
    this.fixedRadiation = options.radiation ?? -1;
    this.emission = options.emissivity * STEFAN_BOLTZMANN;
    this.bearing =
      Math.abs(cosDegrees(options.tilt)) > 0.98 ? -1 : Math.round(options.azimuth) % 360;
    this.convection = this.radiation = this.drive = this.source = this.entered = this.view = 0;
    this.windward = this.leeward = this.roughness = 0;
  }

  /** `wind` is the speed at the face for 1 m/s at the station. */
  exposeToWind(wind: number, roughness: number): void {
    ({ windward: this.windward, leeward: this.leeward } = forcedFactors(wind));
    this.roughness = roughness;
  }

  private convectNaturally(): void {
    const { excess } = this;
    const size = Math.abs(excess);
    let root: number;
    if (size < LAST_TABULATED) {
      const position = size * ROOTS_PER_KELVIN;
      const index = position | 0;
      root = CUBE_ROOTS[index] + (position - index) * (CUBE_ROOTS[index + 1] - CUBE_ROOTS[index]);
    } else root = Math.cbrt(size);
    const h = root * (excess > 0 ? this.warmer : this.cooler);
    this.convection = h > LEAST_CONVECTION ? h : LEAST_CONVECTION;
  }

  /** Coefficients from the temperatures of the step before. */
  meetZone(zone: Zone): void {
    this.excess = this.temperature - zone.air;
    if (this.fixedConvection < 0) this.convectNaturally();
    else this.convection = this.fixedConvection;
    this.radiation = this.fixedRadiation < 0 ? this.view * zone.blackBody : this.fixedRadiation;
  }

  meetOutdoors(now: Now): void {
    const air = now.temperature;
    let convection = this.fixedConvection;
    if (convection < 0) {
      this.excess = this.temperature - air;
      this.convectNaturally();
      const natural = this.convection;
      const angle = Math.abs(now.windDirection - this.bearing);
      const isWindward = this.bearing < 0 || angle <= 90 || angle >= 270;
      const forced = isWindward ? this.windward * now.windwardTerm : this.leeward * now.leewardTerm;
      convection = natural + this.roughness * (Math.sqrt(natural * natural + forced) - natural);
    }
    let toSky = this.fixedRadiation;
    let toRest = toSky;
    if (toSky < 0) {
      const face = this.temperature + KELVIN;
      const sky = now.skyTemperature + KELVIN;
      const rest = air + KELVIN;
      toSky = this.emission * (face * face + sky * sky) * (face + sky);
      toRest = this.emission * (face * face + rest * rest) * (face + rest);
    }
    toSky *= this.view;
    toRest *= 1 - this.view;
    this.convection = convection;
    this.radiation = toSky + toRest;
    this.drive = (convection + toRest) * air + toSky * now.skyTemperature;
  }
}
