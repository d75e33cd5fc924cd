/** Linear interpolation over ascending `xs`, holding the end values beyond them. */
export function interpolate(xs: readonly number[], ys: readonly number[], x: number): number {
  if (x <= xs[0]) return ys[0];
  const upper = xs.findIndex((knot) => x <= knot);
  if (upper < 0) return ys[xs.length - 1];
  if (x === xs[upper]) return ys[upper];
  const share = (x - xs[upper - 1]) / (xs[upper] - xs[upper - 1]);
  return ys[upper - 1] + share * (ys[upper] - ys[upper - 1]);
}

/** A printed table with numbers down its side and along its top, both ascending. */
export interface Grid {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  readonly values: readonly (readonly number[])[];
}

/** Linear in both directions, holding the edge values. */
export function interpolateGrid(grid: Grid, row: number, column: number): number {
  const alongRows = grid.values.map((values) => interpolate(grid.columns, values, column));
  return interpolate(grid.rows, alongRows, row);
}

/** Floating-point noise must not carry a value across a limit: 0.1 + 0.2 is within 0.3. */
const NOISE = 1e-9;

export const atMost = (value: number, limit: number): boolean => value <= limit + NOISE;
export const atLeast = (value: number, limit: number): boolean => value >= limit - NOISE;

/** The first band that reaches the value, its upper limit included; −1 beyond the last. */
export function bandUpTo(upperLimits: readonly number[], value: number): number {
  return upperLimits.findIndex((limit) => atMost(value, limit));
}

/** How many ascending limits the value has reached: its band, when bands include their start. */
export function limitsReached(limits: readonly number[], value: number): number {
  return limits.filter((limit) => atLeast(value, limit)).length;
}
