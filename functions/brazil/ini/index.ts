export { hotWaterClass, lightingClass } from "./classes";
export { emissions, emissionsChange, fuelQuantity } from "./emissions";
export { heaterEfficiency, hotWaterConsumption, hotWaterDemand } from "./hot-water";
export {
  distributionLoss,
  pipeFactor,
  recirculationLoss,
  tankLimit,
  tankLoss,
} from "./hot-water-losses";
export { equivalentInsulation } from "./insulation";
export { airTemperature, bioclimaticZone, outletTemperature } from "./place";
export { generationPotential, nearZeroEnergy, primaryEnergy, reductionOf } from "./primary-energy";
export { solarFraction, solarHeat, solarMonths } from "./solar";
