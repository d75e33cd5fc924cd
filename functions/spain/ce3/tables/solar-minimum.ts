/** A band's highest daily flow in litres, and the per cent of solar zones I to V. */
type Band = readonly [upTo: number, perCent: readonly number[]];

/** The CE3 manual, Tables 2.1 to 2.3. */
export const SOLAR_MINIMUM: Record<"residential" | "general" | "joule", readonly Band[]> = {
  residential: [[Infinity, [30, 30, 50, 60, 70]]],
  general: [
    [5000, [30, 30, 50, 60, 70]],
    [6000, [30, 30, 55, 65, 70]],
    [7000, [30, 35, 61, 70, 70]],
    [8000, [30, 45, 63, 70, 70]],
    [9000, [30, 52, 65, 70, 70]],
    [10000, [30, 55, 70, 70, 70]],
    [12500, [30, 65, 70, 70, 70]],
    [15000, [30, 70, 70, 70, 70]],
    [17500, [35, 70, 70, 70, 70]],
    [20000, [45, 70, 70, 70, 70]],
    [Infinity, [52, 70, 70, 70, 70]],
  ],
  joule: [
    [1000, [50, 60, 70, 70, 70]],
    [2000, [50, 63, 70, 70, 70]],
    [3000, [50, 66, 70, 70, 70]],
    [4000, [51, 69, 70, 70, 70]],
    [5000, [58, 70, 70, 70, 70]],
    [6000, [62, 70, 70, 70, 70]],
    [Infinity, [70, 70, 70, 70, 70]],
  ],
};
