import { formula, quantity, round } from "../../formula";
import * as arg from "./arguments";
import { MANUAL, PBTD } from "./source";
import { FUELS } from "./tables/fuels";

/** The saving that each letter must exceed. */
export const SCALE = [
  { letter: "A+", above: 0.85 },
  { letter: "A", above: 0.7 },
  { letter: "B", above: 0.55 },
  { letter: "C", above: 0.4 },
  { letter: "D", above: 0.2 },
  { letter: "E", above: -0.1 },
  { letter: "F", above: -0.35 },
  { letter: "G", above: -Infinity },
] as const;

export const saving = formula({
  id: "CL.CEV_SAVING",
  summary: {
    en: "Saving in demand against the reference dwelling",
    es: "Ahorro de demanda frente a la vivienda de referencia",
  },
  notes: {
    en: "Each demand is heating plus cooling, both positive, in one unit.",
    es: "Cada demanda es calefacción más enfriamiento, ambas positivas y en la misma unidad.",
  },
  source: MANUAL.clause("Figure 1"),
  args: {
    demand: quantity({ label: { en: "Demand", es: "Demanda" }, symbol: "D", min: 0 }),
    reference: quantity({
      label: { en: "Reference demand", es: "Demanda de referencia" },
      symbol: "Dref",
      above: 0,
    }),
  },
  unit: "",
  example: [65.1, 113.6],
  compute: ({ demand, reference }, step) => step("ahorro = 1 − D/Dref", 1 - demand / reference),
});

export const letter = formula({
  id: "CL.CEV_CLASS",
  summary: { en: "Letter of a saving, A+ to G", es: "Letra de un ahorro, de A+ a G" },
  notes: {
    en: "A saving on a boundary takes the worse letter.",
    es: "Un ahorro justo en el límite toma la letra peor.",
  },
  source: MANUAL.clause("Figure 1"),
  args: {
    saving: quantity({
      label: { en: "Saving, as a fraction", es: "Ahorro, como fracción" },
      max: 1,
    }),
  },
  unit: "",
  example: [0.43],
  compute: ({ saving }, step) =>
    step<string>("letra", SCALE.find(({ above }) => round(saving, 9) > above)?.letter ?? "G"),
});

export const primaryEnergy = formula({
  id: "CL.CEV_PRIMARY_ENERGY",
  summary: { en: "Yearly primary energy of one use", es: "Energía primaria anual de un uso" },
  source: PBTD.clause("03"),
  args: {
    demand: arg.energy("D", { en: "Demand", es: "Demanda" }),
    efficiency: arg.efficiency,
    fuel: arg.fuel,
    solar: arg.energy("Qsol", { en: "Solar heat", es: "Aporte solar térmico" }).default(0),
  },
  unit: "kWh",
  example: [3917, 0.63, "lpg"],
  compute({ demand, efficiency, fuel, solar }, step) {
    if (solar > demand)
      step.warn({
        en: "Solar heat beyond the demand earns nothing",
        es: "El aporte solar que excede la demanda no descuenta",
      });
    const factor = step("fp", FUELS[fuel].primary);
    return step(
      "EP = max(0, D − Qsol)/η·fp",
      (Math.max(0, demand - solar) / efficiency) * factor,
      "kWh",
    );
  },
});

export const referencePrimary = formula({
  id: "CL.CEV_REFERENCE_PRIMARY",
  summary: {
    en: "Yearly primary energy of the reference dwelling",
    es: "Energía primaria anual de la vivienda de referencia",
  },
  source: PBTD.clause("03"),
  args: {
    heating: arg.energy("Dc", {
      en: "Reference heating demand",
      es: "Demanda de calefacción de referencia",
    }),
    hotWater: arg.energy("Dacs", { en: "Hot-water demand", es: "Demanda de ACS" }),
    lighting: arg.energy("Dil", { en: "Lighting", es: "Iluminación" }),
  },
  unit: "kWh",
  example: [14273.2, 3917, 339.16],
  compute: ({ heating, hotWater, lighting }, step) =>
    step(
      "EPref = 1.1·Dc/0.45 + 1.1·Dacs/0.70 + 1.9·Dil",
      (1.1 * heating) / 0.45 + (1.1 * hotWater) / 0.7 + 1.9 * lighting,
      "kWh",
    ),
});

export const coefficientC = formula({
  id: "CL.CEV_COEFFICIENT_C",
  summary: {
    en: "Primary energy as a share of the reference's",
    es: "Coeficiente energético C: energía primaria sobre la de referencia",
  },
  source: PBTD.clause("03"),
  args: {
    primary: arg.energy("EP", {
      en: "Primary energy, net of photovoltaics",
      es: "Energía primaria, descontada la fotovoltaica",
    }),
    reference: quantity({
      label: { en: "Reference primary energy", es: "Energía primaria de referencia" },
      symbol: "EPref",
      unit: "kWh",
      above: 0,
    }),
  },
  unit: "",
  example: [17458.7, 41689.7],
  compute: ({ primary, reference }, step) => step("C = EP/EPref", primary / reference),
});

export const co2 = formula({
  id: "CL.CEV_CO2",
  summary: { en: "Yearly CO2 of one use", es: "Emisión anual de CO2 de un uso" },
  notes: {
    en: "As PBTD v2.2 does, the factor applies to primary energy, with no credit for photovoltaics.",
    es: "Como en la PBTD v2.2, el factor se aplica a la energía primaria, sin descontar la fotovoltaica.",
  },
  source: PBTD.clause("03"),
  args: {
    primary: arg.energy("EP", { en: "Primary energy", es: "Energía primaria" }),
    fuel: arg.fuel,
  },
  unit: "kg",
  example: [6839.1, "lpg"],
  compute: ({ primary, fuel }, step) =>
    step("CO2 = EP·fe", primary * step("fe", FUELS[fuel].co2, "kg/kWh"), "kg"),
});
