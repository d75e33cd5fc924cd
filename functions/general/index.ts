export { explainFunction } from "./explain";
export { fingerprint } from "./fingerprint";
export { checkFunction } from "./check";
