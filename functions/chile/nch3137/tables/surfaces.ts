/** Annex B and 6.4.2.4.1, in m²K/W. */
export const SURFACE_RESISTANCES = {
  outside: 0.04,
  inside: 0.13,
  corner: 0.2,
  slightly: 0.3,
} as const;

/** Annex B: the most that a corner's resistance covers of each face, in m. */
export const LONGEST_CORNER = 0.03;

/** Table A.3. */
export const EMISSIVITIES = {
  "aluminium-untreated": 0.1,
  "aluminium-oxidised": 0.3,
  metal: 0.3,
  coated: 0.9,
} as const;
