export { BUILDING_FORMAT, MOST_ROWS, MOST_ZONES, readBuilding } from "./building/building";
export type { Building, RowOf, Series } from "./building/building";
export { doubtsAbout, type Doubt } from "./building/doubts";
export * from "./results";
export { simulate, type SimulationOptions } from "./simulate";
