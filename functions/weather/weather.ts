import type { Text } from "../formula";

export const HOURS_IN_YEAR = 8760;

export interface Site {
  readonly name: string;
  /** Degrees, north positive. */
  readonly latitude: number;
  /** Degrees, east positive. */
  readonly longitude: number;
  /** Hours from UTC of the standard time that the year is written in. */
  readonly timeZone: number;
  /** Metres. */
  readonly elevation: number;
  /** The year is written in apparent solar time, with the sun highest at 12:00, not in standard time. */
  readonly solarTime?: boolean;
  /** Whole hours by which the year was put later than that time. See `inClockTime`. */
  readonly ahead?: { readonly winter: number; readonly summer: number };
}

/** The hourly series of a year, with their units. */
export const WEATHER_UNITS = {
  temperature: "°C",
  dewPoint: "°C",
  pressure: "Pa",
  globalHorizontal: "W/m²",
  directNormal: "W/m²",
  diffuseHorizontal: "W/m²",
  skyInfrared: "W/m²",
  windSpeed: "m/s",
  windDirection: "°",
} as const;

export type WeatherSeries = keyof typeof WEATHER_UNITS;

/**
 * A complete year of 8,760 hours, with no missing value. Index 0 is the hour that ends at 01:00 on
 * 1 January, standard time. Irradiances are means over the hour; the rest are readings at its end.
 * It is plain data, so it can be posted to a worker.
 */
export interface Weather extends Readonly<Record<WeatherSeries, Float64Array>> {
  readonly site: Site;
  /** The file's name, or what the year was made from. */
  readonly origin: string;
  /** Made from monthly normals, not measured. Results must say so. */
  readonly synthetic: boolean;
  /** Hours to add to mid-hour to get the time of the sun that the irradiances agree with. */
  readonly sunTimeShift: number;
  /** Everything that was mended, assumed or found doubtful on reading. */
  readonly repairs: readonly Text[];
}

export const SERIES = Object.keys(WEATHER_UNITS) as WeatherSeries[];

export function seriesFrom<T>(make: (name: WeatherSeries) => T): Record<WeatherSeries, T> {
  return Object.fromEntries(SERIES.map((name) => [name, make(name)])) as Record<WeatherSeries, T>;
}
