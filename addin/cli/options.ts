import { statSync } from "node:fs";
import { InvalidArgumentError } from "commander";
import { parseNumber } from "office-addin-cli/lib/parse";
import type { InputChange } from "../../templates/document";

/** What every command takes. */
export interface GlobalOptions {
  readonly data?: string;
}

export function parseFolder(path: string): string {
  try {
    if (statSync(path).isDirectory()) return path;
  } catch {
    // Refused below, as a file is.
  }
  throw new InvalidArgumentError("Expected a folder that exists.");
}

export function parsePort(text: string): number {
  const port = /^\d+$/.test(text) ? parseNumber(text) : undefined;
  if (port !== undefined && port <= 65535) return port;
  throw new InvalidArgumentError("Expected a whole number from 0 to 65535.");
}

/** The value stays a text, so that it is read exactly as one typed into the cell would be. */
export function parseAssignment(text: string, earlier: readonly InputChange[] = []): InputChange[] {
  const [, key, row, value] = /^\s*([^=[\]\s]+)\s*(?:\[(\d+)\])?\s*=(.*)$/s.exec(text) ?? [];
  if (key === undefined) {
    throw new InvalidArgumentError("Expected NAME=VALUE, or TABLE.COLUMN[ROW]=VALUE.");
  }
  return [...earlier, { key, row: row === undefined ? undefined : Number(row), value }];
}
