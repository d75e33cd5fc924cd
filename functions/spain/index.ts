export * as ce3x from "./ce3x";
export * as climate from "./climate";
export * as cte from "./cte";
export * as curves from "./curves";
export * as factors from "./factors";
export * as hotWater from "./hot-water";
export * as rating from "./rating";
export * as ce3 from "./ce3";
