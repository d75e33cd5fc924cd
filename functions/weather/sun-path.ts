import { daysFromEpoch, sunPosition, type SunPosition } from "../physics/sun";
import type { Site } from "./weather";

/** 1 January 2002 as an Excel serial. A typical year has no date; this one is mid-way between leap days. */
const YEAR_START = 37257;

/** The sun at the middle of an hour of the year, counted from 0, plus `shift` hours. */
export function sunInHour(site: Site, hour: number, shift: number): SunPosition {
  const days = daysFromEpoch(YEAR_START + (hour + 0.5 + shift) / 24, site.timeZone);
  return sunPosition(site.latitude, site.longitude, days);
}

/** 1 January is day 1. */
export const dayOfHour = (hour: number): number => Math.floor(hour / 24) + 1;
