import type { Grid } from "../../../formula";

/** The orientations that share a row. */
export type Sector = "s" | "se_sw" | "e_w";

/** DA DB-HE/1, Table 16, by the upper limits of D/H and L/H. */
export const OVERHANG_FS: Record<Sector, Grid> = {
  s: {
    rows: [0.2, 0.5, Infinity],
    columns: [0.5, 1, 2, Infinity],
    values: [
      [0.82, 0.5, 0.28, 0.16],
      [0.87, 0.64, 0.39, 0.22],
      [0.93, 0.82, 0.6, 0.39],
    ],
  },
  se_sw: {
    rows: [0.2, 0.5, Infinity],
    columns: [0.5, 1, 2, Infinity],
    values: [
      [0.9, 0.71, 0.43, 0.16],
      [0.94, 0.82, 0.6, 0.27],
      [0.98, 0.93, 0.84, 0.65],
    ],
  },
  e_w: {
    rows: [0.2, 0.5, Infinity],
    columns: [0.5, 1, 2, Infinity],
    values: [
      [0.92, 0.77, 0.55, 0.22],
      [0.96, 0.86, 0.7, 0.43],
      [0.99, 0.96, 0.89, 0.75],
    ],
  },
};

/** DA DB-HE/1, Table 17, by the upper limits of R/H and R/W. */
export const SETBACK_FS: Record<Sector, Grid> = {
  s: {
    rows: [0.1, 0.2, 0.5, Infinity],
    columns: [0.1, 0.2, 0.5, Infinity],
    values: [
      [0.82, 0.74, 0.62, 0.39],
      [0.76, 0.67, 0.56, 0.35],
      [0.56, 0.51, 0.39, 0.27],
      [0.35, 0.32, 0.27, 0.17],
    ],
  },
  se_sw: {
    rows: [0.1, 0.2, 0.5, Infinity],
    columns: [0.1, 0.2, 0.5, Infinity],
    values: [
      [0.86, 0.81, 0.72, 0.51],
      [0.79, 0.74, 0.66, 0.47],
      [0.59, 0.56, 0.47, 0.36],
      [0.38, 0.36, 0.32, 0.23],
    ],
  },
  e_w: {
    rows: [0.1, 0.2, 0.5, Infinity],
    columns: [0.1, 0.2, 0.5, Infinity],
    values: [
      [0.91, 0.87, 0.81, 0.65],
      [0.86, 0.82, 0.76, 0.61],
      [0.71, 0.68, 0.61, 0.51],
      [0.53, 0.51, 0.48, 0.39],
    ],
  },
};

export const LOUVRE_ANGLES = { horizontal: [0, 30, 60], vertical: [-60, -45, -30, 0, 30, 45, 60] };

/** DA DB-HE/1, Table 18, at each of those angles. */
export const LOUVRE_FS = {
  horizontal: {
    s: [0.49, 0.42, 0.26],
    se_sw: [0.54, 0.44, 0.26],
    e_w: [0.57, 0.45, 0.27],
  },
  vertical: {
    s: [0.37, 0.44, 0.49, 0.53, 0.47, 0.41, 0.32],
    se: [0.46, 0.53, 0.56, 0.56, 0.47, 0.4, 0.3],
    e: [0.39, 0.47, 0.54, 0.63, 0.55, 0.45, 0.32],
    w: [0.44, 0.52, 0.58, 0.63, 0.5, 0.41, 0.29],
    sw: [0.38, 0.44, 0.5, 0.56, 0.53, 0.48, 0.38],
  },
};

/** DA DB-HE/1, Table 19, by X/Z and Y/Z. */
export const SKYLIGHT_FS: Grid = {
  rows: [0.1, 0.5, 1, 2, 5, 10],
  columns: [0.1, 0.5, 1, 2, 5, 10],
  values: [
    [0.42, 0.43, 0.43, 0.43, 0.44, 0.44],
    [0.43, 0.46, 0.48, 0.5, 0.51, 0.52],
    [0.43, 0.48, 0.52, 0.55, 0.58, 0.59],
    [0.43, 0.5, 0.55, 0.6, 0.66, 0.68],
    [0.44, 0.51, 0.58, 0.66, 0.75, 0.79],
    [0.44, 0.52, 0.59, 0.68, 0.79, 0.85],
  ],
};
