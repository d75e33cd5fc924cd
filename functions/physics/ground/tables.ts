/** NCh3117, Tables 6 and F.1: W/mK, J/m³K and m. Unknown soil is sand. */
export const SOILS = {
  clay: { conductivity: 1.5, heatCapacity: 3e6, penetration: 2.2 },
  sand: { conductivity: 2, heatCapacity: 2e6, penetration: 3.2 },
  rock: { conductivity: 3.5, heatCapacity: 2e6, penetration: 4.2 },
} as const;

/** NCh3117, Table 7: the share of the wind at 10 m that reaches a floor's vents. */
export const WIND_SHIELDING = { sheltered: 0.02, average: 0.05, exposed: 0.1 } as const;

/** NCh3117, Table 5: kg/m³ and J/kgK. */
export const AIR = { density: 1.23, specificHeat: 1008 } as const;
