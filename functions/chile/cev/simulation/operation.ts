import { sum } from "../../../formula";
import type { Building } from "../../../simulation";
import type { Weather } from "../../../weather/weather";
import { fmin } from "../air";
import { CLIMATES } from "../tables/climates";
import { comfort, neutralTemperature } from "../zones";
import { yearOf } from "./climate";
import type { Dwelling } from "./dwelling";
import { GROUND, HOME } from "./envelope";

/** W from each person, from hour 0. Inferred from the run stored in PBTD 02, as are the rates below. */
const PERSON = [
  82, 82, 82, 82, 82, 82, 65.6, 78.72, 39.36, 24.6, 24.6, 24.6, 24.6, 24.6, 24.6, 24.6, 29.52, 49.2,
  49.2, 73.8, 88.56, 98.4, 82, 82,
];
const TIMES_FMIN = 1.35;
const AIRING_RATE = 3;

/** W/m² of sun below which the lights are on. The official daylight model is not published. */
const DUSK = 50;

export const isNight = (hour: number): boolean => hour >= 22 || hour <= 6;
const isWinter = (month: number): boolean => month >= 4 && month <= 8;

/** The year's lighting, spread over the dark waking hours. In W. */
function lightsOf({ lighting }: Dwelling, { globalHorizontal }: Weather): Float64Array {
  const on = globalHorizontal.map((sun, hour) => Number(sun < DUSK && !isNight(hour % 24)));
  const power = (1000 * lighting) / Math.max(1, sum(on));
  return on.map((isOn) => isOn * power);
}

/** The zone with its people, lights, air and, if conditioned, set points. */
export function operationOf(dwelling: Dwelling, weather: Weather, conditioned: boolean): Building {
  const { zone, area, volume, bedrooms, infiltration, fans } = dwelling;
  const means = CLIMATES[zone].mean;
  const leakage = (month: number): number =>
    isWinter(month) ? infiltration.winter : infiltration.summer;
  const natural = TIMES_FMIN * fmin({ area, volume, bedrooms });
  const series = {
    [GROUND]: yearOf((month) => means[month]),
    heating: yearOf((month, hour) =>
      comfort({ zone, month: month + 1, limit: isNight(hour) ? "heat_night" : "heat_day" }),
    ),
    cooling: yearOf((month) => comfort({ zone, month: month + 1, limit: "cool" })),
    airingFrom: yearOf((month) => (isWinter(month) ? NaN : neutralTemperature(means[month]))),
    people: yearOf((_, hour) => PERSON[hour]),
    lights: lightsOf(dwelling, weather),
    leakage: yearOf(leakage),
    ventilation: yearOf((month) => fans?.rate ?? Math.max(0, natural - leakage(month))),
  };
  return {
    series: Object.entries(series).map(([name, values]) => ({ name, values })),
    zones: [
      {
        name: HOME,
        volume,
        floorArea: area,
        infiltration: "leakage",
        ...(conditioned && { heating: "heating", cooling: "cooling" }),
      },
    ],
    gains: [
      { zone: HOME, sensible: bedrooms + 1, schedule: "people" },
      { zone: HOME, sensible: 1, schedule: "lights" },
    ],
    rules: [{ name: "airing", indoorAbove: "airingFrom", coolerOutside: true }],
    ventilation: [
      { zone: HOME, flow: volume, schedule: "ventilation", recovery: fans?.recovery },
      { zone: HOME, flow: AIRING_RATE * volume, when: "airing" },
    ],
  };
}
