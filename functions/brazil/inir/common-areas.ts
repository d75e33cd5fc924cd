import { count, flag, formula, keyword, type Step } from "../../formula";
import { reduction } from "../ini/arguments";
import { dwellings } from "./arguments";
import { classOnScale, warnOfPerCent } from "./dwelling";
import { INI_R } from "./source";
import {
  BUILDING_SIZES,
  COMMON_CLASS_A,
  LIGHTING_LIMITS,
  SPACE_USE,
  STAIR_HOURS_WITH_NO_LIFT,
} from "./tables/common-areas";

/** 0 up to 6 dwellings, 1 up to 20, 2 up to 50, and 3 above. */
export const sizeOf = (dwellings: number): number =>
  BUILDING_SIZES.filter((most) => dwellings > most).length;

const lifts = count({ label: { en: "Lifts", pt: "Elevadores" } });

function limitOfA(dwellings: number, lifts: number): number {
  if (lifts === 0) return COMMON_CLASS_A.noLift;
  return COMMON_CLASS_A[lifts === 1 ? "oneLift" : "moreLifts"][Math.min(2, sizeOf(dwellings))];
}

export const commonLimit = formula({
  id: "BR.INIR_AUC_CLASS_LIMIT",
  summary: {
    en: "Reduction of primary energy that earns common areas class A",
    pt: "Redução de energia primária que dá a classe A às áreas de uso comum",
  },
  source: INI_R.clause("9.1, Tables 9.1 and 9.2"),
  args: { dwellings, lifts },
  unit: "",
  example: [40, 2],
  compute: ({ dwellings, lifts }, step) => step("RedA", limitOfA(dwellings, lifts)),
});

export const commonClass = formula({
  id: "BR.INIR_AUC_CLASS",
  summary: { en: "Class of a building's common areas", pt: "Classe das áreas de uso comum" },
  source: INI_R.clause("9.1, Tables 9.1 and 9.2"),
  args: { reduction, dwellings, lifts },
  unit: "",
  example: [0.2, 40, 2],
  compute({ reduction, dwellings, lifts }, step) {
    warnOfPerCent(reduction, step);
    return step("Classe", classOnScale(reduction, limitOfA(dwellings, lifts), step));
  },
});

const space = keyword({ label: { en: "Pattern of use", pt: "Padrão de uso" }, options: SPACE_USE });

function bySize(symbol: string, values: readonly number[], dwellings: number, step: Step): number {
  return step(symbol, values[sizeOf(dwellings)] ?? values[0]);
}

export const commonHours = formula({
  id: "BR.INIR_AUC_HOURS",
  summary: {
    en: "Hours a year that a common space is used",
    pt: "Horas anuais de uso de uma área de uso comum",
  },
  notes: {
    en: "A party room's toilets follow the party room. Leisure is gyms, courts, playrooms, cinemas, offices and meeting rooms.",
    pt: "Os banheiros do salão de festas seguem o salão. Lazer e trabalho abrange academia, quadra, espaços infantis, auditório, cinema, escritórios e salas de reunião.",
  },
  source: INI_R.clause("Annex G, Table G.1"),
  args: {
    space,
    dwellings,
    hasLift: flag({
      label: { en: "The building has a lift", pt: "A edificação tem elevador" },
    }).default(true),
  },
  unit: "h/yr",
  example: ["party", 21],
  compute({ space, dwellings, hasLift }, step) {
    const { hours, days } = SPACE_USE[space];
    const daily = bySize(
      "h",
      space === "stairs" && !hasLift ? [STAIR_HOURS_WITH_NO_LIFT] : hours,
      dwellings,
      step,
    );
    return step("t = h·Nano", daily * bySize("Nano", days, dwellings, step), "h/yr");
  },
});

export const lightingLimit = formula({
  id: "BR.INIR_AUC_DPI",
  summary: {
    en: "Limit of lighting power density in a common space",
    pt: "Densidade de potência de iluminação limite de uma área de uso comum",
  },
  source: INI_R.clause("G.I, Table G.3"),
  args: {
    activity: keyword({ label: { en: "Activity", pt: "Atividade" }, options: LIGHTING_LIMITS }),
    limit: keyword({ label: { en: "Class", pt: "Classe" }, options: ["A", "D"] }),
  },
  unit: "W/m²",
  example: ["garage", "D"],
  compute: ({ activity, limit }, step) =>
    step(`DPIL${limit}`, LIGHTING_LIMITS[activity][limit], "W/m²"),
});
