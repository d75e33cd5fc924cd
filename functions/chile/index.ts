export * as nch3309 from "./nch3309";
