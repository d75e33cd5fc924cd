import { cosDegrees } from "../../physics/angles";
import type { Checked, Settings } from "../building/building";
import type { Now } from "../now";

export const STEFAN_BOLTZMANN = 5.670374e-8;

/** A function from 0 up, tabulated for linear interpolation: powers dominate a step's cost. */
export function tabulate(
  curve: (x: number) => number,
  last: number,
  perUnit: number,
): Float64Array {
  return Float64Array.from({ length: last * perUnit + 2 }, (_, index) => curve(index / perUnit));
}

const FASTEST_WIND = 64;
const WINDWARD = tabulate((speed) => speed ** (2 * 0.89), FASTEST_WIND, 8);
const LEEWARD = tabulate((speed) => speed ** (2 * 0.617), FASTEST_WIND, 8);

/** The squares of the powers of the wind speed in DOE-2's forced convection. */
export function setWindTerms(now: Now): void {
  const position = now.windSpeed * 8;
  const index = Math.min(position | 0, FASTEST_WIND * 8);
  const beyond = position - index;
  now.windwardTerm = WINDWARD[index] + beyond * (WINDWARD[index + 1] - WINDWARD[index]);
  now.leewardTerm = LEEWARD[index] + beyond * (LEEWARD[index + 1] - LEEWARD[index]);
}

/** TARP's K in h = K·|ΔT|^⅓, for a face whose normal has this tilt: 0 looks up. */
export function naturalFactors(tilt: number): { warmer: number; cooler: number } {
  const level = Math.abs(cosDegrees(tilt));
  const [rising, stratified] = [9.482 / (7.238 - level), 1.81 / (1.382 + level)];
  return tilt < 90
    ? { warmer: rising, cooler: stratified }
    : { warmer: stratified, cooler: rising };
}

/** ASHRAE Handbook, Fundamentals, "Airflow around buildings": exponent and boundary layer, m. */
const TERRAINS = { sea: [0.1, 210], country: [0.14, 270], suburb: [0.22, 370], city: [0.33, 460] };
const LOWEST_WIND = 0.5;

/** The wind at a height on the site, for 1 m/s at 10 m over the station's open country. */
export function windAtHeight(terrain: Settings["terrain"], height: number): number {
  const [exponent, layer] = TERRAINS[terrain];
  return (270 / 10) ** 0.14 * (Math.max(height, LOWEST_WIND) / layer) ** exponent;
}

/** What multiplies the wind terms to give the square of DOE-2's forced coefficient. */
export function forcedFactors(wind: number): { windward: number; leeward: number } {
  return { windward: (3.26 * wind ** 0.89) ** 2, leeward: (3.55 * wind ** 0.617) ** 2 };
}

/** Walton's multipliers of forced convection. */
export const ROUGHNESS: Record<Checked<"constructions">["roughness"], number> = {
  "very-rough": 2.17,
  rough: 1.67,
  "medium-rough": 1.52,
  "medium-smooth": 1.13,
  smooth: 1.11,
  "very-smooth": 1,
};
