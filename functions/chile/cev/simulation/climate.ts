import { mean } from "../../../formula";
import { cosDegrees } from "../../../physics/angles";
import { DAYS_IN_MONTH, MONTH_STARTS } from "../../../weather/calendar";
import { sunInHour } from "../../../weather/sun-path";
import { seriesFrom, type Weather } from "../../../weather/weather";
import { LOWEST_SUN } from "../irradiation";
import { CLIMATES } from "../tables/climates";
import { FIRST_SOLAR_HOUR, SOLAR_DAYS } from "../tables/solar-days";
import { ZONE_D_DAYS } from "../tables/zone-d-days";

export const HOURS = Array.from({ length: 24 }, (_, hour) => hour);

/** A year in which each month repeats one day. Months and hours count from 0. */
export function yearOf(valueAt: (month: number, hour: number) => number): Float64Array {
  return Float64Array.from(
    DAYS_IN_MONTH.flatMap((days, month) =>
      Array<number[]>(days)
        .fill(HOURS.map((hour) => valueAt(month, hour)))
        .flat(),
    ),
  );
}

/** The official engine runs one mean day a month, so any year is averaged to that. */
export function meanDays(weather: Weather): Weather {
  const series = seriesFrom((name) =>
    yearOf((month, hour) =>
      mean(
        Array.from(
          { length: DAYS_IN_MONTH[month] },
          (_, day) => weather[name][MONTH_STARTS[month] + 24 * day + hour],
        ),
      ),
    ),
  );
  return { ...weather, ...series };
}

function beamShare(month: number, hour: number): number {
  const { beam, diffuse } = SOLAR_DAYS.D[month];
  const index = hour + 0.5 - FIRST_SOLAR_HOUR;
  return beam[index] > 0 ? beam[index] / (beam[index] + diffuse[index]) : 0;
}

/**
 * The official days of zone D. They hold temperature and sun, and the model feels nothing else, so
 * `filler` supplies the other series. The zone's solar profile splits beam from diffuse.
 */
export function zoneDDays(filler: Weather): Weather {
  const site = { ...filler.site, latitude: CLIMATES.D.latitude, solarTime: true };
  const globalHorizontal = yearOf((month, hour) => ZONE_D_DAYS[month].global[hour]);
  const sunHeight = globalHorizontal.map((_, hour) => cosDegrees(sunInHour(site, hour, 0).zenith));
  const beam = yearOf(beamShare).map((share, hour) =>
    sunHeight[hour] > LOWEST_SUN ? share * globalHorizontal[hour] : 0,
  );
  return {
    ...filler,
    site,
    sunTimeShift: 0,
    temperature: yearOf((month, hour) => ZONE_D_DAYS[month].temperature[hour]),
    globalHorizontal,
    directNormal: beam.map((value, hour) => value && value / sunHeight[hour]),
    diffuseHorizontal: beam.map((value, hour) => globalHorizontal[hour] - value),
  };
}
