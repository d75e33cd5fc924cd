/** Folha FCIV.1e. Any other orientation gives no winter gain. */
export const ORIENTATION_FACTOR: Readonly<Record<string, number | undefined>> = {
  ...{ SE: 0.7, S: 1, SW: 0.7, H: 0.85 },
};

/** The k of expression IV.1, and the I of Quadro V.5. */
export const BY_INERTIA = {
  fraca: { utilisation: 0.7, summer: 1.2 },
  media: { utilisation: 1, summer: 1 },
  forte: { utilisation: 1.3, summer: 0.9 },
};

/** Quadro V.1, and the means of Anexo V, 2: ΔTe of light, medium and heavy walls, in °C. */
export const WALL_DIFFERENCE = {
  N: [5.5, 2.5, 2],
  NE: [10.5, 7, 5.5],
  E: [12.5, 10.5, 8],
  SE: [11.5, 9.5, 7.5],
  S: [8, 6, 5.5],
  SW: [11.5, 6.5, 6.5],
  W: [10, 7, 7],
  NW: [5, 4.5, 4.5],
  mean: [9.5, 7, 6.5],
};

/** Quadro V.3, °C. */
export const ROOF_DIFFERENCE = {
  light: { terrace: 4, ceiling: 3, ventilated: 2 },
  dark: { terrace: 11.5, ceiling: 10, ventilated: 7.5 },
};

/** Quadro V.4, kWh/m² a month. */
export const SUMMER_SUN = { N: 26, NE: 37, E: 67, SE: 75, S: 67, SW: 83, W: 77, NW: 43, H: 135 };
