import type { Zone } from "../zone";
import { naturalFactors } from "./convection";
import * as slot from "./records";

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

/** One side of an element: a view of its part of the element's record. */
export class Face {
  readonly area: number = NaN;
  readonly absorptance: number = NaN;

  constructor(
    private readonly records: slot.Records,
    private readonly at: number,
    readonly options: FaceOptions,
    /** The zone that the face looks into, if any. */
    readonly zone: Zone | undefined,
  ) {
    const { values } = records;
    const { warmer, cooler } = naturalFactors(options.tilt);
    this.area = options.area;
    this.absorptance = options.absorptance;
    values[at + slot.WARMER] = warmer;
    values[at + slot.COOLER] = cooler;
    values[at + slot.FIXED_CONVECTION] = options.convection ?? -1;
    values[at + slot.FIXED_RADIATION] = options.radiation ?? -1;
  }

  get temperature(): number {
    return this.records.values[this.at + slot.TEMPERATURE];
  }

  /** W/m²K to the air before it. */
  get convection(): number {
    return this.records.values[this.at + slot.CONVECTION];
  }
  set convection(value: number) {
    this.records.values[this.at + slot.CONVECTION] = value;
  }

  /** W/m²K to the surroundings. */
  get radiation(): number {
    return this.records.values[this.at + slot.RADIATION];
  }

  /** Each coefficient times the temperature that it acts on. */
  get drive(): number {
    return this.records.values[this.at + slot.DRIVE];
  }
  set drive(value: number) {
    this.records.values[this.at + slot.DRIVE] = value;
  }

  /** W/m² absorbed this hour: sun, radiant gains and sources. */
  get source(): number {
    return this.records.values[this.at + slot.SOURCE];
  }
  set source(value: number) {
    this.records.values[this.at + slot.SOURCE] = value;
  }

  /** W/m² that have entered the construction here, summed over steps. */
  get entered(): number {
    return this.records.values[this.at + slot.ENTERED];
  }
  set entered(value: number) {
    this.records.values[this.at + slot.ENTERED] = value;
  }

  /** What multiplies 4σT³ indoors; outdoors, the part of the view at the sky's temperature. */
  get view(): number {
    return this.records.values[this.at + slot.VIEW];
  }
  set view(value: number) {
    this.records.values[this.at + slot.VIEW] = value;
  }
}
