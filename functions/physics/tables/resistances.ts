// ISO 6946, transcribed. Resistances are in m²K/W, by the direction of the heat flow.

export const INSIDE_SURFACE = { up: 0.1, horizontal: 0.13, down: 0.17 } as const;
export const OUTSIDE_SURFACE = 0.04;

/** Unventilated air layers between faces of high emissivity. */
export const AIR_LAYERS = {
  metres: [0, 0.005, 0.007, 0.01, 0.015, 0.025, 0.05, 0.1, 0.3],
  up: [0, 0.11, 0.13, 0.15, 0.16, 0.16, 0.16, 0.16, 0.16],
  horizontal: [0, 0.11, 0.13, 0.15, 0.17, 0.18, 0.18, 0.18, 0.18],
  down: [0, 0.11, 0.13, 0.15, 0.17, 0.19, 0.21, 0.22, 0.23],
} as const;
