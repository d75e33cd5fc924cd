/** The tables of Despacho 15793-E/2013. */

/** 1.2. */
export const DEFAULT_BTR = { enu: 0.8, adj: 0.6 } as const;

/** Tabela 02: for z < 1, 1 ≤ z < 3 and z ≥ 3, U with R < 0.75 and with R ≥ 0.75. */
export const GROUND_U = {
  floor: [
    [1, 0.6],
    [0.8, 0.6],
    [0.6, 0.4],
  ],
  wall: [
    [2, 0.8],
    [1.5, 0.7],
    [0.8, 0.5],
  ],
} as const;

/** Tabela 03 of 2.1.4. */
export const DEFAULT_PSI = { slab: 0.7, corner: 0.5, frame: 0.3, shutter: 0.3 } as const;

/** Tabelas 04 and 05: Fs·Fg, and the Fg within it. */
export const SHADED_FRACTIONS = {
  heating: { none: 0.63, normal: 0.32, strong: 0.19 },
  cooling: { none: 0.63, normal: 0.56, strong: 0.5 },
  glazedFraction: 0.7,
} as const;

/** Tabela 06. */
export const BASE_EFFICIENCIES = {
  resistance: 1,
  storage: 0.9,
  boiler: 0.75,
  solid: 0.75,
  heat_pump: 2.5,
} as const;

/** Tabela 08: f1, with a row for each band of tilt and a column for each band of azimuth. */
export const COLLECTOR_POSITION = {
  anglesUpTo: [15, 30, 45, 60, 75, 90],
  factors: [
    [0.92, 0.92, 0.89, 0.88, 0.87, 0.87],
    [1, 1, 0.96, 0.92, 0.9, 0.87],
    [1, 1, 0.98, 0.95, 0.9, 0.85],
    [0.98, 0.98, 0.96, 0.93, 0.88, 0.82],
    [0.9, 0.9, 0.9, 0.87, 0.83, 0.76],
    [0.75, 0.77, 0.77, 0.76, 0.73, 0.67],
  ],
} as const;

/** Tabela 09: f2, with a row for each band of the obstruction's height. */
export const COLLECTOR_SHADING = {
  anglesUpTo: [30, 60, 90],
  factors: [
    [1, 1, 1],
    [0.97, 0.98, 0.99],
    [0.96, 0.97, 0.98],
  ],
} as const;

/** Tabela 10: f3. */
export const COLLECTOR_AGE = { yearsFrom: [0, 10, 20, 30], factors: [1, 0.9, 0.8, 0.5] } as const;
