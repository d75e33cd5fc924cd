/** Zones 1 to 3, 4 to 6, and 7 and 8 share their figures. */
export const zoneGroup = (zone: number): number => Math.floor((zone - 1) / 3);

/** Table 8.20: the reductions that classes A, B and C must exceed, by group of zones. */
export const COOLING_CLASSES = [
  [0.51, 0.34, 0.17],
  [0.48, 0.32, 0.16],
  [0.43, 0.29, 0.14],
] as const;

/** Table B.II.2, by group of zones. */
export const K_FACTORS = { air: [0.58, 0.62, 0.64], water: [0.52, 0.56, 0.58] } as const;

/** The kW at which each band of Tables 7.1 to 7.5 starts, after the first. */
export const CAPACITY_BANDS = [19, 40, 70, 223] as const;

export type Variant = "resistance" | "other" | "simultaneous";

/** Tables 7.1 to 7.5, by band. A variant that is absent, or `null`, is not in the table. */
export const MINIMUM_EFFICIENCIES: Readonly<
  Record<string, Partial<Record<Variant, readonly (number | null)[]>>>
> = {
  "7.1": { resistance: [null, 3.78, 3.75, 3.4, 3.28], other: [null, 3.76, 3.72, 3.34, 3.22] },
  "7.2": { resistance: [3.6, 4.07, 4.07, 3.99, 3.96], other: [3.6, 4.02, 4.02, 3.93, 3.9] },
  "7.3": { resistance: [3.81, 4.54, 4.37, 4.07, 4.07], other: [3.81] },
  "7.4": {
    resistance: [3.81, 4.28, 4.07, 3.72, 3.72],
    other: [3.81],
    simultaneous: [3.81, 4.22, 4.01, 3.66, 3.66],
  },
  "7.5": {
    resistance: [4.69, 4.69, 4.1, 3.52, 3.52],
    other: [4.69, 4.69, 4.1, 3.52, 3.52],
    simultaneous: [4.63, 4.63, 3.52, 3.46, 3.46],
  },
};

/** Table 7.1, below 19 kW: the IDRS before and from the year in which it rises. */
export const SMALL_SPLIT = { risesIn: 2026, before: 5.5, after: 7 } as const;

type ChillerRow = readonly [
  fromKilowatts: number,
  cop1: number,
  iplv1?: number,
  cop2?: number,
  iplv2?: number,
];

/** Table 7.6. */
export const CHILLERS = {
  air: [
    [0, 2.985, 4.048, 2.866, 4.669],
    [528, 2.985, 4.137, 2.866, 4.758],
  ],
  water: [
    [0, 4.694, 5.867, 4.513, 7.041],
    [264, 4.889, 6.286, 4.694, 7.184],
    [528, 5.334, 6.519, 5.177, 8.001],
    [1055, 5.771, 6.77, 5.633, 8.586],
    [2110, 6.286, 7.041, 6.018, 9.264],
  ],
  centrifugal: [
    [0, 5.771, 6.401, 5.065, 8.001],
    [528, 5.771, 6.401, 5.544, 8.801],
    [1055, 6.286, 6.77, 5.917, 9.027],
    [1407, 6.286, 7.041, 6.018, 9.264],
    [2110, 6.286, 7.041, 6.018, 9.264],
  ],
  absorption_air: [[0, 0.6]],
  absorption_water: [[0, 0.7]],
  absorption_indirect: [[0, 1, 1.05]],
  absorption_direct: [[0, 1, 1]],
} as const satisfies Record<string, readonly ChillerRow[]>;

export type Chiller = keyof typeof CHILLERS;
export const chillerRows = (kind: Chiller): readonly ChillerRow[] => CHILLERS[kind];

/** Table 7.9: kW for each L/s, at constant and at variable volume. */
export const FAN_LIMITS = { 1: [0.0017, 0.0024], 2: [0.0015, 0.0021] } as const;

export interface PipeRow {
  /** °C, included. */
  readonly upTo: number;
  /** The range of conductivity that the thicknesses are for, W/(m·K). */
  readonly conductivity: readonly [number, number];
  /** mm, by band of diameter. */
  readonly thickness: readonly number[];
}

/** The mm at which each band of Tables 7.11 and 7.12 starts, and at which each of Table 7.7 ends. */
export const PIPE_BANDS = [25, 40, 100, 200] as const;
export const SPLIT_PIPE_BANDS = [10, 30, Infinity] as const;

/** A temperature in a gap between two printed rows takes the row that asks for more. */
export const PIPE_INSULATION: Readonly<
  Record<"heating" | "chilled" | "split", { table: string; from: number; rows: readonly PipeRow[] }>
> = {
  heating: {
    table: "7.11",
    from: 41,
    rows: [
      { upTo: 60, conductivity: [0.032, 0.04], thickness: [25, 25, 40, 40, 40] },
      { upTo: 93, conductivity: [0.036, 0.042], thickness: [40, 40, 50, 50, 50] },
      { upTo: 121, conductivity: [0.039, 0.043], thickness: [65, 65, 80, 80, 80] },
      { upTo: 176.999999, conductivity: [0.042, 0.046], thickness: [80, 100, 115, 115, 115] },
      { upTo: Infinity, conductivity: [0.046, 0.049], thickness: [115, 125, 125, 125, 125] },
    ],
  },
  chilled: {
    table: "7.12",
    from: -Infinity,
    rows: [
      { upTo: 4, conductivity: [0.032, 0.04], thickness: [15, 25, 25, 25, 40] },
      { upTo: 16, conductivity: [0.032, 0.04], thickness: [15, 15, 25, 25, 25] },
    ],
  },
  split: {
    table: "7.7",
    from: 0,
    rows: [{ upTo: 16, conductivity: [0.032, 0.04], thickness: [9, 13, 19] }],
  },
};
