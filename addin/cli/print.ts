/** Results go to standard output. */
export function print(lines: readonly string[]): void {
  process.stdout.write(lines.map((line) => `${line}\n`).join(""));
}

export const printJson = (value: unknown): void => print([JSON.stringify(value)]);

/** Messages go to standard error. */
export function warn(message: string): void {
  console.error(`Warning: ${message}`);
}

/** Rows as lines, with each column as wide as its longest text. */
export function inColumns(rows: readonly (readonly string[])[]): string[] {
  const widths = (rows[0] ?? []).map((_, at) => Math.max(...rows.map((row) => row[at].length)));
  return rows.map((row) =>
    row
      .map((text, at) => text.padEnd(widths[at]))
      .join("  ")
      .trimEnd(),
  );
}
