import { Argument, parseNumber, refuseValue, type StepValue } from "../formula";

const ALLOWED = {
  en: "a number or a text",
  es: "un número o un texto",
  pt: "um número ou um texto",
};

/** A figure worked out by hand: a number, a letter or a verdict. */
export const ownFigure = new Argument<StepValue>(
  {
    ...{ kind: "either", allowed: ALLOWED, acceptsZero: true },
    label: { en: "Your own result", es: "Su propio resultado", pt: "O seu próprio resultado" },
  },
  (raw) => {
    if (typeof raw === "string") return parseNumber(raw) ?? raw.trim();
    return typeof raw === "boolean" || Number.isFinite(raw)
      ? (raw as StepValue)
      : refuseValue(raw, ALLOWED);
  },
);
