export { climate, isol, nuts3, zone } from "./climate";
export { energyClass, rnt } from "./energy-class";
export {
  existArea,
  existFsFg,
  existInertia,
  existPsi,
  existU,
  existUGround,
} from "./existing-envelope";
export { existEfficiency, existRph, existSolar, existWvm } from "./existing-systems";
export { asOpaque, qint, qsolCooling, qsolHeating, xj } from "./gains";
export { fg, fwv, gt, gtvc, gv } from "./glazing";
export { ubf } from "./ground";
export { occupants, qa } from "./hot-water";
export { eta, inertiaClass, nic, nvc, qCooling, qHeating } from "./needs";
export { co2, erenHeatPump, fpu, nt, ntc } from "./primary-energy";
export { htrRef, umax, uref } from "./reference-envelope";
export { delta, etaVRef, ni, nv } from "./reference-needs";
export { ff, fo } from "./shading";
export { btr, btrFromTemperatures, htr, uwdn } from "./transmission";
export { bve, hve, wvm } from "./ventilation";
