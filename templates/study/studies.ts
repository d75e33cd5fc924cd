import { largest, refuse, smallest, sum, type CellValue } from "../../functions/formula";
import type { InputChange } from "../document";
import type { Outcome } from "./outcome";

/** An input to vary. In a table, all its `rows`, counted from 1, take each value together. */
export interface Factor {
  readonly key: string;
  readonly rows?: readonly number[];
  readonly options: readonly { readonly value: CellValue; readonly cost?: number }[];
}

/** A value for each factor; `undefined` leaves its input as it is. */
export interface Variant {
  readonly values: readonly (CellValue | undefined)[];
  readonly cost: number;
  readonly outcome: Outcome;
}

/** Where variants are computed: on scratch copies, `width` at a time. */
export interface Bench {
  readonly width: number;
  outcomeOf(changes: readonly InputChange[]): Promise<Outcome>;
}

export interface StudyContext {
  readonly bench: Bench;
  /** The share that is done, as far as it can be known. */
  readonly progress?: (share: number) => void;
}

type Choice = Omit<Variant, "outcome">;
type Goal = (outcome: Outcome) => boolean;

export const MOST_VARIANTS = 5000;

function combinations(
  optionsByFactor: readonly (readonly { value?: CellValue; cost?: number }[])[],
): Choice[] {
  const count = optionsByFactor.reduce((product, options) => product * options.length, 1);
  if (count > MOST_VARIANTS) {
    refuse({
      en: `These options make ${count} variants; the limit is ${MOST_VARIANTS}`,
      es: `Estas opciones dan ${count} variantes; el límite es ${MOST_VARIANTS}`,
      pt: `Estas opções dão ${count} variantes; o limite é ${MOST_VARIANTS}`,
    });
  }
  return optionsByFactor.reduce<Choice[]>(
    (partial, options) =>
      partial.flatMap(({ values, cost }) =>
        options.map((option) => ({
          values: [...values, option.value],
          cost: cost + (option.cost ?? 0),
        })),
      ),
    [{ values: [], cost: 0 }],
  );
}

async function tryOut(
  factors: readonly Factor[],
  choice: Choice,
  { bench }: StudyContext,
): Promise<Variant> {
  const changes = factors.flatMap(({ key, rows = [undefined] }, index) => {
    const value = choice.values[index];
    return value === undefined ? [] : rows.map((row) => ({ key, row, value }));
  });
  return { ...choice, outcome: await bench.outcomeOf(changes) };
}

function tryAll(
  factors: readonly Factor[],
  choices: readonly Choice[],
  context: StudyContext,
): Promise<Variant[]> {
  let done = 0;
  return Promise.all(
    choices.map(async (choice) => {
      const variant = await tryOut(factors, choice, context);
      context.progress?.(++done / choices.length);
      return variant;
    }),
  );
}

/** Every combination of the options. */
export function allVariants(factors: readonly Factor[], context: StudyContext): Promise<Variant[]> {
  return tryAll(factors, combinations(factors.map(({ options }) => options)), context);
}

export interface Sensitivity {
  /** The workbook as it is, then each option of each factor alone. */
  readonly variants: readonly Variant[];
  readonly base?: number;
  /** The span of the result for each factor that gives it a value, widest first. */
  readonly bars: readonly {
    readonly factor: number;
    readonly low: number;
    readonly high: number;
  }[];
}

/** How far each input alone moves a result. */
export async function sensitivity(
  factors: readonly Factor[],
  key: string,
  context: StudyContext,
): Promise<Sensitivity> {
  const only = (index: number, value?: CellValue): Choice => ({
    values: factors.map((_, at) => (at === index ? value : undefined)),
    cost: 0,
  });
  const alone = factors.flatMap(({ options }, index) =>
    options.map(({ value }) => only(index, value)),
  );
  const variants = await tryAll(factors, [only(-1), ...alone], context);
  const figuresOf = (some: readonly Variant[]): number[] =>
    some.map(({ outcome }) => outcome.values[key]).filter((value) => typeof value === "number");

  const bars = factors.flatMap((_, factor) => {
    const figures = figuresOf(variants.filter(({ values }) => values[factor] !== undefined));
    return figures.length > 0 ? [{ factor, low: smallest(figures), high: largest(figures) }] : [];
  });
  bars.sort((a, b) => b.high - b.low - (a.high - a.low));
  return { variants, base: figuresOf(variants.slice(0, 1)).at(0), bars };
}

