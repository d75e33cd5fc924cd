import {
  inLanguage,
  largest,
  mean,
  quantity,
  refuse,
  round,
  smallest,
  sum,
  text,
  type AnyArgument,
  type Bounds,
  type Language,
} from "../../functions/formula";
import { dateOfHour, MONTH_STARTS } from "../../functions/weather/calendar";
import { HOURS_IN_YEAR, type Weather, type WeatherSeries } from "../../functions/weather/weather";
import type { Outputs, ValuesRead } from "../language";
import { SERIES } from "./sheets";

const within = (bounds: Bounds): ReturnType<typeof quantity> =>
  quantity({ label: { en: "" }, ...bounds });
const words = text({ label: { en: "" } }).optional();

/** The stored year can be edited or pasted over, so it is checked as any input is. */
export const WEATHER_READS = {
  weatherOrigin: words,
  weatherSite: words,
  weatherLatitude: within({ min: -90, max: 90 }),
  weatherLongitude: within({ min: -180, max: 180 }),
  weatherTimeZone: within({ min: -12, max: 14 }),
  weatherElevation: within({ min: -500, max: 9000 }),
  weatherShift: within({ min: -1.5, max: 1.5 }).default(0),
  weatherHours: {
    temperature: within({ min: -70, max: 70 }),
    dewPoint: within({ min: -80, max: 70 }),
    pressure: within({ min: 31000, max: 120000 }),
    globalHorizontal: within({ min: 0, max: 2000 }),
    directNormal: within({ min: 0, max: 2000 }),
    diffuseHorizontal: within({ min: 0, max: 2000 }),
    skyInfrared: within({ min: 0, max: 1000 }),
    windSpeed: within({ min: 0, max: 40 }),
    windDirection: within({ min: 0, max: 360 }),
  } satisfies Record<WeatherSeries, AnyArgument>,
};

export function dateColumns(): Record<"month" | "day" | "hour", number[]> {
  const dates = Array.from({ length: HOURS_IN_YEAR }, (_, index) => dateOfHour(index));
  return {
    month: dates.map((date) => date.month),
    day: dates.map((date) => date.day),
    hour: dates.map((date) => date.hour),
  };
}

/** A figure for each month, from an hourly series. */
export function byMonth(series: ArrayLike<number>, figure: (hours: number[]) => number): number[] {
  const hours = Array.from(series);
  return MONTH_STARTS.slice(1).map((end, month) => figure(hours.slice(MONTH_STARTS[month], end)));
}

const NO_REPAIRS = { en: "None", es: "Ninguna", pt: "Nenhuma" };

/** A year as its sheets hold it. */
export function weatherOutputs(weather: Weather, language: Language): Outputs {
  const { site, temperature } = weather;
  const repairs = weather.repairs.length > 0 ? weather.repairs : [NO_REPAIRS];
  const hourly = SERIES.map((name) => [
    name,
    Array.from(weather[name], (value) => round(value, 3)),
  ]);
  return {
    weatherOrigin: weather.origin,
    weatherSite: site.name,
    weatherLatitude: site.latitude,
    weatherLongitude: site.longitude,
    weatherTimeZone: site.timeZone,
    weatherElevation: site.elevation,
    weatherShift: weather.sunTimeShift,
    weatherRepairs: repairs.map((repair) => inLanguage(repair, language)).join("\n"),
    weatherMonths: {
      mean: byMonth(temperature, mean),
      lowest: byMonth(temperature, smallest),
      highest: byMonth(temperature, largest),
      global: byMonth(weather.globalHorizontal, (hours) => sum(hours) / 1000),
      wind: byMonth(weather.windSpeed, mean),
    },
    weatherHours: { ...dateColumns(), ...(Object.fromEntries(hourly) as Record<string, number[]>) },
  };
}

export function weatherFromSheets(values: ValuesRead<typeof WEATHER_READS>): Weather {
  const hours = values.weatherHours;
  if (hours.length !== HOURS_IN_YEAR) {
    refuse(
      {
        en: `has ${hours.length} hours; expected ${HOURS_IN_YEAR}`,
        es: `tiene ${hours.length} horas; se esperan ${HOURS_IN_YEAR}`,
        pt: `tem ${hours.length} horas; esperam-se ${HOURS_IN_YEAR}`,
      },
      "weatherHours",
    );
  }
  const series = SERIES.map((name) => [name, Float64Array.from(hours, (hour) => hour[name])]);
  return {
    ...(Object.fromEntries(series) as Record<WeatherSeries, Float64Array>),
    site: {
      name: values.weatherSite ?? "",
      latitude: values.weatherLatitude,
      longitude: values.weatherLongitude,
      timeZone: values.weatherTimeZone,
      elevation: values.weatherElevation,
    },
    origin: values.weatherOrigin ?? "",
    synthetic: false,
    sunTimeShift: values.weatherShift,
    repairs: [],
  };
}
