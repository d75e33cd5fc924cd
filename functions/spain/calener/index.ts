export { airDensity, infiltration, uninhabitedAirChanges } from "./air";
export { glass, material } from "./catalogue";
export { climate, dewPoint, skyTemperature } from "./climate";
export { defaultCurve, performanceTable, polynomial } from "./curves";
export { boilerInput, coolingInput, heatPumpInput } from "./equipment";
export { blindU, glassOptics, surfaceResistance, windowFactor } from "./glazing";
export { hotWaterDemand, solarMinimum, tankLoss } from "./hot-water";
export { annualDemand, profileValue } from "./profiles";
export { accepted, calibration, dispersion, energyClass } from "./rating";
export {
  maximumU,
  referenceFinal,
  referenceInsulation,
  referenceLayers,
  referenceLighting,
  referencePsi,
  referenceU,
} from "./reference";
export {
  orientation,
  referenceG,
  referencePermeability,
  referenceSkylightFactor,
  referenceSummerFactor,
  referenceWindowU,
} from "./reference-windows";
