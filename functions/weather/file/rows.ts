import Papa from "papaparse";
import { parseNumber } from "../../formula";

export interface Row {
  /** Counts from 1, blank lines included. */
  readonly line: number;
  /** Trimmed, and without their quotes. */
  readonly cells: readonly string[];
}

/** More than any weather format's row has. The rest of a longer line is left unread. */
const MOST_CELLS = 256;
const LONGEST_LINE = 10_000;

const split = (line: string, delimiter: string): string[] =>
  line.includes('"')
    ? (Papa.parse<string[]>(line, { delimiter, newline: "\n" }).data[0] ?? [])
    : line.split(delimiter, MOST_CELLS);

function cellsOf(text: string, delimiter: string): string[] {
  // A spreadsheet that expects another delimiter keeps a line in one cell, and pads it with its own.
  let end = text.length;
  while (end > 0 && text[end - 1] !== delimiter && ",;\t \x1a".includes(text[end - 1])) end--;
  const cells = split(text.slice(0, end), delimiter);
  const unwrapped = cells.length === 1 ? split(cells[0], delimiter) : cells;
  return unwrapped.map((cell) => cell.trim());
}

/** The lines that are not empty, each after its number, whatever the text's line ends. */
export function* linesOf(text: string): Generator<[line: number, content: string]> {
  // "\r\r\n" is what Windows makes of a "\r\n" written as text.
  const lineEnd = /\r\r?\n|\r|\n|$/g;
  for (let line = 1, start = 0; start < text.length; line++, start = lineEnd.lastIndex) {
    const end = lineEnd.exec(text)?.index ?? text.length;
    if (end > start) yield [line, text.slice(start, Math.min(end, start + LONGEST_LINE))];
  }
}

/**
 * The rows of a delimited text that are not blank. Each line is split on its own, so a stray quote
 * in a comment cannot swallow the data.
 */
export function* rowsOf(text: string, delimiter: string): Generator<Row> {
  for (const [line, content] of linesOf(text)) {
    const cells = cellsOf(content, delimiter);
    if (cells.some(Boolean)) yield { line, cells };
  }
}

export type DecimalMark = "." | ",";

/** The mark that cells show which are too small to have thousands, if they agree on one. */
export function decimalMarkOf(smallNumbers: readonly string[]): DecimalMark | undefined {
  const marks = ([".", ","] as const).filter((mark) => smallNumbers.some((n) => n.includes(mark)));
  return marks.length === 1 ? marks[0] : undefined;
}

const USUAL = /^-?\d+(\.\d\d?)?$/;
const THOUSANDS_OR_DECIMALS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

/** The number in a cell. The file's decimal mark settles "1.234"; without one it is refused. */
export function numberIn(cell: string, mark: DecimalMark | undefined): number | undefined {
  if (USUAL.test(cell)) return Number(cell);
  if (!mark || !THOUSANDS_OR_DECIMALS.test(cell)) return parseNumber(cell);
  return Number(cell.replace(/[.,]/, (found) => (found === mark ? "." : "")));
}
