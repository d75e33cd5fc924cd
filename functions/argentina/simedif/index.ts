// The cell functions. The simulation is in ./mode, which they must not import: it loads the engine.
export { airDensity, doorQ, renewalH, ventQ } from "./air";
export { coverTransmittance, glazingQ } from "./glazing";
export { maxStep, waterTau } from "./massive-walls";
export { conductance, partitionFrac, partitionTemps, partitionU } from "./partitions";
export { azimuth, h } from "./surfaces";
