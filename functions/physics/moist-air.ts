// ASHRAE Handbook, Fundamentals. Temperatures are in °C, pressures in Pa, and humidity ratios in kg
// of water per kg of dry air.
import { bisect } from "./bisect";

export const ZERO_CELSIUS = 273.15;
export const SEA_LEVEL_PRESSURE = 101325;
export const TRIPLE_POINT = 0.01;

/** The range of the saturation curve. */
export const COLDEST = -100;
export const HOTTEST = 200;

const MOLAR_MASS_RATIO = 0.621945;
const TOLERANCE = 1e-7;

/** Over ice up to the triple point, and over water above it. */
export function saturationPressure(temperature: number): number {
  const k = temperature + ZERO_CELSIUS;
  return Math.exp(
    temperature <= TRIPLE_POINT
      ? -5674.5359 / k +
          6.3925247 +
          k * (-9.677843e-3 + k * (6.2215701e-7 + k * (2.0747825e-9 - k * 9.484024e-13))) +
          4.1635019 * Math.log(k)
      : -5800.2206 / k +
          1.3914993 +
          k * (-0.048640239 + k * (4.1764768e-5 - k * 1.4452093e-8)) +
          6.5459673 * Math.log(k),
  );
}

export const humidityRatio = (vapourPressure: number, pressure: number): number =>
  (MOLAR_MASS_RATIO * vapourPressure) / (pressure - vapourPressure);

export const vapourPressureOf = (ratio: number, pressure: number): number =>
  (pressure * ratio) / (MOLAR_MASS_RATIO + ratio);

/** kJ per kg of dry air. */
export const enthalpy = (temperature: number, ratio: number): number =>
  1.006 * temperature + ratio * (2501 + 1.86 * temperature);

/** kg of moist air per m³. */
export const airDensity = (temperature: number, ratio: number, pressure: number): number =>
  (pressure * (1 + ratio)) / (287.042 * (temperature + ZERO_CELSIUS) * (1 + 1.607858 * ratio));

/** In the standard atmosphere, at an altitude in metres. */
export const pressureAtAltitude = (altitude: number): number =>
  SEA_LEVEL_PRESSURE * (1 - 2.25577e-5 * altitude) ** 5.2559;

/** The frost point below 0 °C. Air too dry for the curve gives `COLDEST`. */
export const dewPoint = (vapourPressure: number): number =>
  bisect((t) => saturationPressure(t) - vapourPressure, COLDEST, HOTTEST, TOLERANCE);

function ratioAtWetBulb(temperature: number, bulb: number, pressure: number): number {
  const saturation = saturationPressure(bulb);
  if (saturation >= pressure) return Infinity; // the bulb would boil
  const saturated = humidityRatio(saturation, pressure);
  const cooling = 1.006 * (temperature - bulb);
  return bulb >= 0
    ? ((2501 - 2.326 * bulb) * saturated - cooling) / (2501 + 1.86 * temperature - 4.186 * bulb)
    : ((2830 - 0.24 * bulb) * saturated - cooling) / (2830 + 1.86 * temperature - 2.1 * bulb);
}

/** Near 0 °C both a wet and an iced bulb can balance; this is then the wet one. */
export function wetBulb(temperature: number, ratio: number, pressure: number): number {
  const excess = (bulb: number): number => ratioAtWetBulb(temperature, bulb, pressure) - ratio;
  return temperature >= 0 && excess(0) <= 0
    ? bisect(excess, 0, temperature, TOLERANCE)
    : bisect(excess, COLDEST - 1, Math.min(temperature, 0), TOLERANCE);
}
