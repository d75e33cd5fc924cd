import { daysFromEpoch, sunPosition, type SunPosition } from "../physics/sun";
import { MONTH_STARTS } from "./calendar";
import type { Site } from "./weather";

/** 1 January 2002 as an Excel serial. A typical year has no date; this one is mid-way between leap days. */
const YEAR_START = 37257;

/** 1 January is day 1. */
export const dayOfHour = (hour: number): number => Math.floor(hour / 24) + 1;

/** Hours by which the sun is ahead of its mean, by Spencer's series (1971). */
function equationOfTime(day: number): number {
  const angle = (2 * Math.PI * (day - 1)) / 365;
  const radians =
    0.0000075 +
    0.001868 * Math.cos(angle) -
    0.032077 * Math.sin(angle) -
    0.014615 * Math.cos(2 * angle) -
    0.040849 * Math.sin(2 * angle);
  return (12 / Math.PI) * radians;
}

const solarOffset = (site: Site, hour: number): number =>
  site.longitude / 15 + equationOfTime(dayOfHour(hour));

/** Summer time is taken to run from April to October. */
export function hoursAhead({ ahead }: Site, hour: number): number {
  if (!ahead) return 0;
  return hour >= MONTH_STARTS[3] && hour < MONTH_STARTS[10] ? ahead.summer : ahead.winter;
}

/** Hours from UTC of the time that this hour of the year is written in. */
const utcOffset = (site: Site, hour: number): number =>
  (site.solarTime ? solarOffset(site, hour) : site.timeZone) + hoursAhead(site, hour);

/** The sun at the middle of an hour of the year, counted from 0, plus `shift` hours. */
export function sunInHour(site: Site, hour: number, shift: number): SunPosition {
  const days = daysFromEpoch(YEAR_START + (hour + 0.5 + shift) / 24, utcOffset(site, hour));
  return sunPosition(site.latitude, site.longitude, days);
}

/** Solar time at the start of an hour of the year: 12 at noon. It may lie outside 0 to 24. */
export const solarHour = (site: Site, hour: number): number =>
  (hour % 24) + solarOffset(site, hour) - utcOffset(site, hour);
