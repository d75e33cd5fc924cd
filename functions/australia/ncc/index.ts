export { facade } from "./facade";
export { ductLimit, fanMinEff, fanSystem } from "./fans";
export { ductFriction, pipeFriction } from "./friction";
export { ductRMin, pipeRMin, tankRMin } from "./insulation";
export {
  colourFactor,
  controlDevice,
  controlFactor,
  ipdMax,
  lightingAllowance,
  lightingMultiLoad,
  roomAspect,
  roomFactor,
} from "./lighting";
export {
  boilerEffMin,
  chillerEerMin,
  economyFlow,
  electricHeatMax,
  heatRejectionMax,
  reheatMax,
} from "./plant";
export { pipeExempt, pipePdAverage, pipePdMax, pumpSystem } from "./pumps";
export { airR, bridgedR, frameFraction, materialR, totalR } from "./resistance";
export { floorRMin, roofRMin, rooflightShgcMax, soilR, subfloorR } from "./roofs-and-floors";
export { spandrelR, spandrelU } from "./spandrels";
export {
  acEnergy,
  aspectOf,
  displayShgcMax,
  referenceGlazing,
  saMax,
  saWeight,
  shading,
  solarAdmittance,
  wallGlazingU,
  wallGlazingUMax,
  wallRMin,
} from "./wall-glazing";
export {
  ceilingFan,
  comfortOk,
  ghg,
  ghgFactor,
  hotWater,
  jp1Allowance,
  jp1Intensity,
  jp1Limit,
  jv1Ok,
  jv2Ok,
  jv3Ok,
  jv4Limit,
  profile,
  souStarsOk,
} from "./whole-building";
