/** From the Manual SCE (2021). */

/** Xj. */
export const ORIENTATION_FACTORS = {
  N: 0.27,
  NE: 0.33,
  E: 0.56,
  SE: 0.84,
  S: 1,
  SW: 0.84,
  W: 0.56,
  NW: 0.33,
  H: 0.89,
} as const;

/** Fw,v. The figures for single glazing are recalled, with no copy to confirm them. */
export const ANGLE_FACTORS = {
  single: { N: 0.85, S: 0.8, other: 0.9 },
  double: { N: 0.8, S: 0.75, other: 0.85 },
  triple: { N: 0.9, S: 0.9, other: 0.9 },
  horizontal: 0.9,
  winter: 0.9,
} as const;

/** Fg. */
export const GLAZED_FRACTIONS = {
  metal: { plain: 0.7, withBars: 0.6 },
  wood: { plain: 0.65, withBars: 0.57 },
  pvc: { plain: 0.65, withBars: 0.57 },
  curtain: { plain: 0.9, withBars: 0.9 },
} as const;

/** The g of the clear glass behind which gTvc is tabulated. */
export const CLEAR_GLASS = { single: 0.85, double: 0.75 } as const;

/** α. */
export const ABSORPTANCES = { light: 0.4, medium: 0.5, dark: 0.8 } as const;
