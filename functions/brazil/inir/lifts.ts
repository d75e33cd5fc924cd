import { formula, quantity, refuse, sum, table } from "../../formula";
import { annualEnergy } from "../ini/arguments";
import { CLASSES, firstClass, reaches } from "../ini/classes";
import { dwellings, labelClass } from "./arguments";
import { sizeOf } from "./common-areas";
import { INI_R } from "./source";
import { LIFTS, UNLABELLED_LIFT } from "./tables/common-areas";

const consumption = annualEnergy("CELEV", {
  en: "Electricity of the lift",
  pt: "Consumo do elevador",
});
const groupOf = (dwellings: number): keyof typeof LIFTS => (dwellings > 20 ? "large" : "small");

export const unlabelledLift = formula({
  id: "BR.INIR_LIFT_ED",
  summary: {
    en: "Daily electricity of a lift with no label, which is class E",
    pt: "Consumo diário de um elevador não etiquetado, que é classe E",
  },
  source: INI_R.clause("G.III.1, Table G.8"),
  args: {
    load: quantity({
      label: { en: "Rated load", pt: "Carga nominal" },
      symbol: "Q",
      unit: "kg",
      above: 0,
    }),
    dwellings,
  },
  unit: "Wh/day",
  example: [600, 21],
  compute({ load, dwellings }, step) {
    const [idle, perLoad] = UNLABELLED_LIFT[sizeOf(dwellings)];
    return step(`Ed = ${idle} + ${perLoad}·Q`, idle + perLoad * load, "Wh/day");
  },
});

export const referenceLift = formula({
  id: "BR.INIR_LIFT_REF",
  summary: {
    en: "Electricity of a lift's reference",
    pt: "Consumo de um elevador na condição de referência",
  },
  source: INI_R.clause("G.III.2, Table G.9"),
  args: { consumption, label: labelClass, dwellings },
  unit: "kWh/yr",
  example: [3000, "B", 20],
  compute({ consumption, label, dwellings }, step) {
    const factor = step("f", LIFTS[groupOf(dwellings)].reference[label]);
    return step("CELEVref = f·CELEV", factor * consumption, "kWh/yr");
  },
});

export const liftClass = formula({
  id: "BR.INIR_LIFT_CLASS",
  summary: { en: "Class of a building's lifts together", pt: "Classe do conjunto de elevadores" },
  source: INI_R.clause("9.2.3, equation 9.9, Tables 9.5 and 9.6"),
  args: {
    lifts: table({
      label: { en: "Lifts", pt: "Elevadores" },
      columns: { consumption, label: labelClass },
    }),
    dwellings,
  },
  unit: "",
  example: [
    [
      [2000, "A"],
      [4000, "C"],
    ],
    16,
  ],
  compute({ lifts, dwellings }, step) {
    const { coefficient } = LIFTS[groupOf(dwellings)];
    const total = step(
      "ΣC",
      sum(lifts, ({ consumption }) => consumption),
      "kWh/yr",
    );
    if (total === 0)
      refuse({ en: "the lifts consume nothing", pt: "o consumo dos elevadores é nulo" }, "lifts");
    const weighted = step(
      "ΣCCef",
      sum(lifts, ({ consumption, label }) => consumption * coefficient[label]),
    );
    const mean = step("CoefELEV = ΣCCef/ΣC", weighted / total);
    return step("Classe", firstClass(CLASSES.map((each) => reaches(coefficient[each], mean))));
  },
});
