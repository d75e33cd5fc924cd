import { inEveryLanguage, type Text } from "../../formula";
import { LABELS, type Quantity } from "../quantities";
import type { Site } from "../weather";

/** A year while it is being mended. */
export interface Draft {
  readonly site: Site;
  /** 8,760 hours each, with NaN where there is no value yet. */
  readonly series: Readonly<Record<Quantity, Float64Array>>;
  /** The file's line for each hour; for an hour with no row, the line that follows it. */
  readonly lines: Int32Array;
  readonly repairs: Text[];
}

/** Lists what was done to a quantity in some hours, if there are any. */
export function listRepair(
  { lines, repairs }: Draft,
  quantity: Quantity,
  hours: readonly number[],
  done: Required<Text>,
): void {
  if (hours.length === 0) return;
  const [count, line] = [hours.length, lines[hours[0]]];
  const extent =
    count === 1
      ? { en: `1 hour, line ${line}`, es: `1 hora, línea ${line}`, pt: `1 hora, linha ${line}` }
      : {
          en: `${count} hours, from line ${line}`,
          es: `${count} horas, desde la línea ${line}`,
          pt: `${count} horas, desde a linha ${line}`,
        };
  repairs.push(inEveryLanguage((l) => `${LABELS[quantity][l]}: ${done[l]} (${extent[l]}).`));
}

/** Fills each hour with no value for which `estimate` has one (not NaN), and lists the repair. */
export function fillMissing(
  draft: Draft,
  quantity: Quantity,
  estimate: (hour: number) => number,
  how: Required<Text>,
): void {
  const values = draft.series[quantity];
  const estimates = values.map((value, hour) => (Number.isNaN(value) ? estimate(hour) : NaN));
  const hours = [...values.keys()].filter((hour) => !Number.isNaN(estimates[hour]));
  for (const hour of hours) values[hour] = estimates[hour];
  listRepair(draft, quantity, hours, {
    en: `missing, so ${how.en}`,
    es: `sin dato; ${how.es}`,
    pt: `sem dado; ${how.pt}`,
  });
}
