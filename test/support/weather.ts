import { HOURS_IN_YEAR } from "../../functions/weather/weather";

/** A year in which nothing changes but what `hourly` says: a number, or a function of the hour. */
export function steadyYear(hourly = {}, site = {}) {
  const series = {
    ...{ temperature: 10, dewPoint: 0, pressure: 101325, skyInfrared: 300 },
    ...{
      globalHorizontal: 0,
      directNormal: 0,
      diffuseHorizontal: 0,
      windSpeed: 0,
      windDirection: 0,
    },
    ...hourly,
  };
  const fill = (value) =>
    Float64Array.from({ length: HOURS_IN_YEAR }, (_, hour) =>
      typeof value === "function" ? value(hour) : value,
    );
  return {
    ...Object.fromEntries(Object.entries(series).map(([name, value]) => [name, fill(value)])),
    site: { name: "Test", latitude: 40, longitude: 0, timeZone: 0, elevation: 0, ...site },
    ...{ origin: "steady", synthetic: false, sunTimeShift: 0, repairs: [] },
  };
}
