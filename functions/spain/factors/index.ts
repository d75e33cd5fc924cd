export { co2Factor, primaryFactor } from "./factors";
