import { clamp, mean, sum } from "../formula";

type Months = readonly number[];

/** K, in any month of any zone. */
const TOLERANCE = 0.2;
const MOST_YEARS = 12;

/** The ground's temperatures answer to a zone's swing about its mean, and not to the mean. */
function swingError(found: Months, assumed: Months): number[] {
  const shift = mean(found) - mean(assumed);
  return found.map((temperature, month) => temperature - assumed[month] - shift);
}

/**
 * The zones' monthly temperatures that give themselves back. Under a wide floor with no plant, plain
 * repetition overshoots more each year, so each zone's correction is scaled, by Aitken's method.
 */
export function settleIndoors(
  guess: readonly Months[],
  runYear: (indoors: readonly Months[], year: number) => number[][],
): { indoors: number[][]; settled: boolean } {
  let [assumed, shares] = [guess, guess.map(() => 1)];
  let before: number[][] | undefined;
  for (let year = 0; ; year++) {
    const found = runYear(assumed, year);
    const errors = found.map((months, zone) => swingError(months, assumed[zone]));
    shares = shares.map((share, zone) => {
      const last = before?.[zone];
      if (!last) return share;
      const change = errors[zone].map((error, month) => error - last[month]);
      const size = sum(change, (each) => each ** 2);
      const along = sum(change, (each, month) => each * last[month]);
      return size > 0 ? clamp((-share * along) / size, 0.02, 1) : share;
    });
    const indoors = found.map((months, zone) =>
      months.map((each, month) => each - (1 - shares[zone]) * errors[zone][month]),
    );
    const settled = errors.every((each) => each.every((error) => Math.abs(error) < TOLERANCE));
    if (settled || year + 1 === MOST_YEARS) return { indoors, settled };
    [assumed, before] = [indoors, errors];
  }
}
