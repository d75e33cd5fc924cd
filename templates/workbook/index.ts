export * from "./area";
export * from "./plan";
export * from "./workbook";
