export * as ncc from "./ncc";
export * as nathers from "./nathers";
