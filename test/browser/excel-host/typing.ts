import { Refusal } from "./protocol";

const LONGEST_FORMULA = 8192;
const LONGEST_LITERAL = 255;
const DAY_ZERO = Date.UTC(1899, 11, 30);

function formulaOf(formula) {
  const literals = formula.match(/"(?:[^"]|"")*"/g) ?? [];
  const bare = formula.replace(/"(?:[^"]|"")*"|'(?:[^']|'')*'/g, "");
  const isMalformed =
    formula.length > LONGEST_FORMULA ||
    literals.some((text) => text.length - 2 > LONGEST_LITERAL) ||
    bare.split("(").length !== bare.split(")").length;
  if (isMalformed) throw new Refusal("InvalidArgument", `Excel refuses ${formula.slice(0, 200)}`);
  return { formula };
}

/** What Excel makes of an entry, which it reads as if typed. `undefined` leaves the cell alone. */
export function contentOf(entry, numberFormat) {
  if (entry === null) return undefined;
  if (typeof entry !== "string") return entry;
  if (entry === "") return null;
  if (entry.startsWith("'")) return entry.slice(1);
  if (numberFormat === "@") return entry;
  if (/^(true|false)$/i.test(entry)) return entry.toLowerCase() === "true";
  const [, digits, perCent] = /^\s*([-+]?[\d,]*\.?\d+(?:e[-+]?\d+)?)\s*(%?)$/i.exec(entry) ?? [];
  if (digits) return Number(digits.replaceAll(",", "")) / (perCent ? 100 : 1);
  const [, month, day] = /^(\d\d?)[/-](\d\d?)$/.exec(entry) ?? [];
  if (month) return (Date.UTC(2025, month - 1, day) - DAY_ZERO) / 86_400_000;
  return /^[=+-]/.test(entry) ? formulaOf(entry.replace(/^=?/, "=")) : entry;
}

const SPANISH_ERRORS = {
  ...{ "#VALUE!": "#¡VALOR!", "#N/A": "#N/D", "#NAME?": "#¿NOMBRE?", "#DIV/0!": "#¡DIV/0!" },
  ...{ "#REF!": "#¡REF!", "#NUM!": "#¡NUM!", "#BUSY!": "#¡OCUPADO!" },
};

export function valueOf(reading, locale) {
  if (!reading?.error) return reading ?? "";
  return (locale.startsWith("es") && SPANISH_ERRORS[reading.error]) || reading.error;
}

export function typeOf(reading) {
  if (reading === null) return "Empty";
  return { number: "Double", string: "String", boolean: "Boolean" }[typeof reading] ?? "Error";
}
