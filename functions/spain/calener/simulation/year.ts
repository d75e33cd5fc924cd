import { mean } from "../../../formula";
import type { Series } from "../../../simulation";
import { MONTH_STARTS } from "../../../weather/calendar";
import { HOURS_IN_YEAR, type Weather } from "../../../weather/weather";
import { dayProfile, type Day, type DayProfile, type ProfileName } from "../tables/profiles";
import type { Space } from "./project";

/** The year starts on a Monday, and Sunday is its only holiday. */
const WEEK: readonly Day[] = [...Array<Day>(5).fill("weekday"), "saturday", "holiday"];

/** June to September. */
export const inSummer = (hour: number): boolean =>
  hour >= MONTH_STARTS[5] && hour < MONTH_STARTS[9];
export const atNight = (hour: number): boolean => hour % 24 < 8;

export function yearOf(valueAt: (hour: number) => number): Float64Array {
  const values = new Float64Array(HOURS_IN_YEAR);
  for (let hour = 0; hour < HOURS_IN_YEAR; hour++) values[hour] = valueAt(hour);
  return values;
}

const weekOf = (profile: ProfileName, quantity: keyof DayProfile): number[] =>
  WEEK.flatMap((day) => dayProfile(profile, day)[quantity] ?? []);

/** A profile's value at each hour of the year, whatever the season. */
export function profileAt(
  profile: ProfileName,
  quantity: keyof DayProfile,
): (hour: number) => number {
  const week = weekOf(profile, quantity);
  return (hour) => week[hour % week.length];
}

/** The W/m² that the profile's lighting values multiply. */
export const lightingScale = ({ profile, lighting = 0 }: Space): number =>
  profile === "residential" ? 1 : lighting;

/** The lighting profile, less what daylight control saves. */
export function lightingAt(
  profile: ProfileName,
  saving: number,
  weather: Weather,
): (hour: number) => number {
  const lit = profileAt(profile, "lighting");
  return (hour) => lit(hour) * (weather.globalHorizontal[hour] > 0 ? 1 - saving : 1);
}

/** The week's mean W/m² of people, lighting and equipment. */
export function meanGains(space: Space): number {
  const { profile } = space;
  if (profile === "uninhabited") return 0;
  const meanOf = (quantity: keyof DayProfile): number => mean(weekOf(profile, quantity));
  return meanOf("sensible") + meanOf("equipment") + meanOf("lighting") * lightingScale(space);
}

/** Hourly series for the engine, each made once. */
export class SeriesBook {
  private readonly byKey = new Map<string, Series>();

  /** The name of the series that `key` identifies. */
  name(key: readonly unknown[], make: () => (hour: number) => number): string {
    const id = key.join();
    const series = this.byKey.get(id) ?? {
      name: `LIDER ${this.byKey.size + 1}`,
      values: yearOf(make()),
    };
    this.byKey.set(id, series);
    return series.name;
  }

  get all(): Series[] {
    return [...this.byKey.values()];
  }
}
