import { HOURS_IN_YEAR } from "../../../weather/weather";
import { HOTEL_OCCUPANCY, REFERENCE_USES, type Use } from "../tables/reference";

const YEAR = Array.from({ length: 365 }, (_, day) => day);

/**
 * Annex A gives a number of days and no calendar. Weekdays are taken first, then Saturdays, then
 * Sundays, the last kind spread evenly over a year that starts on a Monday.
 */
function occupiedDays(count: number): Set<number> {
  const taken = new Set<number>();
  for (const weekdays of [[0, 1, 2, 3, 4], [5], [6]]) {
    const days = YEAR.filter((day) => weekdays.includes(day % 7));
    const wanted = Math.min(days.length, count - taken.size);
    for (let i = 0; i < wanted; i++) taken.add(days[Math.floor((i * days.length) / wanted)]);
  }
  return taken;
}

/** The share of its people, lights and equipment that a use has in each hour of the year. */
export function occupancyOf(use: Use, startHour: number): number[] {
  if (use === "hotel") return Array<number>(HOURS_IN_YEAR).fill(HOTEL_OCCUPANCY);
  const { hours, days } = REFERENCE_USES[use];
  const shares = Array<number>(HOURS_IN_YEAR).fill(0);
  for (const day of occupiedDays(days)) {
    for (let hour = 0; hour < hours; hour++)
      shares[(24 * day + startHour + hour) % HOURS_IN_YEAR] = 1;
  }
  return shares;
}
