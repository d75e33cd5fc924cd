import { formatNumber } from "./cell";

const SYMBOL_PART = "[\\p{L}\\p{Nd}_′″]";

/** Splits "Qtot = 0.15·A" into its symbol and its right-hand side, which a bare symbol lacks. */
export function splitExpression(expression: string): { symbol: string; right?: string } {
  const equals = expression.indexOf(" = ");
  return equals < 0
    ? { symbol: expression }
    : { symbol: expression.slice(0, equals), right: expression.slice(equals + 3) };
}

/** "0.15·A + 3.5·N" with the numbers in place of the symbols that are known. */
export function substitute(expression: string, known: ReadonlyMap<string, number>): string {
  if (known.size === 0) return expression;
  const symbols = [...known.keys()]
    .sort((a, b) => b.length - a.length)
    .map((symbol) => symbol.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&"));
  // "Htr" must not match within "Htr,ref", nor a symbol within a sum over rows such as "ΣU".
  const pattern = `(?<!${SYMBOL_PART},?)(?:${symbols.join("|")})(?!,?${SYMBOL_PART})`;
  return expression.replace(new RegExp(pattern, "gu"), (symbol) => {
    const value = known.get(symbol) ?? NaN;
    return value < 0 ? `(${formatNumber(value)})` : formatNumber(value);
  });
}
