/** The fixed figures of Despacho 15793-I/2013 and Portaria 349-B/2013 that sheets share. */

/** The least air change rate of each season, in h⁻¹. */
export const LEAST_AIR_CHANGES = { heating: 0.4, cooling: 0.6 } as const;

/** Above this btr an element is held to the exterior's values, and linear bridges count. */
export const HIGH_BTR = 0.7;

/** Xj·Fs is never less than this in winter. */
export const LEAST_WINTER_EXPOSURE = 0.27;

export const REFERENCE = {
  /** Of the floor area. */
  glazedShare: 0.2,
  airChanges: { least: 0.4, most: 0.6 },
  winterUtilisation: 0.6,
  summerSolarFactor: 0.43,
  /** Tabela I.02, in W/(m·°C). */
  psi: { corner: 0.4, frame: 0.2, shutter: 0.2, slab: 0.5 },
  /** Qsol,ref by the date of the licence. */
  solarGain: {
    2013: { factor: 0.182, glazedShare: 0.2, isMonthly: false, equation: "eq. A.12" },
    2015: { factor: 0.182, glazedShare: 0.2, isMonthly: true, equation: "eq. A.13" },
    2016: { factor: 0.146, glazedShare: 0.15, isMonthly: true, equation: "eq. A.14" },
  },
} as const;

/** The parameter a of the utilisation factor. */
export const INERTIA_PARAMETERS = { fraca: 1.8, media: 2.6, forte: 4.2 } as const;

/** Despacho 15793-D/2013: Fpu, and kg of CO₂ per kWh of primary energy. */
export const CARRIERS = {
  electricity: { primary: 2.5, co2: 0.144 },
  gas: { primary: 1, co2: 0.202 },
  lpg: { primary: 1, co2: 0.17 },
  diesel: { primary: 1, co2: 0.267 },
  biomass: { primary: 1, co2: 0 },
  renewable: { primary: 1, co2: 0 },
} as const;

/** Despacho 15793-J/2013, 1.1. */
export const CLASSES = [
  { name: "A+", upTo: 0.25 },
  { name: "A", upTo: 0.5 },
  { name: "B", upTo: 0.75 },
  { name: "B-", upTo: 1 },
  { name: "C", upTo: 1.5 },
  { name: "D", upTo: 2 },
  { name: "E", upTo: 2.5 },
  { name: "F", upTo: Infinity },
] as const;
