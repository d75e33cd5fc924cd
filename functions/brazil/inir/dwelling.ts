import { formula, keyword, refuse, type Step } from "../../formula";
import {
  annualEnergy,
  eligible,
  ELIGIBLE_NOTE,
  generation,
  reduction,
  storage,
  zone,
} from "../ini/arguments";
import { award, firstClass, reaches, type EnergyClass } from "../ini/classes";
import { primaryEnergy, reductionOf } from "../ini/primary-energy";
import { bedrooms, coolingEfficiency } from "./arguments";
import { INI_R } from "./source";
import { DWELLING_CLASS_A } from "./tables/envelope";

const REFERENCE_EFFICIENCY = 3.5;

export const equipmentUse = formula({
  id: "BR.INIR_CEQ",
  summary: {
    en: "Electricity of a dwelling's appliances",
    pt: "Consumo estimado dos equipamentos da unidade habitacional",
  },
  source: INI_R.clause("8.1, equation 8.7"),
  args: { bedrooms },
  unit: "kWh/yr",
  example: [2],
  compute({ bedrooms }, step) {
    const persons = step("N = 2·Ndorm", 2 * bedrooms);
    return step("CEQ = 12·(44.6 + 26.6·N)", 12 * (44.6 + 26.6 * persons), "kWh/yr");
  },
});

export const efficiencyInCooling = formula({
  id: "BR.INIR_CEER",
  summary: {
    en: "Efficiency of an air conditioner in cooling",
    pt: "Coeficiente de eficiência energética para refrigeração",
  },
  notes: {
    en: "COP is for window units and fixed-speed splits, IDRS or CSPF for inverters. The reference, and a dwelling with no system, take 3.5.",
    pt: "O COP vale para aparelhos de janela e splits de velocidade fixa; o IDRS ou o CSPF, para inverter. A referência e a UH sem sistema adotam 3,5.",
  },
  source: INI_R.clause("B.II.1, equations B.II.3 to B.II.5"),
  args: {
    index: keyword({
      label: { en: "Index of efficiency", pt: "Índice de eficiência" },
      options: {
        cop: { pt: "COP" },
        idrs: { pt: "IDRS" },
        cspf: { pt: "CSPF" },
        none: { pt: "sem sistema", aliases: ["nenhum"] },
      },
    }),
    value: coolingEfficiency
      .describedAs({ label: { en: "Its value", pt: "Valor do índice" }, symbol: "I" })
      .optional(),
  },
  unit: "W/W",
  example: ["cop", 3.24],
  compute({ index, value }, step) {
    if (index === "none") return step("CEER", REFERENCE_EFFICIENCY, "W/W");
    if (value === undefined) {
      const name = index.toUpperCase();
      refuse({ en: `is missing; expected the ${name}`, pt: `falta; espera-se o ${name}` }, "value");
    }
    return index === "cop"
      ? step("CEER = 1.062·I", 1.062 * value, "W/W")
      : step("CEER = I", value, "W/W");
  },
});

export const efficiencyInHeating = formula({
  id: "BR.INIR_CEEA",
  summary: {
    en: "Efficiency of an air conditioner in heating",
    pt: "Coeficiente de eficiência energética para aquecimento",
  },
  source: INI_R.clause("B.II.2"),
  args: { cooling: coolingEfficiency },
  unit: "W/W",
  example: [3.5],
  compute: ({ cooling }, step) =>
    step("CEEA = 1.72 + 0.5·CEER", 1.72 + 0.5 * cooling, "W/W", {
      misprint: {
        printed: "CEEA = 1.72 + 0.5·CEEA",
        reason: {
          en: "The September 2022 gazette has CEEA on both sides; the consolidated text has CEER",
          pt: "O Diário Oficial de setembro de 2022 traz CEEA nos dois lados; o texto consolidado traz CEER",
        },
      },
    }),
});

