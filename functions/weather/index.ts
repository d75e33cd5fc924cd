export { inClockTime } from "./clock-time";
export { pastedYear, type PastedColumns } from "./formats/pasted";
export { normalsOf, type MonthNormals, type Normals } from "./normals/normals";
export { builtInYear, findNormals, PLACE_NAMES } from "./normals/places";
export { syntheticYear } from "./normals/synthetic-year";
export { readWeather } from "./read-weather";
export { rebuildBeam } from "./repair/closure";
export type { Site, Weather } from "./weather";
