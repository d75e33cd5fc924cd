export * as reh from "./reh";
