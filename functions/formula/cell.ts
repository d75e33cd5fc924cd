/** What a cell can hold. `null` is a blank cell or an omitted argument. */
export type CellValue = number | string | boolean | null;
export type CellRange = readonly (readonly CellValue[])[];

export function isBlank(value: unknown): boolean {
  return value === null || value === undefined || (typeof value === "string" && !value.trim());
}

/** A number as a person would write it in a working: seven significant digits, no noise. */
export function formatNumber(value: number): string {
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(7)));
}

const LONGEST_QUOTE = 40;

/** A value as a message quotes it. */
export function quote(value: unknown): string {
  if (typeof value === "number") return String(Number(value.toPrecision(15)));
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  const text = typeof value === "string" ? value : String(JSON.stringify(value));
  return `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}"`;
}
