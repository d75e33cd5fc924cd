import { ZERO_CELSIUS } from "../../physics/moist-air";
import type { Checked } from "../building/building";
import type { Now } from "../now";
import type { Schedule } from "../schedules";
import { Inflow, type Zone } from "../zone";

/** Heat between the air of two zones, or of a zone and outdoors. */
export class Link {
  private readonly toZone: Inflow;
  private readonly toNeighbour: Inflow;

  constructor(
    private readonly kind: Checked<"links">["kind"],
    private readonly size: Schedule,
    private readonly zone: Zone,
    private readonly neighbour: Zone | undefined,
  ) {
    zone.inflows.push((this.toZone = new Inflow(neighbour, "links")));
    this.toNeighbour = new Inflow(zone, "links");
    neighbour?.inflows.push(this.toNeighbour);
  }

  /** Takes the conductance from the temperatures as they now stand. */
  update(now: Now): void {
    const other = this.neighbour === undefined ? now.temperature : this.neighbour.air;
    const difference = other - this.zone.air;
    let conductance = this.size.amount(now.hour);
    if (this.kind !== "conductance") {
      const driving = this.kind === "vent" ? Math.max(0, difference) : Math.abs(difference);
      conductance *= Math.sqrt(driving / ((other + this.zone.air) / 2 + ZERO_CELSIUS));
    }
    this.toZone.conductance = this.toNeighbour.conductance = conductance;
  }
}
