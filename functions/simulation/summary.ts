export interface Summary {
  readonly total: number;
  readonly min: number;
  readonly mean: number;
  readonly max: number;
}

/** In one pass. The general `sum` meets every kind of array, and so boxes each number. */
export function summaryOf(series: Float64Array): Summary {
  let total = 0;
  let min = Infinity;
  let max = -Infinity;
  for (let i = 0; i < series.length; i++) {
    const value = series[i];
    total += value;
    if (value < min) min = value;
    if (value > max) max = value;
  }
  return { total, min, mean: total / series.length, max };
}
