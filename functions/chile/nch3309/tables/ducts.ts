import { NCH3309 } from "../source";

/** Least diameter in mm for each fan flow in L/s. Flexible duct is not allowed above 190 L/s. */
export const DUCT_SIZES = {
  source: NCH3309.clause("5.4, Table 7"),
  flows: [25, 40, 50, 60, 70, 85, 95, 120, 165, 190, 210, 330, 380],
  rigid: [100, 125, 125, 150, 150, 180, 180, 205, 230, 255, 255, 305, 305],
  flex: [100, 125, 150, 150, 180, 180, 205, 205, 230, 255],
} as const;
