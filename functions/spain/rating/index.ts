export { indexC1, indexC2, indexLimits, residentialRating } from "./indices";
export { hasScale, rating, scaleLimits, scaleReference } from "./scale";
export { tertiaryLimits, tertiaryRating } from "./tertiary";
