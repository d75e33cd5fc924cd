import { formula, keyword, limitsReached, quantity, refuse } from "../../formula";
import { firstClass, reaches } from "../ini/classes";
import { coolingEfficiency, labelClass } from "./arguments";
import { INI_R } from "./source";
import { CONDITIONER_REFERENCE, WINDOW_UNIT_SIZES } from "./tables/common-areas";

const SPLIT_COLUMN = 4;

export const conditionerUse = formula({
  id: "BR.INIR_AUC_AC",
  summary: {
    en: "Electricity of an air conditioner in a common area; with its label, that of its reference",
    pt: "Consumo de um condicionador de ar de área comum; com a classe da etiqueta, o de sua referência",
  },
  notes: {
    en: "Units above 60,000 Btu/h follow INI-C, Annex B.II.",
    pt: "Aparelhos acima de 60.000 Btu/h seguem o Anexo B.II da INI-C.",
  },
  source: INI_R.clause("G.IV, equations G.13 to G.16"),
  args: {
    rated: quantity({
      label: {
        en: "Consumption on the label: a year's by IDRS, a month's by COP",
        pt: "Consumo da etiqueta: anual (IDRS) ou mensal (COP)",
      },
      symbol: "Cnom",
      unit: "kWh",
      min: 0,
    }),
    index: keyword({
      label: { en: "Index of the label", pt: "Índice da etiqueta" },
      options: { idrs: { pt: "IDRS" }, cop: { pt: "COP" } },
    }),
    hours: quantity({
      label: { en: "Hours of use", pt: "Horas de uso" },
      symbol: "t",
      unit: "h/yr",
      min: 0,
      max: 8760,
    }),
    label: labelClass.optional(),
    kind: keyword({
      label: { en: "Kind", pt: "Tipo" },
      options: { split: {}, window: { pt: "janela" } },
    }).default("split"),
    capacity: quantity({
      label: { en: "Capacity", pt: "Capacidade" },
      unit: "Btu/h",
      min: 1000,
      max: 60000,
    }).optional(),
  },
  unit: "kWh/yr",
  example: [520, "idrs", 600],
  compute({ rated, index, hours, label, kind, capacity }, step) {
    const ratedHours = index === "idrs" ? 2080 : 30;
    const real = step(`CAC = Cnom/${ratedHours}·t`, (rated / ratedHours) * hours, "kWh/yr");
    if (!label) return real;
    const size = (): number =>
      capacity ??
      refuse(
        { en: "is needed for a window unit", pt: "é necessária para aparelho de janela" },
        "capacity",
      );
    const column = kind === "split" ? SPLIT_COLUMN : limitsReached(WINDOW_UNIT_SIZES, size());
    const perCent = CONDITIONER_REFERENCE[index][label][column];
    if (perCent === null) {
      refuse(
        {
          en: "Table G.10 has no window unit of class E; expected A to D",
          pt: "a Tabela G.10 não tem aparelho de janela de classe E; espera-se de A a D",
        },
        "label",
      );
    }
    const change = step("a", perCent / 100, "", {
      source: INI_R.clause(index === "idrs" ? "Table G.10" : "Table G.11"),
    });
    return step("CACref = (1 + a)·CAC", (1 + change) * real, "kWh/yr");
  },
});

export const conditionerClass = formula({
  id: "BR.INIR_AUC_AC_CLASS",
  summary: {
    en: "Class of the common areas' air conditioning, from its efficiency weighted by capacity",
    pt: "Classe do condicionamento de ar das áreas comuns, pelo CEER ponderado pela capacidade",
  },
  source: INI_R.clause("9.2.4, Table 9.7"),
  args: { efficiency: coolingEfficiency },
  unit: "",
  example: [5.2],
  compute: ({ efficiency }, step) =>
    step("Classe", firstClass([5.5, 5, 4.5, 4].map((limit) => reaches(efficiency, limit))), "", {
      note: { en: "A ≥ 5.5; B ≥ 5; C ≥ 4.5; D ≥ 4", pt: "A ≥ 5,5; B ≥ 5; C ≥ 4,5; D ≥ 4" },
      misprint: {
        printed: "B: 5.5 < CEER ≤ 5.0",
        reason: {
          en: "The inequalities of classes B, C and D are reversed, and nothing could meet them",
          pt: "As desigualdades das classes B, C e D estão invertidas, e nenhum valor as atenderia",
        },
      },
    }),
});
