export { designTemp, esul, gd, m, zone } from "./climate";
export { dtRoof, dtWall, g, nv, nvc } from "./cooling";
export { fc, fcTable, k, kVentilated, rar } from "./elements";
export { ae, eta, f, h, ni, nic } from "./heating";
export { inertia, inertiaFactor, mass, mi } from "./inertia";
export { autoSummer, autoWinter, dtRef, gref, kmax, kref, smax } from "./limits";
export { solarFactor } from "./solar-factor";
