import type { Element } from "../fabric/element";
import { COSINE_STEPS, type Glazing } from "../fabric/glazing";
import type { Now } from "../now";
import type { Rule } from "../rules";
import type { Schedule } from "../schedules";
import type { Exposure } from "./exposure";

export interface WindowControls {
  readonly shadeFactor: Schedule;
  readonly addedResistance: Schedule;
  readonly blind?: Rule;
  readonly blindFactor: number;
  readonly blindResistance: number;
}

/** The glass of a window: two massless nodes, whose sun and resistance are set each hour. */
export class Window {
  /** W/m² of glass, this hour. */
  beamIn = NaN;
  diffuseIn = NaN;
  /** Wh/m² of glass that came through, and W/m² absorbed at the inner face, summed over hours. */
  transmitted = NaN;
  absorbedInside = NaN;
  private added = NaN;

  constructor(
    readonly name: string,
    readonly element: Element,
    readonly glazing: Glazing,
    private readonly controls: WindowControls,
    /** None between two zones, or under shelter. */
    readonly exposure: Exposure | undefined,
  ) {
    this.transmitted = this.absorbedInside = this.added = 0;
  }

  setHour(now: Now): void {
    const { element, glazing, controls, exposure } = this;
    const { outer, inner } = element;
    const falling = exposure === undefined ? 0 : exposure.beam + exposure.diffuse;
    const isClosed =
      controls.blind !== undefined && controls.blind.holds(now, element.zone.air, falling);

    // What a shutter adds lies between the two nodes, so the glass has only its share of their difference.
    const difference = inner.temperature - outer.temperature;
    let glass = glazing.resistance(outer.temperature, inner.temperature);
    if (this.added > 0) {
      glass = glazing.resistance(
        inner.temperature - (difference * glass) / (glass + this.added),
        inner.temperature,
      );
    }
    this.added =
      controls.addedResistance.amount(now.hour) + (isClosed ? controls.blindResistance : 0);
    element.setConductance(1 / (glass + this.added));

    this.beamIn = this.diffuseIn = outer.source = inner.source = 0;
    if (exposure === undefined || falling === 0) return;
    // A shade factor whose schedule is off is no shade.
    const scheduled = controls.shadeFactor.mean(now.hour);
    const factor =
      (Number.isNaN(scheduled) ? 1 : scheduled) * (isClosed ? controls.blindFactor : 1);
    const beam = factor * exposure.beam;
    const diffuse = factor * exposure.diffuse;
    const position = beam > 0 ? exposure.cosine * COSINE_STEPS : 0;
    const at = 3 * (position | 0);
    const far = beam * (position - (position | 0));
    const near = beam - far;
    const table = glazing.beam;
    this.beamIn = near * table[at] + far * table[at + 3];
    this.diffuseIn = diffuse * glazing.diffuse.transmitted;
    outer.source = near * table[at + 1] + far * table[at + 4] + diffuse * glazing.diffuse.outer;
    inner.source = near * table[at + 2] + far * table[at + 5] + diffuse * glazing.diffuse.inner;
    this.transmitted += this.beamIn + this.diffuseIn;
    this.absorbedInside += inner.source;
  }
}
