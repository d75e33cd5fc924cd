/** What serves the demand that no system covers. 2012: the manual, Part I, 5. 2016: CE3X 2.3. */
export const SUBSTITUTE_SYSTEMS = {
  2012: {
    heating: { fuel: "oil", efficiency: 0.75 },
    cooling: { fuel: "electricity", efficiency: 1.7 },
  },
  2016: {
    heating: { fuel: "gas", efficiency: 0.92 },
    cooling: { fuel: "electricity", efficiency: 2 },
  },
} as const;

/**
 * The states of Part II, Table 32. The manual omits their UNE-EN 15378 constants: these reproduce
 * CE3X's own efficiencies, but for those of a new boiler, which are unconfirmed.
 */
export const BOILER_CASINGS = {
  new: { es: "Nueva", c1: 1.72, c2: 0.44 },
  good: { es: "Bien aislada", c1: 3.45, c2: 0.88 },
  average: { es: "Aislamiento medio", c1: 6.9, c2: 1.76 },
  poor: { es: "Mal aislada", c1: 8.36, c2: 2.2 },
  none: { es: "Sin aislamiento", c1: 10.35, c2: 2.64 },
};

/** Part I, 5.4: hours a year by hours of use a day, at any intensity. */
export const LIGHTING_HOURS = { 8: 2504, 12: 3548, 16: 4592, 24: 6680 };

/** Part II, Table 50, in lm/W. */
export const LAMPS = {
  halogen: { es: "incandescencia halógena", efficacy: 10 },
  fluorescent_26: { es: "fluorescencia lineal de 26 mm", efficacy: 65 },
  fluorescent_16: { es: "fluorescencia lineal de 16 mm", efficacy: 80 },
  compact_fluorescent: { es: "fluorescencia compacta", efficacy: 60 },
  white_sodium: { es: "sodio blanco", efficacy: 50 },
  mercury: { es: "vapor de mercurio", efficacy: 30 },
  metal_halide: { es: "halogenuros metálicos", efficacy: 70 },
  induction: { es: "inducción", efficacy: 64 },
  led: { es: "LED", efficacy: 30 },
};
