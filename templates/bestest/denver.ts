import { mean, smallest, largest } from "../../functions/formula";
import type { Weather, WeatherSeries } from "../../functions/weather/weather";

const SITE = { latitude: 39.83, longitude: -104.65, timeZone: -7, elevation: 1650 };

/** The annual means of the file 725650TYCST.epw, and its extreme temperatures. */
const MEANS: Partial<Record<WeatherSeries, number>> = {
  temperature: 10.8753,
  pressure: 83460.1,
  globalHorizontal: 190.664,
  directNormal: 225.751,
  diffuseHorizontal: 63.5218,
  skyInfrared: 310.026,
  windSpeed: 3.91653,
};
const EXTREMES = { lowest: -19.4, highest: 40 };

const agrees = (value: number, expected: number): boolean => Math.abs(value / expected - 1) < 0.001;

/** Whether this is the standard's year. A file's name proves nothing, so its contents decide. */
export function isStandardYear(weather: Weather): boolean {
  return (
    Object.entries(SITE).every(([key, value]) =>
      agrees(weather.site[key as keyof typeof SITE], value),
    ) &&
    Object.entries(MEANS).every(([series, value]) =>
      agrees(mean(weather[series as WeatherSeries]), value),
    ) &&
    agrees(smallest(weather.temperature), EXTREMES.lowest) &&
    agrees(largest(weather.temperature), EXTREMES.highest)
  );
}
