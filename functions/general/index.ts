export { explainFunction } from "./explain";
export { fingerprint } from "./fingerprint";
