import { clamp, largest, mean, round, smallest, sum } from "../../../formula";
import { humidityRatio, saturationPressure } from "../../../physics/moist-air";
import type { Weather } from "../../../weather";

export interface ClimateFigures {
  readonly hdh: number;
  readonly cdh: number;
  readonly dgh: number;
  readonly dailyRange: number;
}

/** What the load limits of NCC 2022, Specification 44, need of a year of weather. */
export function climateFigures(weather: Weather): ClimateFigures {
  const { dewPoint, pressure } = weather;
  // NatHERS days run from 0:00 to 23:00, and a year's first reading is at 1:00.
  const temperature = weather.temperature.map(
    (_, hour, year) => year[(hour + year.length - 1) % year.length],
  );
  const january = mean(temperature.subarray(0, 31 * 24));
  const neutral = clamp(round(17.8 + 0.31 * january, 1), 22.5, 28.5);
  const grams = (dew: number, hour: number): number =>
    1000 * humidityRatio(saturationPressure(dew), pressure[hour]);
  const days = Array.from({ length: 365 }, (_, day) =>
    temperature.subarray(24 * day, 24 * day + 24),
  );
  return {
    hdh: sum(temperature, (air) => Math.max(0, 15 - air)),
    cdh: sum(temperature, (air) => Math.max(0, air - neutral)),
    dgh: sum(dewPoint, (dew, hour) => Math.max(0, grams(dew, hour) - 15.7)),
    dailyRange: mean(days.map((day) => largest(day) - smallest(day))),
  };
}
