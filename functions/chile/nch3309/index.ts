export { blocksOk, exposureMean, exposureOk, exposurePeak, shortTermOk } from "./compliance";
export { exposureSeries, ri } from "./exposure";
export { ffr, filterCredit, qfr } from "./filtration";
export { leakageCoefficientOf, qi, qinfStep } from "./hourly-infiltration";
export {
  elaCgsb,
  fanRequired,
  normalisedLeakage,
  qfan,
  qinf,
  qinfFromLeakage,
} from "./infiltration-credit";
export { duct, exhaust } from "./local-exhaust";
export { exhaustLimit, leakageLimit, opening } from "./other-limits";
export { deficit, qtot, qtotIp, qtotTable } from "./required-rate";
export { wsf } from "./weather-factor";
