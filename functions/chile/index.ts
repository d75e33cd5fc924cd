export * as nch3309 from "./nch3309";
export * as cev from "./cev";
export * as nch3308 from "./nch3308";
export * as nch3117 from "./nch3117";
export * as nch3137 from "./nch3137";
