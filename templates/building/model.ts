import { buildingSheets } from "../building-sheets";

/** Every table, column and setting. */
export const model = buildingSheets();