/** The search ends on a step of a power of ten: this many of them span the range, or up to ten times more. */
const LEAST_STEPS = 200;

/**
 * The value of one input, between its least and greatest option, that just reaches a goal. The goal
 * must hold at one end and not at the other; otherwise the two ends are returned, and no value.
 */
export async function threshold(
  factor: Factor & { readonly isWhole?: boolean },
  goal: Goal,
  context: StudyContext,
): Promise<{ readonly found?: Variant; readonly ends: readonly Variant[] }> {
  const numbers = factor.options
    .map(({ value }) => value)
    .filter((value) => typeof value === "number");
  const [low, high] = [smallest(numbers), largest(numbers)];
  if (!(low < high)) {
    refuse({
      en: "Give two numbers to search between",
      es: "Indique dos números entre los que buscar",
      pt: "Indique dois números entre os quais procurar",
    });
  }
  const at = (value: number): Promise<Variant> =>
    tryOut([factor], { values: [value], cost: 0 }, context);
  const ends = await Promise.all([at(low), at(high)]);
  // An end that cannot be computed is no evidence that the goal is missed there.
  if (
    goal(ends[0].outcome) === goal(ends[1].outcome) ||
    ends.some(({ outcome }) => outcome.problem)
  )
    return { ends };

  const step = factor.isWhole ? 1 : 10 ** Math.floor(Math.log10((high - low) / LEAST_STEPS));
  const valueOf = ({ values }: Variant): number => values[0] as number;
  let [good, bad] = goal(ends[0].outcome) ? ends : [ends[1], ends[0]];
  for (;;) {
    const [from, span] = [valueOf(good), valueOf(bad) - valueOf(good)];
    const spread = Array.from(
      { length: context.bench.width },
      (_, k) => from + (span * (k + 1)) / (context.bench.width + 1),
    );
    const between = [
      ...new Set(spread.map((value) => Number((Math.round(value / step) * step).toPrecision(12)))),
    ].filter((value) => (value - from) * (valueOf(bad) - value) > 0);
    if (between.length === 0) return { found: good, ends };
    const tried = await Promise.all(between.map(at));
    const missed = tried.findIndex(({ outcome }) => !goal(outcome));
    [good, bad] =
      missed < 0 ? [tried[tried.length - 1], bad] : [tried[missed - 1] ?? good, tried[missed]];
    context.progress?.(
      Math.min(
        1,
        Math.log((high - low) / Math.abs(valueOf(bad) - valueOf(good))) /
          Math.log((high - low) / step),
      ),
    );
  }
}

/** The cheapest combination that reaches a goal, where leaving an input as it is costs nothing. */
export async function cheapest(
  factors: readonly Factor[],
  goal: Goal,
  context: StudyContext,
): Promise<Variant | undefined> {
  const changesIn = ({ values }: Choice): number =>
    sum(values, (value) => Number(value !== undefined));
  const choices = combinations(factors.map(({ options }) => [{}, ...options]));
  choices.sort((a, b) => a.cost - b.cost || changesIn(a) - changesIn(b));
  const { width } = context.bench;
  for (let from = 0; from < choices.length; from += width) {
    const tried = await Promise.all(
      choices.slice(from, from + width).map((choice) => tryOut(factors, choice, context)),
    );
    const found = tried.find(({ outcome }) => goal(outcome));
    if (found) return found;
    context.progress?.((from + width) / choices.length);
  }
  return undefined;
}
