import { formatNumber } from "../../functions/formula";
import { showReading } from "../format";
import type { Reading } from "../../templates/workbook";

/** A working keeps the decimal point in every language, as its formulas and TERMO.EXPLAIN do. */
export function showValue(value: Reading): string {
  return typeof value === "number" ? formatNumber(value) : showReading(value, "en");
}
