/** Where a rising function crosses zero between `low` and `high`; the nearer end if it does not. */
export function bisect(
  rising: (x: number) => number,
  low: number,
  high: number,
  tolerance: number,
): number {
  while (high - low > tolerance) {
    const middle = (low + high) / 2;
    if (rising(middle) > 0) high = middle;
    else low = middle;
  }
  return (low + high) / 2;
}
