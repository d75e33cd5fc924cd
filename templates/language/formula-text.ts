/** A call of a function within a formula. */
export interface Call {
  /** In capitals. That of a Termo call is without "TERMO.". */
  readonly id: string;
  /** Each argument's text; "" where one is left out. */
  readonly args: readonly string[];
  /** Where the call starts and ends in the formula. */
  readonly start: number;
  readonly end: number;
}

const TOKEN = /"(?:[^"]|"")*"|'(?:[^']|'')*'|\[[^\]]*\]|[\w.]+\(|[(){},]/g;

/** The calls of a formula in English syntax, each before those within its arguments. */
export function callsIn(formula: string): Call[] {
  const calls: Call[] = [];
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
    if (inner.name) {
      const args = inner.args.length === 1 && inner.args[0] === "" ? [] : inner.args;
      calls.push({
        id: inner.name.toUpperCase(),
        args,
        start: inner.start,
        end: index + 1,
      });
    }
  }
  return calls.sort((a, b) => a.start - b.start);
}

export function termoCalls(formula: string): Call[] {
  return callsIn(formula)
    .filter(({ id }) => id.startsWith("TERMO."))
    .map((call) => ({ ...call, id: call.id.slice("TERMO.".length) }));
}

/** The formula with the outermost of these calls replaced. */
export function replaceCalls(
  formula: string,
  calls: readonly Call[],
  replace: (call: Call) => string,
): string {
  let [replaced, from] = ["", 0];
  for (const call of calls) {
    if (call.start < from) continue;
    replaced += formula.slice(from, call.start) + replace(call);
    from = call.end;
  }
  return replaced + formula.slice(from);
}

/** A value as a formula spells it. */
export function literal(value: string | number): string {
  return typeof value === "number" ? String(value) : `"${value.replace(/"/g, '""')}"`;
}
