/** Quadro II.1, W/(m²·°C). */
export const REFERENCE_K = {
  wall: { I1: 1.4, I2: 1.2, I3: 0.95 },
  horizontal: { I1: 1.1, I2: 0.85, I3: 0.75 },
  glazing_night: { I1: 4.2, I2: 4.2, I3: 4.2 },
  glazing_day: { I1: 5.8, I2: 5.8, I3: 5.8 },
};

/** Quadro II.2, kWh/m² a month. */
export const REFERENCE_GAIN = {
  fraca: { V1: 6.5, V2: 6.5, V3: 5.5 },
  media: { V1: 16, V2: 16, V3: 12.5 },
  forte: { V1: 25, V2: 17.5, V3: 14 },
};

/** Quadro II.2, °C. */
export const REFERENCE_DIFFERENCE = {
  vertical: { V1: 6, V2: 7.5, V3: 8.5 },
  horizontal: { V1: 1.5, V2: 4, V3: 5.5 },
};

/** Quadro II.3, W/(m²·°C). */
export const MAXIMUM_K = {
  ext: { horizontal: { I1: 1.25, I2: 1, I3: 0.9 }, vertical: { I1: 1.8, I2: 1.6, I3: 1.45 } },
  int: { horizontal: { I1: 1.65, I2: 1.3, I3: 1.2 }, vertical: { I1: 2, I2: 2, I3: 1.9 } },
};

/** Quadro II.4. */
export const MAXIMUM_S = {
  fraca: { V1: 0.15, V2: 0.15, V3: 0.1 },
  media: { V1: 0.56, V2: 0.56, V3: 0.5 },
  forte: { V1: 0.56, V2: 0.56, V3: 0.5 },
};
