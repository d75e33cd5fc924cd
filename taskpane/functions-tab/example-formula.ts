import type { AnyFormula, CellArguments, CellValue } from "../../functions/formula";
import { literal } from "../../templates/language/formula-text";

/** Excel's limit. */
const LONGEST_FORMULA = 8192;

function constant(value: CellValue): string {
  return typeof value === "boolean" ? String(value).toUpperCase() : literal(value ?? "");
}

const array = (rows: readonly (readonly CellValue[])[]): string =>
  `{${rows.map((row) => row.map(constant).join(",")).join(";")}}`;

function spell(argument: CellArguments[number]): string {
  if (argument === null) return "";
  if (typeof argument !== "object") return constant(argument);
  const cells = argument.flat();
  if (!cells.some((cell) => typeof cell === "string" && /[,;]/.test(cell))) return array(argument);
  // Univer cuts an array constant at these marks, even within a text.
  const places = argument.map((row, down) =>
    row.map((_, across) => down * row.length + across + 1),
  );
  return `CHOOSE(${array(places)}, ${cells.map(constant).join(", ")})`;
}

/** A call with the function's example, in English syntax; with blanks if that would not fit a cell. */
export function exampleFormula({ id, example }: AnyFormula): string {
  const call = (args: readonly string[]): string => `=TERMO.${id}(${args.join(", ")})`;
  const whole = call(example.map(spell));
  if (whole.length <= LONGEST_FORMULA) return whole;
  return call(example.map((argument) => (Array.isArray(argument) ? '""' : spell(argument))));
}
