/** A call of a Termo function within a formula. */
export interface TermoCall {
  /** Without "TERMO.". */
  readonly id: string;
  /** Each argument's text; "" where one is left out. */
  readonly args: readonly string[];
  /** Where the call starts and ends in the formula. */
  readonly start: number;
  readonly end: number;
}

const TOKEN = /"(?:[^"]|"")*"|'(?:[^']|'')*'|\[[^\]]*\]|[\w.]+\(|[(){},]/g;

/** The TERMO calls of a formula in English syntax, each before those within its arguments. */
export function termoCalls(formula: string): TermoCall[] {
  const calls: TermoCall[] = [];
  const open: { name: string; start: number; from: number; args: string[] }[] = [];

  for (const { 0: token, index } of formula.matchAll(TOKEN)) {
    if (/^["'[]/.test(token)) continue;
    if (token.endsWith("(") || token === "{") {
      open.push({ name: token.slice(0, -1), start: index, from: index + token.length, args: [] });
      continue;
    }
    const inner = open.at(-1);
    if (!inner) continue;
    inner.args.push(formula.slice(inner.from, index).trim());
    inner.from = index + 1;
    if (token === ",") continue;
    open.pop();
    if (/^TERMO\./i.test(inner.name)) {
      const args = inner.args.length === 1 && inner.args[0] === "" ? [] : inner.args;
      calls.push({
        id: inner.name.slice(6).toUpperCase(),
        args,
        start: inner.start,
        end: index + 1,
      });
    }
  }
  return calls.sort((a, b) => a.start - b.start);
}

/** A value as a formula spells it. */
export function literal(value: string | number): string {
  return typeof value === "number" ? String(value) : `"${value.replace(/"/g, '""')}"`;
}
