import type { Answer, CellArguments, Language } from "../../functions/formula";

export interface HeavyCall {
  readonly id: string;
  readonly cells: CellArguments;
  readonly language: Language;
}

export type Compute = (call: HeavyCall) => Promise<Answer>;

export interface Helper {
  readonly compute: Compute;
  readonly dismiss: () => void;
}

const ANSWERS_KEPT = 200;

const whenAborted = (signal: AbortSignal): Promise<never> =>
  new Promise((_, reject) => signal.addEventListener("abort", () => reject(signal.reason)));

/**
 * Gives calls to one worker in turn, and keeps their answers. The worker lives on between calls, since
 * it keeps the fields that it has solved; cancelling the call under way ends it.
 */
export class HeavyCalls {
  private readonly answers = new Map<string, Answer>();
  private helper?: Helper;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly hire: () => Promise<Helper>) {}

  /** Rejects with the signal's reason if it aborts. */
  async answer(call: HeavyCall, signal: AbortSignal): Promise<Answer> {
    const key = JSON.stringify(call);
    const known = this.answers.get(key);
    if (known) return known;
    const turn = this.queue.then(() => this.answers.get(key) ?? this.compute(key, call, signal));
    this.queue = turn.catch(() => undefined);
    return Promise.race([turn, whenAborted(signal)]);
  }

  private async compute(key: string, call: HeavyCall, signal: AbortSignal): Promise<Answer> {
    const helper = (this.helper ??= await this.hire());
    signal.throwIfAborted();
    try {
      const answer = await Promise.race([helper.compute(call), whenAborted(signal)]);
      this.answers.set(key, answer);
      if (this.answers.size > ANSWERS_KEPT) this.answers.delete([...this.answers.keys()][0]);
      return answer;
    } catch (error) {
      helper.dismiss();
      this.helper = undefined;
      throw error;
    }
  }
}
