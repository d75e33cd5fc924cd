import { sum } from "../formula";
import { HOURS_IN_YEAR } from "../weather/weather";
import type { Checked } from "./building/building";
import { refuseAt } from "./building/names";
import type { Now } from "./now";
import type { Rule, Rules } from "./rules";
import type { Schedule, Schedules } from "./schedules";
import type { Zone } from "./zone";

interface Gain extends Pick<Checked<"gains">, "sensible" | "radiant" | "latent"> {
  readonly schedule: Schedule;
}

interface Fan extends Pick<Checked<"ventilation">, "flow" | "recovery"> {
  readonly schedule: Schedule;
  readonly when?: Rule;
  readonly bypass?: Rule;
}

/** How a zone is used: its set points, gains and fans, hour by hour. */
export class ZoneUse {
  /** W, this hour. */
  latent = NaN;
  /** W/m² on every face, this hour. */
  radiantGain = NaN;
  /** Some fan follows a rule, which must be asked at every step. */
  readonly hasRules: boolean;
  readonly heating: Schedule;
  readonly cooling: Schedule;
  private readonly coolingStarts: Schedule;
  private readonly infiltration: Schedule;
  private readonly gains: readonly Gain[];
  private readonly fans: readonly Fan[];
  private readonly faceArea: number = NaN;

  constructor(
    readonly zone: Zone,
    gains: readonly Checked<"gains">[],
    fans: readonly Checked<"ventilation">[],
    schedules: Schedules,
    rules: Rules,
  ) {
    const { source } = zone;
    this.heating = schedules.of(source, "heating", NaN);
    this.cooling = schedules.of(source, "cooling", NaN);
    this.coolingStarts = schedules.of(source, "coolingStarts", NaN);
    this.infiltration = schedules.of(source, "infiltration", 0);
    this.gains = gains.map((gain) => ({
      sensible: gain.sensible,
      radiant: gain.radiant,
      latent: gain.latent,
      schedule: schedules.of(gain, "schedule", 1),
    }));
    this.fans = fans.map((fan) => ({
      flow: fan.flow,
      recovery: fan.recovery,
      schedule: schedules.of(fan, "schedule", 1),
      when: rules.of(fan, "when"),
      bypass: rules.of(fan, "bypass"),
    }));
    this.hasRules = this.fans.some(({ when, bypass }) => when ?? bypass);
    this.faceArea = sum(zone.faces, (face) => face.options.area);
    this.requireOrderedSetPoints();
  }

  setHour(now: Now): void {
    const { zone } = this;
    const { hour } = now;
    zone.heating = this.heating.start(hour);
    zone.heatingRise = this.heating.rise(hour);
    zone.cooling = this.cooling.start(hour);
    zone.coolingRise = this.cooling.rise(hour);
    zone.coolingStarts = this.coolingStarts.mean(hour);
    zone.infiltration = (this.infiltration.amount(hour) * zone.volume) / 3600;

    let sensible = 0;
    let radiant = 0;
    let latent = 0;
    for (const gain of this.gains) {
      const share = gain.schedule.amount(hour);
      sensible += share * gain.sensible;
      radiant += share * gain.sensible * gain.radiant;
      latent += share * gain.latent;
    }
    if (this.faceArea === 0) radiant = 0;
    this.latent = latent;
    this.radiantGain = radiant === 0 ? 0 : radiant / this.faceArea;
    zone.gains = sensible;
    zone.airGain = sensible - radiant;
    zone.sun = 0;
    this.runFans(now);
  }

  runFans(now: Now): void {
    const { zone } = this;
    let blown = 0;
    let unrecovered = 0;
    for (const { flow: fullFlow, recovery, schedule, when, bypass } of this.fans) {
      if (when !== undefined && !when.holds(now, zone.air, now.globalHorizontal)) continue;
      const flow = (fullFlow * schedule.amount(now.hour)) / 3600;
      const isBypassed = bypass !== undefined && bypass.holds(now, zone.air, now.globalHorizontal);
      blown += flow;
      unrecovered += isBypassed ? flow : flow * (1 - recovery);
    }
    zone.ventilation = blown;
    zone.unrecovered = unrecovered;
  }

  private requireOrderedSetPoints(): void {
    const { heating, cooling } = this;
    const hours = heating.values.length + cooling.values.length === 2 ? 1 : HOURS_IN_YEAR;
    for (let hour = 0; hour < hours; hour++) {
      const overlap = heating.start(hour) - cooling.start(hour);
      if (!(Math.max(overlap, overlap + heating.rise(hour) - cooling.rise(hour)) > 1e-9)) continue;
      const [day, time] = [Math.floor(hour / 24) + 1, `${hour % 24}:00`];
      refuseAt(this.zone.source, "heating", {
        en: `is above the cooling set point (day ${day}, ${time})`,
        es: `supera la consigna de refrigeración (día ${day}, ${time})`,
        pt: `é superior ao valor de arrefecimento (dia ${day}, ${time})`,
      });
    }
  }
}
