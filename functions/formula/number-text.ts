import { quote } from "./cell";
import { refuse } from "./input-error";

const PLAIN = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i;
const ONE_SEPARATOR_THREE_DIGITS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = /^([+-]?[1-9]\d{0,2}([., '])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/;

/**
 * The number that a text spells, with a decimal point or comma, or `undefined` if it spells none.
 * "1.234" and "1,234" are each a thousand times apart between countries, so they are refused.
 */
export function parseNumber(text: string): number | undefined {
  const tidy = text.trim().replace(/\s/g, " ").replace(/[−–]/g, "-");
  if (ONE_SEPARATOR_THREE_DIGITS.test(tidy)) refuseAmbiguous(tidy);
  if (PLAIN.test(tidy)) return Number(tidy.replace(",", "."));
  const [, whole, , decimals = "0"] = GROUPED.exec(tidy) ?? [];
  return whole === undefined ? undefined : Number(`${whole.replace(/[., ']/g, "")}.${decimals}`);
}

function refuseAmbiguous(text: string): never {
  const [shown, whole, decimal] = [quote(text), text.replace(/[.,]/, ""), `${text}0`];
  refuse({
    en: `the text ${shown} is ambiguous; enter it as a number, or write ${whole} or ${decimal}`,
    es: `el texto ${shown} es ambiguo; introdúzcalo como número, o escriba ${whole} o ${decimal}`,
    pt: `o texto ${shown} é ambíguo; introduza-o como número, ou escreva ${whole} ou ${decimal}`,
  });
}
