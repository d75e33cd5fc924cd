import type { ZoneMoisture } from "./air/moisture";
import type { Model } from "./model";
import type { Now } from "./now";
import type { HourlyResults } from "./results";
import type { Rule } from "./rules";
import type { Schedule } from "./schedules";
import type { Inflow, Zone } from "./zone";

/** Plant that holds a zone on the edge of its band has not made it uncomfortable. */
const COMFORT_SLACK = 0.005;

/** A zone's hourly results, gathered step by step. */
export class ZoneLog {
  readonly hourly: HourlyResults;
  readonly comfort = { occupied: 0, cold: 0, hot: 0 };
  private air = NaN;
  private radiant = NaN;
  private heating = NaN;
  private cooling = NaN;
  private outdoorAir = NaN;
  private readonly fromOutdoors: readonly Inflow[];
  private readonly moisture: ZoneMoisture | undefined;
  private readonly occupied: Rule | undefined;
  private readonly low: Schedule;
  private readonly high: Schedule;
  private readonly steps: number;
  private readonly takesEnds: boolean;

  constructor(
    private readonly zone: Zone,
    { building, moistures, rules, schedules }: Model,
    hours: number,
  ) {
    const series = (): Float64Array => new Float64Array(hours);
    this.steps = building.settings.stepsPerHour;
    this.takesEnds = building.settings.hourlyTemperatures === "end";
    this.moisture = moistures.at(zone.index);
    this.fromOutdoors = zone.inflows.filter(
      ({ from, component }) => !from && component === "openings",
    );
    this.occupied = rules.of(zone.source, "occupied");
    this.low = schedules.of(zone.source, "comfortLow", NaN);
    this.high = schedules.of(zone.source, "comfortHigh", NaN);
    this.hourly = {
      ...{ air: series(), operative: series(), heating: series(), cooling: series() },
      ...(this.moisture && { humidity: series(), humidifying: series(), dehumidifying: series() }),
      ...(this.fromOutdoors.length > 0 && { airChanges: series() }),
    };
    this.air = this.radiant = this.heating = this.cooling = this.outdoorAir = 0;
  }

  addStep(): void {
    const { air, radiant, plant } = this.zone;
    this.air += air;
    this.radiant += radiant;
    if (plant > 0) this.heating += plant;
    else this.cooling -= plant;
    for (let i = 0; i < this.fromOutdoors.length; i++) this.outdoorAir += this.fromOutdoors[i].mass;
  }

  endHour(index: number, now: Now): void {
    const { hourly, zone, steps, moisture, comfort } = this;
    const air = this.takesEnds ? zone.air : this.air / steps;
    const operative = (air + (this.takesEnds ? zone.radiant : this.radiant / steps)) / 2;
    hourly.air[index] = air;
    hourly.operative[index] = operative;
    hourly.heating[index] = this.heating / steps;
    hourly.cooling[index] = this.cooling / steps;
    if (hourly.airChanges)
      hourly.airChanges[index] = (3600 * this.outdoorAir) / (steps * now.density * zone.volume);
    if (moisture && hourly.humidity && hourly.humidifying && hourly.dehumidifying) {
      hourly.humidity[index] = moisture.humidity;
      hourly.humidifying[index] = Math.max(0, moisture.load);
      hourly.dehumidifying[index] = Math.max(0, -moisture.load);
    }
    this.air = this.radiant = this.heating = this.cooling = this.outdoorAir = 0;

    if (this.occupied !== undefined && !this.occupied.holds(now, air, now.globalHorizontal)) return;
    comfort.occupied++;
    if (operative < this.low.mean(now.hour) - COMFORT_SLACK) comfort.cold++;
    if (operative > this.high.mean(now.hour) + COMFORT_SLACK) comfort.hot++;
  }
}
