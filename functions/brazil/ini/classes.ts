import { formula, quantity, refuse, round, type Step } from "../../formula";
import { eligible, ELIGIBLE_NOTE, reduction, storage } from "./arguments";
import { INI_R } from "./source";
import { HOT_WATER_CLASSES } from "./tables/hot-water";

export const CLASSES = ["A", "B", "C", "D", "E"] as const;
export type EnergyClass = (typeof CLASSES)[number];

/** Limits are compared to 9 decimals, so that floating-point noise cannot change a class. */
export const exceeds = (value: number, limit: number): boolean => round(value, 9) > round(limit, 9);
export const reaches = (value: number, limit: number): boolean => !exceeds(limit, value);

/** The first of A to D whose test holds, or else E. */
export const firstClass = (tests: readonly boolean[]): EnergyClass =>
  CLASSES[tests.indexOf(true)] ?? "E";

/** Records the class, which is at most B where a condition for A is missed. */
export function award(found: EnergyClass, isEligible: boolean, step: Step): EnergyClass {
  if (found !== "A" || isEligible) return step("Classe", found);
  return step("Classe", "B", "", {
    note: {
      en: "The figures reach A, but a condition for class A is not met",
      pt: "Os valores atingem A, mas uma condição de elegibilidade não é atendida",
    },
  });
}

export const hotWaterClass = formula({
  id: "BR.INI_DHW_CLASS",
  summary: { en: "Class of a hot-water system", pt: "Classe do sistema de aquecimento de água" },
  notes: ELIGIBLE_NOTE,
  source: INI_R.clause("8.2.2, Table 8.8"),
  args: {
    reduction: quantity({ label: reduction.spec.label, symbol: "Red", max: 1 }),
    storage,
    eligible: eligible.default(true),
  },
  unit: "",
  example: [0.35, true],
  compute({ reduction, storage, eligible }, step) {
    const limits = HOT_WATER_CLASSES[storage ? "storage" : "instant"];
    const tests = limits.map((limit, i) => exceeds(reduction, step(`Red${CLASSES[i]}`, limit)));
    return award(firstClass([...tests, reaches(reduction, 0)]), eligible, step);
  },
});

export const lightingClass = formula({
  id: "BR.INI_LIGHT_CLASS",
  summary: {
    en: "Class of a lighting system, from three powers or consumptions in one unit",
    pt: "Classe do sistema de iluminação, com três potências ou consumos na mesma unidade",
  },
  notes: ELIGIBLE_NOTE,
  source: INI_R.clause("9.2.1, equation 9.8, Table 9.3"),
  args: {
    real: quantity({ label: { en: "Real", pt: "Condição real" }, symbol: "Creal", min: 0 }),
    limitD: quantity({
      label: { en: "Limit of class D", pt: "Limite da classe D" },
      symbol: "CD",
      above: 0,
    }),
    limitA: quantity({
      label: { en: "Limit of class A", pt: "Limite da classe A" },
      symbol: "CA",
      above: 0,
    }),
    eligible: eligible.default(true),
  },
  unit: "",
  example: [450, 959.25, 563.25],
  compute({ real, limitD, limitA, eligible }, step) {
    if (limitA > limitD) {
      refuse(
        {
          en: `${limitA} is above the limit of class D, ${limitD}; D comes first`,
          pt: `${limitA} é maior que o limite da classe D, ${limitD}; o de D vem primeiro`,
        },
        "limitA",
      );
    }
    const interval = step("i = (CD − CA)/(3·CD)", (limitD - limitA) / (3 * limitD));
    const saved = step("Red = (CD − Creal)/CD", (limitD - real) / limitD);
    if (!reaches(saved, 0)) {
      step.note({
        en: "Table 9.3 has no class E, but 9.2.1 gives it to a negative reduction",
        pt: "A Tabela 9.3 não traz a classe E, mas o item 9.2.1 a atribui à redução negativa",
      });
    }
    const tests = [3, 2, 1].map((intervals) => exceeds(saved, intervals * interval));
    return award(firstClass([...tests, reaches(saved, 0)]), eligible, step);
  },
});
