/**
 * When the workbook last had reason to calculate. Excel may leave a cell's old value in place while
 * a function is under way (office-js issue 4152), but in a shared runtime every call comes by here.
 */
export class Activity {
  private waiting = 0;
  private lastCall = -Infinity;
  private lastEdit = -Infinity;

  called(): void {
    this.lastCall = performance.now();
  }

  edited(): void {
    this.lastEdit = performance.now();
  }

  /** Counts a call that must wait for its code as under way until it ends. */
  async during<T>(call: Promise<T>): Promise<T> {
    this.waiting++;
    try {
      return await call;
    } finally {
      this.waiting--;
      this.called();
    }
  }

  /** Milliseconds since a function last answered; 0 while one has yet to. */
  get sinceCall(): number {
    return this.waiting > 0 ? 0 : performance.now() - this.lastCall;
  }

  get sinceEdit(): number {
    return performance.now() - this.lastEdit;
  }
}
