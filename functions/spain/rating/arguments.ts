import { keyword, quantity } from "../../formula";

export const LETTERS = ["A", "B", "C", "D", "E", "F", "G"] as const;

export const indicator = keyword({
  label: { en: "Indicator", es: "Indicador" },
  options: {
    co2: { es: "emisiones" },
    ep: { es: "energía primaria" },
    heating_demand: { es: "demanda de calefacción" },
    cooling_demand: { es: "demanda de refrigeración" },
    heating_co2: { es: "emisiones de calefacción" },
    cooling_co2: { es: "emisiones de refrigeración" },
    acs_co2: { es: "emisiones de ACS" },
    heating_ep: { es: "energía primaria de calefacción" },
    cooling_ep: { es: "energía primaria de refrigeración" },
    acs_ep: { es: "energía primaria de ACS" },
  },
});

export type Indicator = ReturnType<typeof indicator.read>;

/** The credit for generated electricity can take a total below 0. */
export const ownValue = quantity({
  label: { en: "The building's indicator", es: "Indicador del edificio" },
  symbol: "Io",
});

export const newMean = quantity({
  label: { en: "Mean of new buildings", es: "Media de los edificios nuevos" },
  symbol: "Ir",
  above: 0,
});
export const newDispersion = quantity({
  label: { en: "Dispersion of new buildings", es: "Dispersión de los edificios nuevos" },
  symbol: "R",
  above: 1,
});
export const stockMean = quantity({
  label: { en: "Mean of the 2006 stock", es: "Media del parque de 2006" },
  symbol: "Is",
  above: 0,
});
export const stockDispersion = quantity({
  label: { en: "Dispersion of the 2006 stock", es: "Dispersión del parque de 2006" },
  symbol: "R′",
  above: 1,
});
export const referenceValue = quantity({
  label: { en: "The reference building's indicator", es: "Indicador del edificio de referencia" },
  symbol: "Iref",
  above: 0,
});
