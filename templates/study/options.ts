import { at, parseNumber, quantity, quote, refuse, type Language } from "../../functions/formula";
import type { InputCell } from "../language";
import { storedValue } from "../layout/value-cell";
import { MOST_VARIANTS, type Factor } from "./studies";

const RANGE = /^(.+?)\s*(?:\.\.|…)\s*(.+?)(?:\s*\/\s*(\d+))?$/;
const USUAL_STEPS = 5;
const cost = quantity({ label: { en: "Cost" } });

const partsOf = (text: string): string[] =>
  text
    .split(";")
    .map((part) => part.trim())
    .filter(Boolean);

/** "0.2..0.8/4" as its four values. */
function expand(part: string): (string | number)[] {
  const [, first = "", last = "", count = USUAL_STEPS] = RANGE.exec(part) ?? [];
  const [from, to, steps] = [parseNumber(first), parseNumber(last), Number(count)];
  if (from === undefined || to === undefined) return [part];
  if (steps < 2 || steps > MOST_VARIANTS) {
    refuse({
      en: `${quote(part)} needs 2 to ${MOST_VARIANTS} values`,
      es: `${quote(part)} necesita de 2 a ${MOST_VARIANTS} valores`,
      pt: `${quote(part)} precisa de 2 a ${MOST_VARIANTS} valores`,
    });
  }
  return Array.from({ length: steps }, (_, k) =>
    Number((from + ((to - from) * k) / (steps - 1)).toPrecision(12)),
  );
}

/** An input's options from what was typed: values and ranges parted by ";", and perhaps their costs. */
export function readOptions(
  name: string,
  input: InputCell,
  language: Language,
  values: string,
  costs?: string,
): Factor["options"] {
  const options = at({ argument: name }, () => partsOf(values).flatMap(expand));
  if (options.length === 0) {
    refuse(
      {
        en: "needs values to try",
        es: "necesita valores que probar",
        pt: "precisa de valores para experimentar",
      },
      name,
    );
  }
  const prices =
    costs === undefined
      ? undefined
      : partsOf(costs).map((part) => at({ argument: name }, () => cost.read(part)));
  if (prices && prices.length !== options.length) {
    const counts = `${options.length}, ${prices.length}`;
    refuse(
      {
        en: `needs a cost for each value (${counts})`,
        es: `necesita un coste por cada valor (${counts})`,
        pt: `precisa de um custo para cada valor (${counts})`,
      },
      name,
    );
  }
  return options.map((value, index) => ({
    value: storedValue(name, input, value, language),
    cost: prices?.[index],
  }));
}
