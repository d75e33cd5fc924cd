import { mean, refuse } from "../../../formula";
import { DAYS_IN_MONTH, MONTH_STARTS } from "../../../weather/calendar";
import { HOURS_IN_YEAR, type Weather } from "../../../weather/weather";
import { airDensity } from "../air";
import type { CheckedProject } from "./project";

/** The upper ends of what the manual advises (4.1, note 2). */
const LEAD_IN_DAYS = { heavy: 12, light: 5 };

/** What a run takes from the weather where the project leaves it blank. */
export interface Conditions {
  /** The hours of the year that are reported, from 0. They may wrap into January. */
  readonly hours: readonly number[];
  readonly airDensity: number;
  readonly startTemperature: number;
  readonly leadInDays: number;
}

export function conditionsOf(project: CheckedProject, weather: Weather): Conditions {
  const { firstMonth, firstDay, days, walls, waterWalls } = project;
  const last = DAYS_IN_MONTH[firstMonth - 1];
  if (firstDay > last) {
    refuse(
      {
        en: `${firstDay} is not allowed; month ${firstMonth} has ${last} days`,
        es: `${firstDay} no es válido; el mes ${firstMonth} tiene ${last} días`,
      },
      "firstDay",
    );
  }
  const first = MONTH_STARTS[firstMonth - 1] + 24 * (firstDay - 1);
  const hours = Array.from({ length: 24 * days }, (_, passed) => (first + passed) % HOURS_IN_YEAR);
  const weight = walls.length + waterWalls.length > 0 ? "heavy" : "light";
  return {
    hours,
    airDensity: project.airDensity ?? airDensity({ altitude: weather.site.elevation }),
    startTemperature:
      project.startTemperature ?? mean(hours.map((hour) => weather.temperature[hour])),
    leadInDays: project.leadInDays ?? LEAD_IN_DAYS[weight],
  };
}
