import type { DwellingType, Zone } from "../../arguments";
import type { Indicator } from "../arguments";

/** R and R′ are not published with the limits: they are the multiples of 0.05 that best fit them. */
export type ScaleRow = readonly [
  ir: number,
  r: number,
  is: number,
  r2: number,
  ...limits: number[],
];

/** An indicator with no row cannot be rated in that zone. */
export type ScaleTable = Partial<
  Record<Zone, Record<DwellingType, Partial<Record<Indicator, ScaleRow>>>>
>;
