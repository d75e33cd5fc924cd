/** The upper limit of Vbz/Az in each row of Tables 8 and 9, in L/(s·m²). */
export const OPENING_ROWS = [1, 2, 3, 4, 5.5];

/** % of Az, for Hs/Ws ≤ 0.1, ≤ 1 and above. NCh3308:2024, Table 8. */
export const SINGLE_OPENINGS = [
  [4.0, 2.9, 2.5],
  [6.9, 5.0, 4.4],
  [9.5, 6.9, 6.0],
  [12.0, 8.7, 7.6],
  [15.5, 11.2, 9.8],
];

/** % of Az, for Hvs ≤ 2.5 m, ≤ 5 m and above, each with As/Al ≤ 0.5 and above. Table 9. */
export const DOUBLE_OPENINGS = [
  [2.0, 1.3, 1.3, 0.8, 0.9, 0.6],
  [4.0, 2.6, 2.5, 1.6, 1.8, 1.2],
  [6.0, 3.9, 3.8, 2.5, 2.7, 1.7],
  [8.0, 5.2, 5.0, 3.3, 3.6, 2.3],
  [11.0, 7.1, 6.9, 4.5, 4.9, 3.2],
];
