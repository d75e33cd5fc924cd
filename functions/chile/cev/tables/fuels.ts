/** Primary energy factor, and kg of CO2 a kWh. PBTD v2.2, workbook 03. */
export const FUELS = {
  electricity: { primary: 1.9, co2: 0.307, es: "Electricidad" },
  oil: { primary: 1.1, co2: 0.24, es: "Petróleo" },
  natural_gas: { primary: 1.1, co2: 0.202, es: "Gas natural" },
  lpg: { primary: 1.1, co2: 0.228, es: "Gas licuado", aliases: ["GLP"] },
  kerosene: { primary: 1.1, co2: 0.26, es: "Kerosene", aliases: ["parafina"] },
  wood: { primary: 1.1, co2: 0, es: "Leña" },
  pellet: { primary: 1.1, co2: 0, es: "Pellet" },
  coal: { primary: 1.1, co2: 0.5, es: "Carbón" },
} as const;
