export * as ncc from "./ncc";
