import type { Source } from "./source";
import type { Text } from "./text";

export type StepValue = number | string | boolean;

/** What the document prints where Termo departs from it. */
export interface Misprint {
  /** The step as printed, such as "C = 0.786·Q50". */
  readonly printed: string;
  /** What the printed form gives, so that a hand calculation that followed it can be recognised. */
  readonly value?: number;
  /** Why the printed form cannot be right. */
  readonly reason: Text;
}

export interface StepDetails {
  /** Values of symbols that are neither an argument's nor an earlier step's. */
  readonly where?: Readonly<Record<string, number>>;
  /** The clause or table of this step, when it is not the formula's own. */
  readonly source?: Source;
  readonly note?: Text;
  readonly misprint?: Misprint;
}

/** Records one line of the working, and hands its value back. */
export interface Step {
  /** `expression` is "symbol = right-hand side", or a bare symbol for a value read from a table. */
  <T extends StepValue>(expression: string, value: T, unit?: string, details?: StepDetails): T;
  /** A remark in the working, such as which branch applied. */
  note(text: Text, source?: Source): void;
  /** The result stands, but the user should know this before signing it. */
  warn(text: Text, source?: Source): void;
  /** Whether anyone is listening. Guards steps that take work to phrase, as in a long loop. */
  readonly active: boolean;
}

const ignore = (): void => undefined;

/** The step of a calculation that nobody asked to see. */
export const silent: Step = Object.assign(
  <T extends StepValue>(_expression: string, value: T): T => value,
  { note: ignore, warn: ignore, active: false },
);
