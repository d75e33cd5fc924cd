import { refuse } from "../../formula";
import { withinTurn } from "../../physics/angles";
import { LABELS, POSSIBLE, UNITS, type Quantity } from "../quantities";
import { fillMissing, type Draft } from "./draft";

/** In hours. A straight line across a longer gap would lose the shape of the day. */
export const LONGEST_GAP = 6;

/** The nearest hour with a value, forwards or backwards, unless it is too far or off the year. */
function neighbour(values: Float64Array, hour: number, direction: 1 | -1): number {
  let found = hour;
  while (Number.isNaN(values[found]) && Math.abs(found - hour) <= LONGEST_GAP) found += direction;
  return found;
}

function across(values: Float64Array, hour: number, isAngle: boolean): number {
  const [before, after] = [neighbour(values, hour, -1), neighbour(values, hour, 1)];
  if (after - before - 1 > LONGEST_GAP) return NaN;
  // At either end of the year the one neighbour is held.
  const [from, to] = [values[before] ?? values[after], values[after] ?? values[before]];
  const share = (hour - before) / (after - before);
  if (!isAngle) return from + share * (to - from);
  return withinTurn(from + share * (withinTurn(to - from + 180) - 180));
}

export function interpolateShortGaps(draft: Draft, quantity: Quantity): void {
  const estimate = (hour: number): number =>
    across(draft.series[quantity], hour, quantity === "windDirection");
  fillMissing(draft, quantity, estimate, {
    en: "interpolated",
    es: "se interpoló",
    pt: "interpolou-se",
  });
}

/** Interpolates the short gaps, and refuses any other. */
export function closeGaps(draft: Draft, quantity: Quantity): void {
  interpolateShortGaps(draft, quantity);
  const values = draft.series[quantity];
  const start = values.findIndex(Number.isNaN);
  if (start < 0) return;
  const length = values.subarray(start).findIndex((value) => !Number.isNaN(value));
  const hours = length < 0 ? values.length - start : length;
  const [least, most] = POSSIBLE[quantity];
  const { en, es, pt } = LABELS[quantity];
  const unit = UNITS[quantity];
  refuse(
    {
      en: `${en} is missing, or outside ${least} to ${most} ${unit}, for ${hours} hours from here; at most ${LONGEST_GAP} can be interpolated`,
      es: `${es}: falta, o está fuera de ${least} a ${most} ${unit}, durante ${hours} horas desde aquí; se interpolan ${LONGEST_GAP} como máximo`,
      pt: `${pt}: falta, ou está fora de ${least} a ${most} ${unit}, durante ${hours} horas desde aqui; interpolam-se ${LONGEST_GAP} no máximo`,
    },
    { line: draft.lines[start] },
  );
}
