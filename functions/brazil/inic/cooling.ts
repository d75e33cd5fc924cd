import { formula, keyword, quantity, refuse, type Step, type ValuesOf } from "../../formula";
import { daysAYear, zone } from "../ini/arguments";
import { efficiency, fanPower, thermalLoad } from "./arguments";
import { INI_C } from "./source";
import { K_FACTORS, zoneGroup } from "./tables/cooling";
import { REFERENCE_COP } from "./tables/reference";

const FRESH_AIR = {
  fan: fanPower.default(0),
  hours: quantity({
    label: { en: "Hours of use a day", pt: "Horas de uso por dia" },
    symbol: "h",
    unit: "h/day",
    above: 0,
    max: 24,
  }).optional(),
  days: daysAYear.optional(),
};

function fanEnergy({ fan, hours, days }: ValuesOf<typeof FRESH_AIR>, step: Step): number {
  if (fan === 0) return step("Ev", 0, "kWh/yr");
  if (hours === undefined || days === undefined) {
    refuse(
      {
        en: "is needed when there are fresh-air fans",
        pt: "é necessário quando há renovação de ar",
      },
      hours === undefined ? "hours" : "days",
    );
  }
  return step("Ev = Wvent·h·Nano/1000", (fan * hours * days) / 1000, "kWh/yr");
}

export const systemEfficiency = formula({
  id: "BR.INIC_CEER",
  summary: {
    en: "Cooling efficiency of units up to 17.6 kW, with their fresh-air fans",
    pt: "Coeficiente de eficiência de refrigeração de aparelhos até 17,6 kW, com a renovação de ar",
  },
  notes: {
    en: "The fans' energy is inside the result: do not add it again. weighted takes a mean of several units' efficiencies.",
    pt: "A energia dos ventiladores já está no resultado: não a some de novo. ponderada recebe a média das eficiências de vários aparelhos.",
  },
  source: INI_C.clause("B.II.4.1, equations B.II.4 to B.II.6"),
  args: {
    rating: keyword({
      label: { en: "Rating", pt: "Índice" },
      options: { cop: {}, idrs: {}, cspf: {}, weighted: { pt: "ponderada" } },
    }),
    value: efficiency.describedAs({ symbol: "COP" }),
    load: thermalLoad,
    ...FRESH_AIR,
  },
  unit: "W/W",
  example: ["idrs", 6, 60000, 500, 10, 260],
  compute(values, step) {
    const { rating, value, load } = values;
    const own =
      rating === "cop" ? step("η = 1.062·COP", 1.062 * value, "W/W") : step("η", value, "W/W");
    const fans = fanEnergy(values, step);
    if (fans === 0) return step("CEER = η", own, "W/W");
    return step("CEER = CgTT/(CgTT/η + Ev)", load / (load / own + fans), "W/W");
  },
});

export const weightedEfficiency = formula({
  id: "BR.INIC_CEER_K",
  summary: {
    en: "Cooling efficiency of a system above 17.6 kW, by the factor K",
    pt: "Coeficiente de eficiência de refrigeração de sistemas acima de 17,6 kW, pelo fator K",
  },
  notes: {
    en: "INI-C does not say whether the equipment's efficiency is its COP or its IPLV.",
    pt: "A INI-C não diz se a eficiência do equipamento é o COP ou o IPLV.",
  },
  source: INI_C.clause("B.II.4.2.2, Table B.II.2"),
  args: {
    efficiency,
    zone,
    condenser: keyword({
      label: { en: "Condenser", pt: "Condensação" },
      options: { air: { pt: "ar" }, water: { pt: "água" } },
    }),
  },
  unit: "W/W",
  example: [6.5, 4, "water"],
  compute({ efficiency, zone, condenser }, step) {
    const factor = step("K", K_FACTORS[condenser][zoneGroup(zone)]);
    return step("CEER = η·K", efficiency * factor, "W/W");
  },
});

export const referenceCooling = formula({
  id: "BR.INIC_CR_REF",
  summary: {
    en: "Cooling consumption of the reference condition",
    pt: "Consumo de refrigeração da condição de referência",
  },
  notes: {
    en: "Leave the fans out where a system above 17.6 kW already includes fresh air.",
    pt: "Omita os ventiladores quando um sistema acima de 17,6 kW já inclui a renovação de ar.",
  },
  source: INI_C.clause("B.II.2, equation B.II.3"),
  args: { load: thermalLoad, ...FRESH_AIR },
  unit: "kWh/yr",
  example: [79364, 225, 10, 260],
  compute: (values, step) =>
    step("CR = CgTT/2.6 + Ev", values.load / REFERENCE_COP + fanEnergy(values, step), "kWh/yr"),
});

const partLoad = (percent: number): typeof efficiency =>
  efficiency.describedAs({
    symbol: `COP${percent}`,
    label: { en: `COP at ${percent} % load`, pt: `COP a ${percent} % da carga` },
  });

export const partLoadValue = formula({
  id: "BR.INIC_IPLV",
  summary: { en: "Integrated part-load value", pt: "Valor integrado de carga parcial (IPLV)" },
  source: INI_C.clause("4"),
  args: {
    full: partLoad(100),
    threeQuarters: partLoad(75),
    half: partLoad(50),
    quarter: partLoad(25),
  },
  unit: "W/W",
  example: [5.5, 6.5, 7.5, 6],
  compute: ({ full, threeQuarters, half, quarter }, step) =>
    step(
      "IPLV = 0.01·COP100 + 0.42·COP75 + 0.45·COP50 + 0.12·COP25",
      0.01 * full + 0.42 * threeQuarters + 0.45 * half + 0.12 * quarter,
      "W/W",
      {
        misprint: {
          printed: "kW/ton",
          reason: {
            en: "These weights hold for COP in W/W",
            pt: "Estes pesos valem para o COP em W/W",
          },
        },
      },
    ),
});
