// The saturation curve of ISO 13788, in °C and Pa: over water from 0 °C, and over ice below.
import { silent, type Step } from "../formula";
import { ISO_13788 } from "./source";

const AT_ZERO = 610.5;
const OVER_WATER = [17.269, 237.3] as const;
const OVER_ICE = [21.875, 265.5] as const;
const source = ISO_13788.clause("E.1");

/** `symbols` name the pressure and the temperature in the working. */
export function isoSaturation(θ: number, step: Step = silent, [p, t] = ["ps", "t"]): number {
  const [a, b] = θ >= 0 ? OVER_WATER : OVER_ICE;
  const value = AT_ZERO * Math.exp((a * θ) / (b + θ));
  return step.active
    ? step(`${p} = ${AT_ZERO}·exp(${a}·${t}/(${b} + ${t}))`, value, "Pa", { source })
    : value;
}

/** The temperature at which a vapour pressure saturates the air. */
export function isoSaturationTemperature(
  pressure: number,
  step: Step,
  [p, t]: readonly [string, string],
): number {
  const [a, b] = pressure >= AT_ZERO ? OVER_WATER : OVER_ICE;
  const [log, shown] = [Math.log(pressure / AT_ZERO), `ln(${p}/${AT_ZERO})`];
  return step(`${t} = ${b}·${shown}/(${a} − ${shown})`, (b * log) / (a - log), "°C", { source });
}
