/** The islands have figures of their own within I1 and V1. */

/** Quadro III.2: degree-days on base 15 °C, and the season's sun on a south wall in kWh/m². */
export const WINTER = {
  I1: { degreeDays: 400, sun: 400 },
  acores: { degreeDays: 100, sun: 50 },
  madeira: { degreeDays: 50, sun: 50 },
  I2: { degreeDays: 800, sun: 500 },
  I3: { degreeDays: 1600, sun: 700 },
};

/** Quadro III.3, and the correction of ΔTe in Quadro V.2, in °C. */
export const SUMMER = {
  V1: { temperature: 28, range: 10, correction: -2.5 },
  acores: { temperature: 26, range: 6, correction: -2.5 },
  madeira: { temperature: 26, range: 5, correction: -2 },
  V2: { temperature: 32, range: 13, correction: 0 },
  V3: { temperature: 35, range: 16, correction: 1.5 },
};

/** Anexo III, 2.2 b), in months. The South region's figure is illegible in the copy used. */
export const SUNSHINE = { V1: 1.6, V2: 2.2, V3: 2.8, acores: 2.2, madeira: 3.4 };
