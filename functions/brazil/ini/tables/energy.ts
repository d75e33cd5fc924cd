/** Table 8.1: primary energy for each kWh of final energy. */
export const PRIMARY_FACTORS = { electricity: 1.6, fuel: 1.1 } as const;

/** Table E.2, kg of CO₂ a kWh. */
export const FUEL_EMISSIONS = {
  gas: 0.202,
  lpg: 0.227,
  diesel: 0.267,
  wood: 0.531,
  petrol: 0.249,
  ethanol: 0.248,
} as const;

/** Table E.3, kg of CO₂ a kWh. */
export const GRID_EMISSIONS = { sin: 0.09, isolated: 0.753 } as const;

/** B.III.2: kWh in a unit of fuel. */
export const FUEL_CONTENTS = {
  gas: { energy: 10.23, unit: "m³" },
  lpg: { energy: 12.91, unit: "kg" },
} as const;
