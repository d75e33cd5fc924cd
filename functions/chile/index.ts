export * as nch3309 from "./nch3309";
export * as cev from "./cev";
export * as nch3308 from "./nch3308";
