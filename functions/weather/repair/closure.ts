// The three irradiances "close" when global = direct normal · cos(zenith) + diffuse.
import { clamp, mean, sum, type Text } from "../../formula";
import { cosDegrees } from "../../physics/angles";
import { LOWEST_BEAM_ZENITH } from "../../physics/sky";
import { extraterrestrialIrradiance } from "../../physics/sun";
import type { IRRADIANCES } from "../quantities";
import { dayOfHour, sunInHour } from "../sun-path";
import type { Weather } from "../weather";

export type Radiation = Pick<Weather, "site" | "sunTimeShift" | (typeof IRRADIANCES)[number]>;

/** Shifts are tried in quarters of an hour up to 1.5 h either way, then in twentieths. */
const COARSE_SHIFTS = Array.from({ length: 13 }, (_, step) => (step - 6) / 4);
const FINE_STEPS = [-0.15, -0.1, -0.05, 0, 0.05, 0.1, 0.15];
const SMALLEST_SHIFT = 0.1;
const LARGEST_SHIFT = 1.5;
/** W/m², root mean square: a shift is believed only if it closes the sum this well. */
const CLOSES_WITHIN = 10;
const MOST_SAMPLED = 700;
const FEWEST_SAMPLED = 100;
/** Of the year's global radiation. */
const CLOSURE_TOLERANCE = 0.03;

/** Beam plus diffuse on the horizontal. */
export function componentSum(radiation: Radiation, hour: number): number {
  const { site, sunTimeShift, directNormal, diffuseHorizontal } = radiation;
  const { zenith } = sunInHour(site, hour, sunTimeShift);
  return directNormal[hour] * Math.max(0, cosDegrees(zenith)) + diffuseHorizontal[hour];
}

/** The direct normal irradiance that puts `beam` on the horizontal, as far as the sun can. */
export function normalBeam(beam: number, zenith: number, hour: number): number {
  if (Number.isNaN(beam)) return NaN;
  if (zenith > LOWEST_BEAM_ZENITH) return 0;
  return clamp(beam / cosDegrees(zenith), 0, extraterrestrialIrradiance(dayOfHour(hour)));
}

export interface SunTime {
  /** Hours from mid-hour at which the sum closes clearly better than at mid-hour itself, or 0. */
  readonly shift: number;
  /** Whether it then closes well enough to be believed. */
  readonly closes: boolean;
}

export function findSunTime(radiation: Omit<Radiation, "sunTimeShift">): SunTime {
  const { globalHorizontal, directNormal, diffuseHorizontal } = radiation;
  const sunny = [...directNormal.keys()].filter(
    (hour) => directNormal[hour] > 0 && globalHorizontal[hour] + diffuseHorizontal[hour] >= 0,
  );
  if (sunny.length < FEWEST_SAMPLED) return { shift: 0, closes: false };
  const every = Math.ceil(sunny.length / MOST_SAMPLED);
  const hours = sunny.filter((_, index) => index % every === 0);

  function errorAt(sunTimeShift: number): number {
    const shifted = { ...radiation, sunTimeShift };
    return Math.sqrt(mean(hours.map((h) => (componentSum(shifted, h) - globalHorizontal[h]) ** 2)));
  }
  const bestOf = (shifts: readonly number[]): { shift: number; error: number } =>
    shifts
      .filter((shift) => Math.abs(shift) <= LARGEST_SHIFT)
      .map((shift) => ({ shift, error: errorAt(shift) }))
      .reduce((best, each) => (each.error < best.error ? each : best));

  const coarse = bestOf(COARSE_SHIFTS).shift;
  const { shift, error } = bestOf(FINE_STEPS.map((step) => Number((coarse + step).toFixed(2))));
  const isClear = error < errorAt(0) / 2 && Math.abs(shift) >= SMALLEST_SHIFT;
  return { shift: isClear ? shift : 0, closes: error <= CLOSES_WITHIN };
}

/** A warning if the year's beam and diffuse miss its global. `rebuildBeam` is the remedy. */
export function closureWarning(radiation: Radiation): Text | undefined {
  const { globalHorizontal } = radiation;
  const global = Math.round(sum(globalHorizontal) / 1000);
  const parts = Math.round(
    sum(globalHorizontal, (_, hour) => componentSum(radiation, hour)) / 1000,
  );
  if (Math.abs(parts - global) <= CLOSURE_TOLERANCE * global) return undefined;
  return {
    en: `The radiation does not add up: beam plus diffuse is ${parts} kWh/m² against a global of ${global}. It was kept; you can have Termo rebuild the beam from global and diffuse.`,
    es: `La radiación no cuadra: directa más difusa suman ${parts} kWh/m² frente a una global de ${global}. Se mantiene; Termo puede reconstruir la directa con la global y la difusa.`,
    pt: `A radiação não fecha: direta mais difusa somam ${parts} kWh/m² contra uma global de ${global}. Manteve-se; o Termo pode reconstruir a direta com a global e a difusa.`,
  };
}

/** The same year with global kept, and the direct normal that makes it close in every hour. */
export function rebuildBeam(weather: Weather): Weather {
  const { site, sunTimeShift, globalHorizontal } = weather;
  const directNormal = new Float64Array(globalHorizontal.length);
  // What a low sun cannot give as beam stays diffuse.
  const diffuseHorizontal = globalHorizontal.map((global, hour) => {
    const { zenith } = sunInHour(site, hour, sunTimeShift);
    directNormal[hour] = normalBeam(global - weather.diffuseHorizontal[hour], zenith, hour);
    return Math.max(0, global - directNormal[hour] * cosDegrees(zenith));
  });
  const [before, after] = [weather.directNormal, directNormal].map((values) =>
    Math.round(sum(values) / 1000),
  );
  const warning = closureWarning(weather);
  const repairs = [
    ...weather.repairs.filter(({ en }) => en !== warning?.en),
    {
      en: `Direct normal: rebuilt from global and diffuse, from ${before} to ${after} kWh/m².`,
      es: `Directa normal: se reconstruyó con la global y la difusa, de ${before} a ${after} kWh/m².`,
      pt: `Direta normal: reconstruiu-se com a global e a difusa, de ${before} para ${after} kWh/m².`,
    },
  ];
  return { ...weather, directNormal, diffuseHorizontal, repairs };
}
