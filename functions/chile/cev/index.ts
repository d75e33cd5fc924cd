export { eco2, fanEnergy, fmin } from "./air";
export { scop } from "./heat-pumps";
export {
  boilerEfficiency,
  condensingEfficiency,
  heatingEfficiency,
  seasonalEfficiency,
  share,
  systemPick,
} from "./heating";
export { acsDemand, acsEfficiency, occupants, tankLoss } from "./hot-water";
export { pvYield, shadingFactor, tiltedIrradiation } from "./irradiation";
export { facadeCentre, massClass, oldLambda, orientation } from "./opaque";
export { doorDefault, doorU, frame, glassU, solarFactor, windowU } from "./openings";
export { co2, coefficientC, letter, primaryEnergy, referencePrimary, saving } from "./rating";
export { pipeFactor, pipeLoss, solarAcs, solarHeating } from "./solar-thermal";
export { comfort, maxGlazing, referenceU, zone, zone2007 } from "./zones";