export const dwellingReduction = formula({
  id: "BR.INIR_REDCEP",
  summary: {
    en: "Reduction of a dwelling's primary energy, from its loads and hot water",
    pt: "Redução do consumo de energia primária da UH, a partir das cargas e da água quente",
  },
  notes: {
    en: "Give 0 for the heating loads where the annual mean temperature is 25 °C or more.",
    pt: "Informe 0 nas cargas de aquecimento onde a TBSm é de 25 °C ou mais.",
  },
  source: INI_R.clause("8.1, equations 8.1 to 8.8"),
  args: {
    cooling: annualEnergy("CgTR", { en: "Cooling load, real", pt: "Carga de refrigeração, real" }),
    heating: annualEnergy("CgTA", { en: "Heating load, real", pt: "Carga de aquecimento, real" }),
    referenceCooling: annualEnergy("CgTRref", {
      en: "Cooling load, reference",
      pt: "Carga de refrigeração, referência",
    }),
    referenceHeating: annualEnergy("CgTAref", {
      en: "Heating load, reference",
      pt: "Carga de aquecimento, referência",
    }),
    efficiency: coolingEfficiency,
    bedrooms,
    hotWater: annualEnergy("CAAE", {
      en: "Electricity for hot water, real",
      pt: "Água quente elétrica, real",
    }),
    fuel: annualEnergy("CET", { en: "Fuel, real", pt: "Energia térmica, real" }),
    referenceHotWater: annualEnergy("CAAEref", {
      en: "Electricity for hot water, reference",
      pt: "Água quente elétrica, referência",
    }),
    generation: generation.default(0),
  },
  unit: "",
  example: [1100, 150, 1580, 238, 5.5, 2, 0, 1920, 1700],
  compute(given, step) {
    const { cooling, heating, referenceCooling, referenceHeating, efficiency, fuel, generation } =
      given;
    const CEQ = equipmentUse({ bedrooms: given.bedrooms });
    const CEEA = efficiencyInHeating({ cooling: efficiency });
    const real = step(
      "CEE = CgTR/CEER + CgTA/CEEA + CAAE + CEQ",
      cooling / efficiency + heating / CEEA + given.hotWater + CEQ,
      "kWh/yr",
      { where: { CEEA, CEQ } },
    );
    const CEEAref = efficiencyInHeating({ cooling: REFERENCE_EFFICIENCY });
    const reference = step(
      "CEEref = CgTRref/3.5 + CgTAref/CEEAref + CAAEref + CEQ",
      referenceCooling / REFERENCE_EFFICIENCY +
        referenceHeating / CEEAref +
        given.referenceHotWater +
        CEQ,
      "kWh/yr",
      { where: { CEEAref, CEQ } },
    );
    return reductionOf({
      reference: primaryEnergy({ electricity: reference }),
      real: primaryEnergy({ electricity: real, fuel, generation }),
    });
  },
});

/** The scale of Tables 8.2, 9.1 and 9.2, which the limit of class A fixes. Limits are included. */
export function classOnScale(reduction: number, limitOfA: number, step: Step): EnergyClass {
  const best = step("RedA", limitOfA);
  const limits = [best, step("RedB = RedA/2", best / 2), 0, step("RedD = −RedA/2", -best / 2)];
  return firstClass(limits.map((limit) => reaches(reduction, limit)));
}

const limitOfA = (zone: number, storage: boolean): number =>
  DWELLING_CLASS_A[storage ? "storage" : "instant"][Math.ceil(zone / 3) - 1];

export const dwellingLimit = formula({
  id: "BR.INIR_CLASS_LIMIT",
  summary: {
    en: "Reduction of primary energy that earns a dwelling class A",
    pt: "Redução de energia primária que dá a classe A à UH",
  },
  source: INI_R.clause("8.1, Table 8.2"),
  args: { zone, storage },
  unit: "",
  example: [3, true],
  compute: ({ zone, storage }, step) => step("RedA", limitOfA(zone, storage)),
});

export const dwellingClass = formula({
  id: "BR.INIR_CLASS",
  summary: { en: "Class of a dwelling", pt: "Classe da unidade habitacional" },
  notes: ELIGIBLE_NOTE,
  source: INI_R.clause("8.1, Table 8.2"),
  args: { reduction, zone, storage, eligible: eligible.default(true) },
  unit: "",
  example: [0.2, 3, true],
  compute({ reduction, zone, storage, eligible }, step) {
    warnOfPerCent(reduction, step);
    return award(classOnScale(reduction, limitOfA(zone, storage), step), eligible, step);
  },
});

export function warnOfPerCent(reduction: number, step: Step): void {
  if (reduction <= 1) return;
  step.warn({
    en: "A reduction above 1 means that generation exceeds consumption; write 20 % as 0.2",
    pt: "Redução acima de 1 significa geração maior que o consumo; escreva 20 % como 0,2",
  });
}
