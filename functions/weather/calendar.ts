export const DAYS_IN_MONTH: readonly number[] = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** The hour of the year at which each month starts, and last the hour at which the year ends. */
export const MONTH_STARTS: readonly number[] = DAYS_IN_MONTH.reduce(
  (starts, days) => [...starts, starts[starts.length - 1] + 24 * days],
  [0],
);

/** The date of an hour of the year, counted from 0. Its `hour`, 1 to 24, is the one it ends at. */
export function dateOfHour(index: number): { month: number; day: number; hour: number } {
  const month = MONTH_STARTS.findIndex((start) => index < start);
  const day = Math.floor((index - MONTH_STARTS[month - 1]) / 24) + 1;
  return { month, day, hour: (index % 24) + 1 };
}
