import type { CellValue } from "../../../functions/formula";
import { quoteSheet } from "../../../templates/workbook";

const TEXT = String.raw`"(?:[^"]|"")*"`;
const WORD = String.raw`[\p{L}\p{N}_.$\\]+`;
const TOKENS = new RegExp(
  [
    TEXT,
    String.raw`\[(?:[^[\]]|\[[^\]]*\])*\]`, // a table's columns
    String.raw`#[A-Z/0]+[!?]?`, // an error
    String.raw`(?:'(?:[^']|'')+'|${WORD})!${WORD}(?::${WORD}(?![!(\p{L}\p{N}]))?`, // has its sheet
    String.raw`${WORD}\(`, // a function
    String.raw`(${WORD}(?::${WORD}(?![!(\p{L}\p{N}]))?)`,
  ].join("|"),
  "gu",
);
const CELL = String.raw`\$?[A-Z]{1,3}\$?\d+`;
const ADDRESS = new RegExp(
  String.raw`^(${CELL}(:.+)?|\$?[A-Z]{1,3}:\$?[A-Z]{1,3}|\$?\d+:\$?\d+)$`,
  "i",
);

/** An expression that means on any sheet what it meant on this one, whose own names are given. */
export function qualified(expression: string, sheet: string, ownNames: readonly string[]): string {
  const isOwn = (word: string): boolean =>
    ADDRESS.test(word) || ownNames.some((name) => name.toLowerCase() === word.toLowerCase());
  return expression.replace(TOKENS, (token, word?: string) =>
    word && isOwn(word) ? `${quoteSheet(sheet)}!${word}` : token,
  );
}

/** The value of a number, a text or a truth value that is written out. */
export function constantOf(expression: string): CellValue | undefined {
  if (/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(expression)) return Number(expression);
  if (/^(true|false)$/i.test(expression)) return expression.toLowerCase() === "true";
  if (!new RegExp(`^${TEXT}$`).test(expression)) return undefined;
  return expression.slice(1, -1).replaceAll('""', '"') || null;
}

/** Without it, a blank cell that an expression gives would show as 0. */
export const keepingBlanks = (expression: string): string =>
  `IF((${expression})="","",${expression})`;

/** The X of `IF(X="","",X)`, as templates pass their ranges. It reads the same. */
export function withoutBlankGuard(expression: string): string {
  return /^IF\(([^()]+)="",\s*"",\s*\1\)$/i.exec(expression)?.[1] ?? expression;
}
