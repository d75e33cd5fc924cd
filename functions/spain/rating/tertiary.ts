import { formula, limitsReached } from "../../formula";
import { CE3X_MANUAL } from "../sources";
import { LETTERS, ownValue, referenceValue } from "./arguments";

const source = CE3X_MANUAL.clause("Parte I, 6.2");
const LIMITS = [0.4, 0.65, 1, 1.3, 1.6, 2];

export const tertiaryRating = formula({
  id: "ES.RATING_TERTIARY",
  summary: { en: "Letter of a tertiary building", es: "Letra de un edificio terciario" },
  source,
  args: { value: ownValue, reference: referenceValue },
  unit: "",
  example: [65, 100],
  compute({ value, reference }, step) {
    const reached = limitsReached(LIMITS, step("C = Io/Iref", value / reference));
    if (reached > 0) step("Cmin", LIMITS[reached - 1]);
    if (reached < LIMITS.length) step("Cmax", LIMITS[reached]);
    return step("L", LETTERS[reached]);
  },
});

export const tertiaryLimits = formula({
  id: "ES.TERTIARY_LIMITS",
  summary: {
    en: "Class limits A/B to F/G of a tertiary building",
    es: "Límites de clase A/B a F/G de un edificio terciario",
  },
  source,
  args: { reference: referenceValue },
  unit: "",
  spills: "row",
  example: [65.22],
  compute: ({ reference }, step) =>
    LIMITS.map((limit, i) => step(`I_${LETTERS[i]} = ${limit}·Iref`, limit * reference)),
});
