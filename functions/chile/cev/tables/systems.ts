// PBTD v2.2, workbook 03, sheet R2.

/** Seasonal efficiency or SCOP. */
export const HEATING_PLANTS = {
  none: { value: 0.45, es: "Sin sistema de calefacción" },
  boiler_gas_pilot_onoff: { value: 0.705, es: "Caldera a gas, piloto, on/off" },
  boiler_gas_onoff: { value: 0.745, es: "Caldera a gas, electrónica, on/off" },
  boiler_gas_pilot_modulating: { value: 0.71, es: "Caldera a gas, piloto, modulada" },
  boiler_gas_modulating: { value: 0.75, es: "Caldera a gas, electrónica, modulada" },
  boiler_gas_condensing: { value: 0.853, es: "Caldera a gas con condensación" },
  boiler_oil: { value: 0.8, es: "Caldera a petróleo" },
  heater_unflued: { value: 0.45, es: "Calefactor sin evacuación de gases" },
  heater_electric: { value: 1, es: "Calefactor eléctrico fijo" },
  heater_gas: { value: 0.62, es: "Calefactor a gas con evacuación" },
  heater_wood: { value: 0.45, es: "Calefactor a leña" },
  heater_pellet: { value: 0.6, es: "Calefactor a pellet" },
  boiler_wood: { value: 0.55, es: "Caldera a leña" },
  boiler_pellet: { value: 0.65, es: "Caldera a pellet" },
  hp_water: { value: 2.4, es: "Bomba de calor de agua" },
  hp_water_vrf: { value: 2.7, es: "Bomba de calor de agua, VRF" },
  hp_air: { value: 2.2, es: "Bomba de calor de aire" },
  hp_air_vrf: { value: 2.5, es: "Bomba de calor de aire, VRF" },
} as const;

export const DISTRIBUTIONS = {
  unit: { value: 1, es: "Sistema unitario autocontenido" },
  house: { value: 0.97, es: "Vivienda con sistema centralizado" },
  building: { value: 0.95, es: "Edificio con sistema centralizado" },
  district: { value: 0.8, es: "Sistema de calefacción distrital" },
  none: { value: 1, es: "Sin sistema de calefacción" },
} as const;

export const CONTROLS = {
  auto: { value: 1, es: "Control automático" },
  manual: { value: 0.8, es: "Control manual" },
  none: { value: 0.8, es: "Sin sistema de calefacción" },
} as const;

/** Seasonal efficiency or SCOP. */
export const WATER_HEATERS = {
  none: { value: 0.7, es: "Sin sistema de ACS" },
  gas_instant: { value: 0.7, es: "Calentamiento directo a gas" },
  electric_instant: { value: 1, es: "Calentamiento directo eléctrico" },
  electric_tank: { value: 1, es: "Estanque eléctrico" },
  boiler: { value: 0.7, es: "Caldera convencional" },
  boiler_condensing: { value: 0.8, es: "Caldera a condensación" },
  hp_water: { value: 1.8, es: "Bomba de calor agua-agua" },
  hp_water_vrf: { value: 2, es: "Bomba de calor agua-agua, VRF" },
  hp_air: { value: 1.8, es: "Bomba de calor aire-agua" },
  hp_air_vrf: { value: 2, es: "Bomba de calor aire-agua, VRF" },
} as const;

export const PIPES = {
  insulated: { value: 1, es: "Red de cañerías con aislación" },
  bare: { value: 0.9, es: "Red de cañerías sin aislación" },
  none: { value: 1, es: "No tiene sistema de ACS" },
} as const;

/** W for each m² of floor. */
export const FANS = {
  none: { value: 0, es: "Sin ventiladores" },
  natural: { value: 0, es: "Ventilación natural controlada" },
  extractor: { value: 0.45, es: "Extractor sin ductos" },
  ducted: { value: 0.675, es: "Extractor con ductos" },
  collective: { value: 0.899, es: "Extractor colectivo en edificio" },
  recovery: { value: 2.19, es: "Recuperador de calor" },
} as const;
