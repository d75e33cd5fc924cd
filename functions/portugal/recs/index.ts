export { calibration, decayAch, gasKwh } from "./calibration";
export { iee, qa, riee } from "./indicators";
