export * from "./basement";
export {
  characteristicDimension,
  equivalentFloorThickness,
  equivalentWallThickness,
} from "./dimensions";
export type { Films, FloorSection, Plan, WallSection } from "./dimensions";
export { addedThickness, bestEdgePsi, edgePsi, type EdgeInsulation } from "./edge";
export * from "./heat-flow";
export * from "./periodic";
export * from "./slab";
export * from "./soil";
export * from "./source";
export * from "./suspended";
export * from "./tables";
export * from "./virtual-layer";
