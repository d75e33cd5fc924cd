/** Table 7.3: the most that a tank may lose on standby, kWh/day, by its litres. */
export const TANK_LIMITS: ReadonlyMap<number, number> = new Map([
  [100, 0.865],
  [150, 1.349],
  [200, 1.799],
  [250, 2.249],
  [300, 2.699],
  [400, 2.932],
  [500, 3.498],
  [600, 3.998],
  [800, 4.798],
]);

/** Table B.III.2. */
export const HEATER_EFFICIENCIES = {
  boiler: 0.85,
  instant_single: 0.7,
  instant_multi: 0.65,
  shower: 0.95,
  gas_storage: 0.76,
  wood: 0.55,
  heat_pump: 2,
} as const;

/** Table 8.8: the reductions that classes A, B and C must exceed. */
export const HOT_WATER_CLASSES = { storage: [0.3, 0.2, 0.1], instant: [0.21, 0.14, 0.07] } as const;
