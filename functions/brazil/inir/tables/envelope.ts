/** A pair of least reductions of CgTT: below 100 kWh/m² of reference load, and from there. */
type ByLoad = readonly [low: number, high: number];

interface Criteria {
  /** Figure 8.1: ΔPHFTmín = first − second·PHFTref. */
  readonly gain: readonly [number, number];
  /** Equation 8.10: K by which Tomáx may exceed the reference's. */
  readonly overheating: number;
  readonly A: ByLoad;
  readonly B: ByLoad;
  readonly D: ByLoad;
}

/** Tables 8.3 to 8.7, by the dwelling's type. */
export const ENVELOPE_CRITERIA: Readonly<Record<"house" | "ground" | "middle" | "top", Criteria>> =
  {
    house: {
      gain: [0.45, 0.58],
      overheating: 2,
      A: [0.35, 0.55],
      B: [0.17, 0.27],
      D: [-0.17, -0.27],
    },
    ground: { gain: [0.22, 0.21], overheating: 1, A: [0.3, 0.4], B: [0.15, 0.2], D: [-0.15, -0.2] },
    middle: {
      gain: [0.28, 0.27],
      overheating: 1,
      A: [0.45, 0.5],
      B: [0.22, 0.25],
      D: [-0.22, -0.25],
    },
    top: { gain: [0.18, 0.18], overheating: 2, A: [0.3, 0.4], B: [0.15, 0.2], D: [-0.15, -0.2] },
  };

/** Table A.1, kWh/m² a year, for zones 1 to 8: heating, then cooling. */
export const PRESCRIPTIVE_USE = [
  { living: [1.5, 5.8], bedroom: [9.3, 0.1] },
  { living: [3, 22.7], bedroom: [11.2, 11.9] },
  { living: [0.3, 21.1], bedroom: [2.5, 7.6] },
  { living: [0, 50], bedroom: [0, 21.3] },
  { living: [0, 45.7], bedroom: [0, 27.1] },
  { living: [0, 48.6], bedroom: [0, 13.2] },
  { living: [0, 76], bedroom: [0, 39.8] },
  { living: [0, 84.8], bedroom: [0, 70.6] },
] as const;

/** Table 8.2: the reduction that earns class A, in zones 1 to 3, 4 to 6, and 7 and 8. */
export const DWELLING_CLASS_A = {
  storage: [0.23, 0.26, 0.32],
  instant: [0.18, 0.23, 0.3],
} as const;
