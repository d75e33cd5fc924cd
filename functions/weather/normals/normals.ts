import { mean, sum } from "../../formula";
import { MONTH_STARTS } from "../calendar";
import type { Site, Weather } from "../weather";

export interface MonthNormals {
  /** Mean dry bulb, °C. */
  readonly temperature: number;
  /** The mean of each day's highest less lowest dry bulb, K. */
  readonly range: number;
  /** The month's global irradiation on the horizontal, kWh/m². */
  readonly global: number;
  /** °C. */
  readonly dewPoint: number;
  /** m/s. */
  readonly wind: number;
  /** The standard deviation of the daily mean dry bulb, K. Estimated if omitted. */
  readonly spread?: number;
}

export interface Normals {
  readonly site: Site;
  /** Whose figures they are. */
  readonly origin: string;
  /** January to December. */
  readonly months: readonly MonthNormals[];
}

export function standardDeviation(values: readonly number[]): number {
  const centre = mean(values);
  return Math.sqrt(mean(values.map((value) => (value - centre) ** 2)));
}

/** The normals of a year of hours. */
export function normalsOf(weather: Weather): Normals {
  const months = MONTH_STARTS.slice(1).map((end, month) => {
    const within = (series: Float64Array): Float64Array =>
      series.subarray(MONTH_STARTS[month], end);
    const temperature = within(weather.temperature);
    const days = Array.from({ length: temperature.length / 24 }, (_, day) =>
      temperature.subarray(24 * day, 24 * day + 24),
    );
    return {
      temperature: mean(temperature),
      range: mean(days.map((day) => Math.max(...day) - Math.min(...day))),
      global: sum(within(weather.globalHorizontal)) / 1000,
      dewPoint: mean(within(weather.dewPoint)),
      wind: mean(within(weather.windSpeed)),
      spread: standardDeviation(days.map(mean)),
    };
  });
  return { site: weather.site, origin: weather.origin, months };
}
