export { countedLoad, hoursInBand } from "./comfort-band";
export { commonClass, commonHours, commonLimit, lightingLimit } from "./common-areas";
export { conditionerClass, conditionerUse } from "./common-conditioners";
export {
  dwellingClass,
  dwellingLimit,
  dwellingReduction,
  efficiencyInCooling,
  efficiencyInHeating,
  equipmentUse,
} from "./dwelling";
export {
  envelopeClass,
  leastLoadReduction,
  leastPhftGain,
  refrigerantInsulation,
} from "./envelope";
export { inspectionSample } from "./inspection";
export { liftClass, referenceLift, unlabelledLift } from "./lifts";
export { blockWater, pumpClass, pumpUse } from "./pumps";
export { prescriptiveUse, withinSimplifiedLimits } from "./routes";
export { waterUse } from "./water";
