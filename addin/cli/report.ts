import { refuse, round } from "../../functions/formula";
import type { HeadlineResult, Problem } from "../../templates/document";
import { NOT_APPLICABLE } from "../../templates/layout/words";
import { boxAddress, isCellError, quoteSheet, type Area } from "../../templates/workbook";
import { inColumns, print, printJson } from "./print";

export const addressOf = (cell: Area): string => `${quoteSheet(cell.sheet)}!${boxAddress(cell)}`;

export function describeProblem({ kind, cell, key, label, message }: Problem): string {
  const fault = kind === "missing" ? `missing. ${message}` : message;
  return `${addressOf(cell)} ${label} (${key}): ${fault}`;
}

/** Lists every input that is missing or wrong in one refusal. Warnings pass. */
export function refuseProblems(problems: readonly Problem[]): void {
  const lines = problems.filter(({ kind }) => kind !== "warning").map(describeProblem);
  if (lines.length === 0) return;
  const count = lines.length === 1 ? "1 input is" : `${lines.length} inputs are`;
  refuse({ en: [`${count} missing or wrong; nothing was written.`, ...lines].join("\n  ") });
}

function shown({ value, unit, decimals, percent }: HeadlineResult): string {
  if (isCellError(value)) return value.error;
  if (typeof value !== "number") return String(value ?? NOT_APPLICABLE);
  const digits = round(percent ? 100 * value : value, decimals).toFixed(decimals);
  return `${digits} ${percent ? "%" : unit}`;
}

/** As the sheet shows them or, as JSON, in full precision by name. */
export function printHeadline(results: readonly HeadlineResult[], asJson = false): void {
  if (asJson) printJson(Object.fromEntries(results.map(({ key, value }) => [key, value])));
  else print(inColumns(results.map((result) => [result.key, shown(result), result.label])));
}
