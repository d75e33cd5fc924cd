export function sum(values: ArrayLike<number>): number;
export function sum<T>(items: ArrayLike<T>, term: (item: T, index: number) => number): number;
export function sum<T>(items: ArrayLike<T>, term?: (item: T, index: number) => number): number {
  let total = 0;
  for (let i = 0; i < items.length; i++) total += term ? term(items[i], i) : (items[i] as number);
  return total;
}

export const mean = (values: ArrayLike<number>): number => sum(values) / values.length;

/** Safe on long series, which `Math.max(...values)` is not. */
export function largest(values: ArrayLike<number>): number {
  let found = -Infinity;
  for (let i = 0; i < values.length; i++) found = Math.max(found, values[i]);
  return found;
}

export function smallest(values: ArrayLike<number>): number {
  let found = Infinity;
  for (let i = 0; i < values.length; i++) found = Math.min(found, values[i]);
  return found;
}

export const clamp = (value: number, low: number, high: number): number =>
  Math.min(Math.max(value, low), high);

/** Excel's ROUND: halves go away from zero in decimal, so 1.005 gives 1.01. */
export function round(value: number, decimals: number): number {
  const scale = 10 ** decimals;
  return (Math.sign(value) * Math.round(Number((Math.abs(value) * scale).toPrecision(15)))) / scale;
}
