import { keyword, quantity, text, type Argument, type Label } from "../../functions/formula";
import { compare, input, result, type Block, type InputCell } from "../language";
import type { ResultCell } from "../language/cells";

export const EDITION = "INI-C, Portaria Inmetro 309/2022";

export const ENERGY = { unit: "kWh/ano", decimals: 0 } as const;
export const DAILY = { unit: "kWh/dia", decimals: 2 } as const;
export const SHARE = { percent: true, decimals: 1 } as const;
export const CLASS = { strong: true, width: 6 } as const;

export const words = (en: string, pt: string, width = 18): InputCell =>
  input(text({ label: { en, pt } }), { width });

export const optionalWords = (en: string, pt: string): InputCell =>
  input(text({ label: { en, pt } }).optional(), { width: 34 });

export const positive = (en: string, pt: string, unit?: string): Argument<number> =>
  quantity({ label: { en, pt }, unit, above: 0 });

export const yearly = (en: string, pt: string): Argument<number> =>
  quantity({ label: { en, pt }, unit: "kWh/ano", min: 0 });

export const carrier = keyword({
  label: { en: "Energy carrier", pt: "Fonte" },
  options: { electric: { pt: "elétrica" }, fuel: { pt: "térmica" } },
});

/** A term of the balance: 0 while it does not apply. */
export const term = (
  label: Label,
  formula: string,
  when: string,
  looks: Partial<ResultCell> = ENERGY,
): ResultCell => result(label, formula, { when, otherwise: 0, ...looks });

/** The hours a year of a row's use. */
export const ROW_HOURS =
  'TERMO.BR.INIC_REFERENCE([@use], "hours") * TERMO.BR.INIC_REFERENCE([@use], "days")';

/** A rule for a row that names one of the uses of the Geral sheet. */
export const LISTED_USE = {
  holds: "COUNTIF([uses.use], [@use]) > 0",
  message: "Tipologia ausente em Geral",
};

/** The reductions that A, B and C must exceed; `limit` gets 3, 2 and 1 intervals. */
export function classLimits(
  name: string,
  limit: (intervals: number, rating: string) => string,
  when?: string,
): Block {
  const cells = ["A", "B", "C"].map((rating, index) => [
    `${name}Limit${rating}`,
    result("Redução a superar (D: 0 ou mais; E: negativa)", limit(3 - index, rating), {
      ...SHARE,
      when,
    }),
  ]);
  return compare(["Classe A", "Classe B", "Classe C"], [Object.fromEntries(cells)]);
}
