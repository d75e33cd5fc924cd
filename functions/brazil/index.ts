export * as ini from "./ini";
