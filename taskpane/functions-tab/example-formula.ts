import type { AnyFormula, CellArguments, CellValue } from "../../functions/formula";
import { literal } from "../../templates/language/formula-text";

/** Excel's limit. */
const LONGEST_FORMULA = 8192;

function constant(value: CellValue): string {
  return typeof value === "boolean" ? String(value).toUpperCase() : literal(value ?? "");
}

function spell(argument: CellArguments[number]): string {
  if (argument === null) return "";
  if (typeof argument !== "object") return constant(argument);
  return `{${argument.map((row) => row.map(constant).join(",")).join(";")}}`;
}

/** A call with the function's example, in English syntax; with blanks if that would not fit a cell. */
export function exampleFormula({ id, example }: AnyFormula): string {
  const call = (args: readonly string[]): string => `=TERMO.${id}(${args.join(", ")})`;
  const whole = call(example.map(spell));
  if (whole.length <= LONGEST_FORMULA) return whole;
  return call(example.map((argument) => (Array.isArray(argument) ? '""' : spell(argument))));
}
