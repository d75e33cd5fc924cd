import { sum } from "../../formula";
import { cosDegrees } from "../../physics/angles";
import type { Zone } from "../zone";
import type { Conduction } from "./conduction";
import { forcedFactors } from "./convection";
import { Face, type FaceOptions } from "./face";
import * as slot from "./records";

/** The part of a zone's heat balance that an element counts towards. */
export type Component = "walls" | "roofs" | "floors" | "ground" | "windows" | "partitions";

/** A wall, roof, floor or pane between two faces. Its numbers are a record, which each step moves on. */
export class Element {
  /** Where its record starts and ends. */
  readonly at: number = 0;
  readonly end: number = 0;
  readonly area: number = NaN;
  /** Looks into a zone, or outdoors, or has its coefficient and drive set from elsewhere. */
  readonly outer: Face;
  readonly inner: Face;

  constructor(
    readonly zone: Zone,
    /** The zone on its outer side, if any. */
    readonly far: Zone | undefined,
    readonly isOutdoors: boolean,
    private readonly records: slot.Records,
    readonly component: Component,
    private readonly conduction: Conduction,
    { outer, inner }: { outer: FaceOptions; inner: FaceOptions },
  ) {
    const size = slot.MODES + slot.MODE_SIZE * conduction.contents.length;
    const at = (this.at = records.add(size));
    this.end = at + size;
    this.outer = new Face(records, at, outer, far);
    this.inner = new Face(records, at + slot.FACE_SIZE, inner, zone);

    const { record } = this;
    record[slot.AREA] = this.area = inner.area;
    record[slot.SELF] = conduction.outerSelf;
    record[slot.STORAGE] = conduction.outerStorage;
    record[slot.FACE_SIZE + slot.SELF] = conduction.innerSelf;
    record[slot.FACE_SIZE + slot.STORAGE] = conduction.innerStorage;
    record[slot.ACROSS] = conduction.across;
    record[slot.OUTER_EMISSIVITY] = outer.emissivity;
    record[slot.BEARING] =
      Math.abs(cosDegrees(outer.tilt)) > 0.98 ? -1 : Math.round(outer.azimuth) % 360;
    conduction.contents.forEach((_, k) =>
      record.set(conduction.modes.subarray(3 * k, 3 * k + 3), slot.MODES + slot.MODE_SIZE * k),
    );
  }

  /** Good until another record is added. */
  private get record(): Float64Array {
    return this.records.values.subarray(this.at, this.end);
  }

  /** How much one face's temperature follows the other's drive. */
  get crossing(): number {
    return this.records.values[this.at + slot.CROSSING];
  }

  /** `wind` is the speed at the outer face for 1 m/s at the station. */
  exposeToWind(wind: number, roughness: number): void {
    const { record } = this;
    ({ windward: record[slot.WINDWARD], leeward: record[slot.LEEWARD] } = forcedFactors(wind));
    record[slot.ROUGHNESS] = roughness;
  }

  /** For glazing, which has no mass, and whose gaps and blinds vary. */
  setConductance(conductance: number): void {
    const { values } = this.records;
    values[this.at + slot.SELF] = values[this.at + slot.FACE_SIZE + slot.SELF] = conductance;
    values[this.at + slot.ACROSS] = conductance;
  }

  /** Starts in the steady state between two face temperatures. */
  start(outer: number, inner: number): void {
    const { record } = this;
    for (let at = slot.MODES; at < record.length; at += slot.MODE_SIZE) {
      record[at + 3] = (record[at + 1] * outer + record[at + 2] * inner) / (1 - record[at]);
    }
    record[slot.TEMPERATURE] = outer;
    record[slot.FACE_SIZE + slot.TEMPERATURE] = inner;
    slot.advanceModes(this.records.values, this.at, this.end);
  }

  /** The heat held above 0 °C, in watts over one step. */
  stored(): number {
    const { record, outer, inner } = this;
    const { outerStorage, innerStorage, contents } = this.conduction;
    const within = sum(contents, (held, k) => held * record[slot.MODES + slot.MODE_SIZE * k + 3]);
    return (
      this.area * (outerStorage * outer.temperature + within + innerStorage * inner.temperature)
    );
  }
}
