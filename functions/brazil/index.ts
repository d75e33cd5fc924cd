export * as ini from "./ini";
export * as inir from "./inir";
export * as inic from "./inic";
