// CTE DB-HE (2013), Apéndice D. The α zones take the rows of A.

/** The upper ends of the rows, as shares of the façade. */
export const WINDOW_FRACTIONS = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6];

/** U for N, E/W, S and SE/SW; then F for E/W, S and SE/SW at low load, and at high. null is no limit. */
type Row = readonly [number, number, number, number, ...(number | null)[]];

export const WINDOW_LIMITS: Readonly<Record<string, readonly Row[]>> = {
  A1: [
    [5.7, 5.7, 5.7, 5.7, null, null, null, null, null, null],
    [4.7, 5.7, 5.7, 5.7, null, null, null, null, null, null],
    [4.1, 5.5, 5.7, 5.7, null, null, null, null, null, null],
    [3.8, 5.2, 5.7, 5.7, null, null, null, 0.56, null, 0.6],
    [3.5, 5, 5.7, 5.7, null, null, null, 0.47, null, 0.52],
    [3.4, 4.8, 5.7, 5.7, null, null, null, 0.42, null, 0.46],
  ],
  A2: [
    [5.7, 5.7, 5.7, 5.7, null, null, null, null, null, null],
    [4.7, 5.7, 5.7, 5.7, null, null, null, null, null, null],
    [4.1, 5.5, 5.7, 5.7, null, null, null, 0.6, null, null],
    [3.8, 5.2, 5.7, 5.7, null, null, null, 0.47, null, 0.51],
    [3.5, 5, 5.7, 5.7, 0.59, null, null, 0.4, 0.58, 0.43],
    [3.4, 4.8, 5.7, 5.7, 0.51, null, 0.55, 0.35, 0.52, 0.38],
  ],
  A3: [
    [5.7, 5.7, 5.7, 5.7, null, null, null, null, null, null],
    [4.7, 5.7, 5.7, 5.7, null, null, null, null, null, null],
    [4.1, 5.5, 5.7, 5.7, null, null, null, 0.6, null, null],
    [3.8, 5.2, 5.7, 5.7, null, null, null, 0.48, null, 0.51],
    [3.5, 5, 5.7, 5.7, 0.57, null, 0.6, 0.41, 0.57, 0.44],
    [3.4, 4.8, 5.7, 5.7, 0.5, null, 0.54, 0.36, 0.51, 0.39],
  ],
  A4: [
    [5.7, 5.7, 5.7, 5.7, null, null, null, null, null, null],
    [4.7, 5.7, 5.7, 5.7, null, null, null, null, null, null],
    [4.1, 5.5, 5.7, 5.7, null, null, null, 0.56, null, 0.57],
    [3.8, 5.2, 5.7, 5.7, 0.57, null, 0.58, 0.43, 0.59, 0.44],
    [3.5, 5, 5.7, 5.7, 0.47, null, 0.48, 0.35, 0.49, 0.37],
    [3.4, 4.8, 5.7, 5.7, 0.4, 0.55, 0.42, 0.3, 0.42, 0.32],
  ],
  B1: [
    [5.4, 5.7, 5.7, 5.7, null, null, null, null, null, null],
    [3.8, 4.9, 5.7, 5.7, null, null, null, null, null, null],
    [3.3, 4.3, 5.7, 5.7, null, null, null, null, null, null],
    [3, 4, 5.6, 5.6, null, null, null, 0.56, null, 0.6],
    [2.8, 3.7, 5.4, 5.4, null, null, null, 0.47, null, 0.52],
    [2.7, 3.6, 5.2, 5.2, null, null, null, 0.42, null, 0.46],
  ],
  B2: [
    [5.4, 5.7, 5.7, 5.7, null, null, null, null, null, null],
    [3.8, 4.9, 5.7, 5.7, null, null, null, null, null, null],
    [3.3, 4.3, 5.7, 5.7, null, null, null, 0.6, null, null],
    [3, 4, 5.6, 5.6, null, null, null, 0.47, null, 0.51],
    [2.8, 3.7, 5.4, 5.4, 0.59, null, null, 0.4, 0.58, 0.43],
    [2.7, 3.6, 5.2, 5.2, 0.51, null, 0.55, 0.35, 0.52, 0.38],
  ],
  B3: [
    [5.4, 5.7, 5.7, 5.7, null, null, null, null, null, null],
    [3.8, 4.9, 5.7, 5.7, null, null, null, null, null, null],
    [3.3, 4.3, 5.7, 5.7, null, null, null, 0.57, null, null],
    [3, 4, 5.6, 5.6, null, null, null, 0.45, null, 0.5],
    [2.8, 3.7, 5.4, 5.4, 0.53, null, 0.59, 0.38, 0.57, 0.43],
    [2.7, 3.6, 5.2, 5.2, 0.46, null, 0.52, 0.33, 0.51, 0.38],
  ],
  B4: [
    [5.4, 5.7, 5.7, 5.7, null, null, null, null, null, null],
    [3.8, 4.9, 5.7, 5.7, null, null, null, null, null, null],
    [3.3, 4.3, 5.7, 5.7, null, null, null, 0.55, null, 0.57],
    [3, 4, 5.6, 5.6, 0.55, null, 0.58, 0.42, 0.59, 0.44],
    [2.8, 3.7, 5.4, 5.4, 0.45, null, 0.48, 0.34, 0.49, 0.36],
    [2.7, 3.6, 5.2, 5.2, 0.39, 0.55, 0.41, 0.29, 0.42, 0.31],
  ],
  C1: [
    [4.4, 4.4, 4.4, 4.4, null, null, null, null, null, null],
    [3.4, 3.9, 4.4, 4.4, null, null, null, null, null, null],
    [2.9, 3.3, 4.3, 4.3, null, null, null, null, null, null],
    [2.6, 3, 3.9, 3.9, null, null, null, 0.56, null, 0.6],
    [2.4, 2.8, 3.6, 3.6, null, null, null, 0.47, null, 0.52],
    [2.2, 2.7, 3.5, 3.5, null, null, null, 0.42, null, 0.46],
  ],
  C2: [
    [4.4, 4.4, 4.4, 4.4, null, null, null, null, null, null],
    [3.4, 3.9, 4.4, 4.4, null, null, null, null, null, null],
    [2.9, 3.3, 4.3, 4.3, null, null, null, 0.6, null, null],
    [2.6, 3, 3.9, 3.9, null, null, null, 0.47, null, 0.51],
    [2.4, 2.8, 3.6, 3.6, 0.59, null, null, 0.4, 0.58, 0.43],
    [2.2, 2.7, 3.5, 3.5, 0.51, null, 0.55, 0.35, 0.52, 0.38],
  ],
  C3: [
    [4.4, 4.4, 4.4, 4.4, null, null, null, null, null, null],
    [3.4, 3.9, 4.4, 4.4, null, null, null, null, null, null],
    [2.9, 3.3, 4.3, 4.3, null, null, null, 0.55, null, 0.59],
    [2.6, 3, 3.9, 3.9, null, null, null, 0.43, null, 0.46],
    [2.4, 2.8, 3.6, 3.6, 0.51, null, 0.54, 0.35, 0.52, 0.39],
    [2.2, 2.7, 3.5, 3.5, 0.43, null, 0.47, 0.31, 0.46, 0.34],
  ],
  C4: [
    [4.4, 4.4, 4.4, 4.4, null, null, null, null, null, null],
    [3.4, 3.9, 4.4, 4.4, null, null, null, null, null, null],
    [2.9, 3.3, 4.3, 4.3, null, null, null, 0.54, null, 0.56],
    [2.6, 3, 3.9, 3.9, 0.54, null, 0.56, 0.41, 0.57, 0.43],
    [2.4, 2.8, 3.6, 3.6, 0.47, null, 0.46, 0.34, 0.47, 0.35],
    [2.2, 2.7, 3.5, 3.5, 0.38, 0.53, 0.39, 0.29, 0.4, 0.3],
  ],
  D1: [
    [3.5, 3.5, 3.5, 3.5, null, null, null, null, null, null],
    [3, 3.5, 3.5, 3.5, null, null, null, null, null, null],
    [2.5, 2.9, 3.5, 3.5, null, null, null, null, null, null],
    [2.2, 2.6, 3.4, 3.4, null, null, null, 0.54, null, 0.58],
    [2.1, 2.5, 3.2, 3.2, null, null, null, 0.45, null, 0.49],
    [1.9, 2.3, 3, 3, null, null, null, 0.4, 0.57, 0.44],
  ],
  D2: [
    [3.5, 3.5, 3.5, 3.5, null, null, null, null, null, null],
    [3, 3.5, 3.5, 3.5, null, null, null, null, null, null],
    [2.5, 2.9, 3.5, 3.5, null, null, null, 0.58, null, 0.61],
    [2.2, 2.6, 3.4, 3.4, null, null, null, 0.46, null, 0.49],
    [2.1, 2.5, 3.2, 3.2, null, null, 0.61, 0.38, 0.54, 0.41],
    [1.9, 2.3, 3, 3, 0.49, null, 0.53, 0.33, 0.48, 0.36],
  ],
  D3: [
    [3.5, 3.5, 3.5, 3.5, null, null, null, null, null, null],
    [3, 3.5, 3.5, 3.5, null, null, null, null, null, null],
    [2.5, 2.9, 3.5, 3.5, null, null, null, 0.54, null, 0.57],
    [2.2, 2.6, 3.4, 3.4, null, null, null, 0.42, 0.58, 0.45],
    [2.1, 2.5, 3.2, 3.2, 0.5, null, 0.53, 0.35, 0.49, 0.37],
    [1.9, 2.3, 3, 3, 0.42, 0.61, 0.46, 0.3, 0.43, 0.32],
  ],
  E1: [
    [3.1, 3.1, 3.1, 3.1, null, null, null, null, null, null],
    [3.1, 3.1, 3.1, 3.1, null, null, null, null, null, null],
    [2.6, 3, 3.1, 3.1, null, null, null, null, null, null],
    [2.2, 2.7, 3.1, 3.1, null, null, null, 0.54, null, 0.56],
    [2, 2.4, 3.1, 3.1, null, null, null, 0.45, 0.6, 0.49],
    [1.9, 2.3, 3, 3, null, null, null, 0.4, 0.54, 0.43],
  ],
};

// prettier-ignore
export const SKYLIGHT_F: Readonly<Record<string, number>> = {
  A1: 0.29, A2: 0.29, A3: 0.29, A4: 0.29,
  B1: 0.32, B2: 0.32, B3: 0.3, B4: 0.28,
  C1: 0.37, C2: 0.32, C3: 0.28, C4: 0.27,
  D1: 0.36, D2: 0.31, D3: 0.28,
  E1: 0.36,
};
