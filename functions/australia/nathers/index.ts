export * from "./appliance-defaults";
export { setpoint, zone, zoneCount, zoneInfo, zoneRank, zones } from "./climate";
export * from "./conditioning";
export * from "./end-uses";
export * from "./energy-value";
export * from "./existing-fabric";
export * from "./fabric";
export {
  solarGasElectricShare,
  waterAuxiliary,
  waterDemand,
  waterEnergy,
  waterMonths,
  waterZone,
} from "./hot-water";
export * from "./load-limits";
export { pvArray, pvCapacity, pvExport, pvInverter, pvSector, pvTilt } from "./photovoltaics";
export * from "./stars";
export * from "./zoning";
