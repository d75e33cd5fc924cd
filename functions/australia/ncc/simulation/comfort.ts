import type { ValuesOf } from "../../../formula";
import { predictedMeanVote } from "../../../physics/comfort";
import type { HourlyResults } from "../../../simulation";
import { MONTH_STARTS } from "../../../weather/calendar";
import { HOURS_IN_YEAR } from "../../../weather/weather";
import { nonNegative, positive } from "../arguments";
import { yearOf } from "./operation";
import type { Space } from "./spaces";

/** The code leaves these to the modeller. */
export const OCCUPANTS = {
  met: positive("Metabolic rate", undefined, "met", { max: 4 }).default(1.2),
  summerClo: nonNegative("Clothing, October to March", undefined, "clo", { max: 2 }).default(0.6),
  winterClo: nonNegative("Clothing, April to September", undefined, "clo", { max: 2 }).default(0.9),
};

export type Occupants = ValuesOf<typeof OCCUPANTS>;

const AIR_SPEED = 0.05;
/** For a building whose moisture is not followed. */
const USUAL_HUMIDITY = 0.5;

export interface Comfort {
  readonly hours: number;
  readonly cold: number;
  readonly hot: number;
}

/** The hours with people in and the plant scheduled, and those with PMV below −1 and above 1. */
export function comfortOf(space: Space, hourly: HourlyResults, occupants: Occupants): Comfort {
  const [people, plant] = [yearOf(space.profile, "occupancy"), yearOf(space.profile, "hvac_on")];
  const counts = { hours: 0, cold: 0, hot: 0 };
  if (space.people.sensible === 0) return counts;
  for (let hour = 0; hour < HOURS_IN_YEAR; hour++) {
    if (!people[hour] || !plant[hour]) continue;
    const isWinter = hour >= MONTH_STARTS[3] && hour < MONTH_STARTS[9];
    const vote = predictedMeanVote({
      airTemperature: hourly.air[hour],
      radiantTemperature: 2 * hourly.operative[hour] - hourly.air[hour],
      airSpeed: AIR_SPEED,
      humidity: hourly.humidity?.[hour] ?? USUAL_HUMIDITY,
      met: occupants.met,
      clo: isWinter ? occupants.winterClo : occupants.summerClo,
    });
    counts.hours++;
    if (vote < -1) counts.cold++;
    if (vote > 1) counts.hot++;
  }
  return counts;
}
