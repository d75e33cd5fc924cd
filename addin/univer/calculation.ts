import { ICommandService, type Injector } from "@univerjs/core";
import {
  FormulaExecutedStateType,
  IActiveDirtyManagerService,
  SetFormulaCalculationNotificationMutation,
  SetFormulaCalculationStartMutation,
} from "@univerjs/engine-formula";

/** A little over the time that Univer lets pass after an edit before it starts to calculate. */
const DEBOUNCE_MS = 12;

const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

/** Knows when Univer has finished calculating. Its own way to ask waits 500 ms when it is idle. */
export class Calculation {
  private edits = 0;
  private editsSettled = 0;
  private running = false;
  private waiting: (() => void)[] = [];

  constructor(injector: Injector) {
    const dirtying = injector.get(IActiveDirtyManagerService);
    injector.get(ICommandService).onCommandExecuted(({ id, params }) => {
      if (id === SetFormulaCalculationStartMutation.id) {
        this.running = true;
      } else if (id === SetFormulaCalculationNotificationMutation.id) {
        const { functionsExecutedState: state } = params as { functionsExecutedState?: number };
        if (state === undefined || state === FormulaExecutedStateType.INITIAL) return;
        this.running = false;
        this.edits++; // edits made meanwhile start another calculation
        this.waiting.splice(0).forEach((resume) => resume());
      } else if (dirtying.get(id)) {
        this.edits++;
      }
    });
  }

  /** A calculation has been asked for, and starts only after the same wait as an edit's. */
  expect(): void {
    this.edits++;
  }

  async finished(): Promise<void> {
    while (this.running || this.editsSettled !== this.edits) {
      if (this.running) await new Promise<void>((resume) => this.waiting.push(resume));
      const { edits } = this;
      await pause(DEBOUNCE_MS);
      if (!this.running) this.editsSettled = edits;
    }
  }
}
