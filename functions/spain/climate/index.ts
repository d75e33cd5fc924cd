export { climateZone, territoryOf } from "./zone";
