import { fold, type StepValue } from "../formula";

const NOISE = 1e-9;
/** However few digits a figure has, it is not "the same" from further off than this share. */
const COARSEST = 0.02;
/** A cause is named only if it gives the figure this closely, so that chance seldom does. */
const COARSEST_FOR_A_CAUSE = 0.005;

/** Half a unit in the last digit that the figure shows: 0.05 for 27.5. */
function roundingOf(figure: number): number {
  const [digits, exponent] = Number(figure.toPrecision(12)).toExponential().split("e");
  const decimals = (digits.split(".")[1]?.length ?? 0) - Number(exponent);
  return 0.5 * 10 ** -Math.max(0, decimals);
}

function isWithin(mine: StepValue, value: StepValue, coarsest: number): boolean {
  if (typeof mine !== "number" || typeof value !== "number")
    return fold(String(mine)) === fold(String(value));
  const size = Math.abs(value);
  return Math.abs(mine - value) <= Math.min(roundingOf(mine), coarsest * size) + NOISE * (1 + size);
}

/** Whether a figure is the value, to the digits that it was written with. */
export const agrees = (mine: StepValue, value: StepValue): boolean =>
  isWithin(mine, value, COARSEST);

/** Whether a value accounts for a figure. A letter, a verdict or a 0 comes about in too many ways. */
export const accountsFor = (mine: StepValue, value: StepValue): boolean =>
  typeof mine === "number" && mine !== 0 && isWithin(mine, value, COARSEST_FOR_A_CAUSE);

/** Whether a figure is the value with no rounding at all. */
export const isSame = (mine: StepValue, value: StepValue): boolean => isWithin(mine, value, 0);
