export * from "./basement";
export * from "./heat-flow";
export * from "./periodic";
export * from "./slab";
export * from "./soil";
export * from "./suspended";
export * from "./virtual-layer";
