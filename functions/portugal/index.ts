export * as rccte from "./rccte";
export * as recs from "./recs";
export * as reh from "./reh";
