import { flag, keyword, text } from "../../functions/formula";
import { input, type InputCell } from "../language";

export const words = (es: string, en: string, width?: number): InputCell =>
  input(text({ label: { en, es } }).optional(), { width });

export const name = (es: string, en: string, width = 18): InputCell =>
  input(text({ label: { en, es } }), { width });

export const uses = (es: string, en: string, initial = false): InputCell =>
  input(flag({ label: { en, es } }).default(initial));

export const answer = keyword({
  label: { en: "Answer", es: "Respuesta" },
  options: { yes: { es: "Sí" }, no: { es: "No" }, na: { es: "No se aplica" } },
});

/** Free of floating-point noise. */
export const reaches = (value: string, least: string): string => `ROUND(${value} - ${least}, 9)>=0`;

export const noneFails = (column: string): string => `COUNTIF([${column}], [${column}#no])=0`;
