export { bridgeLength, defaultPsi, estimatedPsi, libraryPsi } from "./bridges";
export { ageFactor, boilerEfficiency, loadFactor } from "./efficiency";
export { coefficient, emissions, generationCo2, total } from "./emissions";
export { acsDemand, acsFlow, storageLoss } from "./hot-water";
export { lampEfficacy, lightingCo2, lightingHours } from "./lighting";
export { defaultMass, defaultPartitionU, defaultU, estimatedMass, estimatedU } from "./opaque";
export { periodOf } from "./period";
export { inertia, solarFactor, uaBridges, uaGlobal, uaOpaque, uaWindows } from "./specific";
export { glazing, permeability } from "./windows";
