export { adaptiveTemp, runningMean } from "./adaptive-comfort";
export { uBridged } from "./bridged";
export { dynamic } from "./dynamic";
export { glaser, glaserRate, glaserYear } from "./glaser";
export { degreeDays, gainUtilisation, hVentilation, utilisationA } from "./heat-balance";
export { pmv, ppd } from "./predicted-vote";
export {
  airDensity,
  dewPoint,
  enthalpy,
  humidityRatio,
  psat,
  standardPressure,
  wetBulb,
} from "./psychrometrics";
export { airLayerR, rTotal, surfaceR, uValue, uVentilated } from "./resistance";
export {
  extraterrestrial,
  incidence,
  skyDiffuse,
  splitGhi,
  sunPosition,
  tiltedIrradiance,
} from "./solar";
export { frsi, frsiMin } from "./surface-humidity";
export { psiSum, uaSum, uMean, windowU } from "./transmission";
