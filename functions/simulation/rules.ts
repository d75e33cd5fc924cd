import type { CheckedBuilding } from "./building/building";
import { KINDS, Names, type Placed } from "./building/names";
import type { Now } from "./now";
import { Schedule, type Schedules } from "./schedules";

/** When a window opens, a fan runs or a blind closes. */
export class Rule {
  constructor(
    private readonly schedule: Schedule,
    private readonly indoorAbove = Schedule.of(-Infinity),
    private readonly outdoorAbove = Schedule.of(-Infinity),
    private readonly outdoorBelow = Schedule.of(Infinity),
    private readonly coolerOutside = false,
    private readonly sunAbove = -1,
    private readonly windBelow = Infinity,
  ) {}

  /** A limit whose schedule is off fails, since every comparison with NaN does. */
  holds({ hour, temperature, windSpeed }: Now, indoors: number, sun: number): boolean {
    return (
      this.schedule.mean(hour) > 0 &&
      indoors >= this.indoorAbove.mean(hour) &&
      temperature >= this.outdoorAbove.mean(hour) &&
      temperature <= this.outdoorBelow.mean(hour) &&
      (!this.coolerOutside || temperature < indoors) &&
      sun > this.sunAbove &&
      windSpeed <= this.windBelow
    );
  }
}

export class Rules {
  private readonly names = new Names<Rule>(KINDS.condition);

  constructor(
    { rules }: CheckedBuilding,
    private readonly schedules: Schedules,
  ) {
    for (const row of rules) {
      const rule = new Rule(
        schedules.of(row, "schedule", 1),
        schedules.of(row, "indoorAbove", -Infinity),
        schedules.of(row, "outdoorAbove", -Infinity),
        schedules.of(row, "outdoorBelow", Infinity),
        row.coolerOutside,
        row.sunAbove,
        row.windBelow,
      );
      this.names.add(row, rule);
    }
  }

  /** The rule that a row's column names, or one made of the schedule that it names. */
  of<C extends string>(from: Placed & { readonly [K in C]?: string }, column: C): Rule | undefined {
    const name = from[column];
    if (name === undefined) return undefined;
    const schedule = this.names.find(name) ? undefined : this.schedules.find(name);
    return schedule ? new Rule(schedule) : this.names.get(from, column);
  }
}
