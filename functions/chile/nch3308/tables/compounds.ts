/** Design limits. NCh3308:2024, Table 6. */
export const COMPOUNDS = {
  acetaldehyde: { limit: 140, unit: "µg/m³", es: "Acetaldehído" },
  acetone: { limit: 1200, unit: "µg/m³", es: "Acetona" },
  benzene: { limit: 3, unit: "µg/m³", es: "Benceno" },
  dichloromethane: { limit: 400, unit: "µg/m³", es: "Diclorometano" },
  formaldehyde: { limit: 33, unit: "µg/m³", es: "Formaldehído" },
  naphthalene: { limit: 9, unit: "µg/m³", es: "Naftalina" },
  phenol: { limit: 10, unit: "µg/m³", es: "Fenol" },
  tetrachloroethylene: { limit: 35, unit: "µg/m³", es: "Tetracloroetileno" },
  toluene: { limit: 300, unit: "µg/m³", es: "Tolueno" },
  trichloroethane: { limit: 1000, unit: "µg/m³", es: "1,1,1-tricloroetano" },
  xylene: { limit: 500, unit: "µg/m³", es: "Xileno, total" },
  co: { limit: 9, unit: "ppm", es: "Monóxido de carbono" },
  pm25: { limit: 12, unit: "µg/m³", es: "MP2,5" },
  ozone: { limit: 70, unit: "ppb", es: "Ozono" },
  ammonia: { limit: 200, unit: "µg/m³", es: "Amoniaco" },
} as const;

export type Compound = keyof typeof COMPOUNDS;

/** Table 7. */
export const MIXTURES: Readonly<
  Record<"respiratory" | "eye" | "nervous", { es: string; compounds: readonly Compound[] }>
> = {
  respiratory: {
    es: "Irritación del tracto respiratorio superior",
    compounds: ["acetaldehyde", "acetone", "xylene", "ozone"],
  },
  eye: {
    es: "Irritación de ojo",
    compounds: ["acetaldehyde", "acetone", "formaldehyde", "xylene", "ozone"],
  },
  nervous: {
    es: "Sistema nervioso central",
    compounds: ["acetone", "dichloromethane", "xylene", "trichloroethane", "toluene"],
  },
};
