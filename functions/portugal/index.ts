export * as rccte from "./rccte";
export * as reh from "./reh";
