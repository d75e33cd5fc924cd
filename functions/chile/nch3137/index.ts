export * from "./cavities";
export * from "./properties";
export { flow, l2d, temps, tsiMin } from "./section-results";
export * from "./transmittance";
