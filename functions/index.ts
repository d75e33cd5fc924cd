export * as chile from "./chile";
export * as physics from "./physics";
export * as portugal from "./portugal";
export * as spain from "./spain";

export { findFormula, loadFormula, loadFormulas } from "./catalogue";
export { answer, explain, InputError } from "./formula";
export type { Answer, AnyFormula, Language, Text, Working, WorkingLine } from "./formula";
