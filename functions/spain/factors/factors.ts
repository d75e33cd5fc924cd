import { formula, keyword, refuse, type Source, type Step } from "../../formula";
import {
  edition,
  fuel,
  territoryAndEdition,
  type Edition,
  type Fuel,
  type Territory,
} from "../arguments";
import { CALENER_MANUAL, CE3X_MANUAL, MINISTRY_XML, RITE_FACTORS } from "../sources";
import { ELECTRICITY_FACTORS, FUEL_FACTORS, type Factors } from "./tables/factors";

const SINCE_2016 = RITE_FACTORS.clause("");

const factorsOf = (fuel: Fuel, territory: Territory): Factors =>
  fuel === "electricity" ? ELECTRICITY_FACTORS[territory] : FUEL_FACTORS[fuel];

function sourceOfCo2(fuel: Fuel, edition: Edition): Source {
  if (edition === "2016") return SINCE_2016;
  if (fuel === "oil") return CE3X_MANUAL.clause("Parte I, 5.1");
  return fuel === "electricity"
    ? CE3X_MANUAL.clause("Parte I, 5.2")
    : MINISTRY_XML.clause("FactoresdePaso");
}

export const co2Factor = formula({
  id: "ES.CO2_FACTOR",
  summary: {
    en: "CO2 emitted per kWh of final energy",
    es: "Coeficiente de paso de energía final a emisiones de CO2",
  },
  notes: {
    en: "An omitted edition is 2012, the manual's; 2016 is in force. Only electricity depends on the territory.",
    es: "Si se omite la edición, es la 2012 del manual; la vigente es la 2016. Solo la electricidad depende del territorio.",
  },
  source: CE3X_MANUAL.clause("Parte I, 5"),
  args: { fuel, ...territoryAndEdition },
  unit: "kgCO2/kWh",
  example: ["electricity", "peninsula", 2016],
  compute: ({ fuel, territory, edition }, step) =>
    step("k", factorsOf(fuel, territory).co2[edition], "kgCO2/kWh", {
      source: sourceOfCo2(fuel, edition),
    }),
});

function primary2012(fuel: Fuel, territory: Territory, step: Step): number {
  const isPrinted = fuel === "electricity" && territory === "peninsula";
  const source = isPrinted
    ? CALENER_MANUAL.clause("resultados del ejemplo")
    : CE3X_MANUAL.clause("factores que cita y no imprime", "unconfirmed");
  step.warn(
    {
      en: "Edition 2012 does not rate primary energy, nor set its renewable part apart",
      es: "La edición 2012 no califica la energía primaria ni separa su parte renovable",
    },
    source,
  );
  return step("fp", factorsOf(fuel, territory).primary2012, "kWh/kWh", { source });
}

export const primaryFactor = formula({
  id: "ES.EP_FACTOR",
  summary: {
    en: "Primary energy per kWh of final energy",
    es: "Coeficiente de paso de energía final a energía primaria",
  },
  notes: {
    en: "An omitted edition is 2016. The 2012 factors are unconfirmed, but for peninsular electricity.",
    es: "Si se omite la edición, es la 2016. Los factores de 2012 están sin confirmar, salvo el de la electricidad peninsular.",
  },
  source: SINCE_2016,
  args: {
    fuel,
    territory: territoryAndEdition.territory,
    edition: edition.default("2016"),
    part: keyword({
      label: { en: "Part", es: "Parte" },
      options: { nren: { es: "no renovable" }, ren: { es: "renovable" }, total: {} },
    }).default("nren"),
  },
  unit: "kWh/kWh",
  example: ["gas"],
  compute({ fuel, territory, edition, part }, step) {
    if (edition === "2012") {
      if (part === "nren") return primary2012(fuel, territory, step);
      refuse(
        {
          en: `"${part}" has no factor in edition 2012; expected nren, or edition 2016`,
          es: `"${part}" no tiene factor en la edición 2012; se espera no renovable, o la edición 2016`,
        },
        "part",
      );
    }
    const factors = factorsOf(fuel, territory);
    if (part !== "total") return step(`f_${part}`, factors[part], "kWh/kWh");
    const total = step("f_nren", factors.nren, "kWh/kWh") + step("f_ren", factors.ren, "kWh/kWh");
    return step("fp = f_nren + f_ren", total, "kWh/kWh");
  },
});
