/**
 * A symmetric, positive definite system, solved by Cholesky's method. Each row is stored from its
 * first coupling to the diagonal, so that a chain or a block of zones costs in proportion to its size.
 */
export class BandedSystem {
  private readonly first: Int32Array;
  /** Where each row's entry for column 0 would be. */
  private readonly origin: Int32Array;
  private readonly entries: Float64Array;

  constructor(size: number, couplings: readonly (readonly [number, number])[]) {
    this.first = Int32Array.from({ length: size }, (_, row) => row);
    for (const [a, b] of couplings) {
      this.first[Math.max(a, b)] = Math.min(this.first[Math.max(a, b)], a, b);
    }
    let stored = 0;
    this.origin = this.first.map((first, row) => (stored += row - first + 1) - row - 1);
    this.entries = new Float64Array(stored);
  }

  clear(): void {
    this.entries.fill(0);
  }

  add(a: number, b: number, value: number): void {
    this.entries[this.origin[Math.max(a, b)] + Math.min(a, b)] += value;
  }

  /** Replaces the right-hand side with the solution, and spoils the entries. */
  solve(values: Float64Array): void {
    const { first, origin, entries } = this;
    for (let row = 0; row < first.length; row++) {
      const here = origin[row];
      for (let column = first[row]; column <= row; column++) {
        const there = origin[column];
        let rest = entries[here + column];
        const whole = rest;
        for (let k = Math.max(first[row], first[column]); k < column; k++)
          rest -= entries[here + k] * entries[there + k];
        if (column < row) {
          entries[here + column] = rest / entries[there + column];
          values[row] -= entries[here + column] * values[column];
        } else {
          // Zones that are shut off from outdoors have no pressure of their own: this pins one.
          entries[here + row] = Math.sqrt(Math.max(rest, 1e-10 * whole, 1e-20));
        }
      }
      values[row] /= entries[here + row];
    }
    for (let row = first.length - 1; row >= 0; row--) {
      values[row] /= entries[origin[row] + row];
      for (let k = first[row]; k < row; k++) values[k] -= entries[origin[row] + k] * values[row];
    }
  }
}
