import {
  atLeast,
  atMost,
  either,
  formula,
  keyword,
  largest,
  quantity,
  refuse,
  smallest,
  sum,
  table,
} from "../../formula";
import * as arg from "./arguments";
import { MANUAL, PBTD } from "./source";
import { CONTROLS, DISTRIBUTIONS, HEATING_PLANTS } from "./tables/systems";

export const power = quantity({ label: { en: "Power", es: "Potencia" }, unit: "kW", above: 0 });
export const heatingPlant = keyword({
  label: { en: "Heating system", es: "Sistema de calefacción" },
  options: HEATING_PLANTS,
});

/** On the lower heating value, so a condensing boiler may pass 1. */
const nominal = quantity({
  label: { en: "Nominal efficiency", es: "Rendimiento nominal" },
  symbol: "ηn",
  above: 0,
  max: 1.2,
});

export const share = formula({
  id: "CL.CEV_SHARE",
  summary: {
    en: "A dwelling's share of common plant, by floor area",
    es: "Parte de una instalación común que corresponde a la vivienda",
  },
  source: MANUAL.clause("equations 6, 7, 8 and 11"),
  args: {
    total: quantity({ label: { en: "Total", es: "Total" }, symbol: "X", min: 0 }),
    area: arg.floorArea,
    served: arg.floorArea.describedAs({
      label: { en: "Area served", es: "Superficie total servida" },
      symbol: "At",
    }),
  },
  unit: "",
  example: [300, 65, 3900],
  compute({ total, area, served }, step) {
    if (!atMost(area, served)) {
      refuse(
        {
          en: `${served} m² is less than the dwelling's ${area} m²`,
          es: `${served} m² es menos que los ${area} m² de la vivienda`,
        },
        "served",
      );
    }
    return step("Xv = X·A/At", (total * area) / served);
  },
});

export const systemPick = formula({
  id: "CL.CEV_SYSTEM_PICK",
  summary: {
    en: "Efficiency that counts when there are several systems",
    es: "Rendimiento que se considera cuando hay varios sistemas",
  },
  notes: {
    en: "Of equal powers, the less efficient is taken first. The reference power applies to heating alone.",
    es: "A igual potencia se toma primero el menos eficiente. La potencia referencial solo rige en calefacción.",
  },
  source: MANUAL.clause("7.1 and 7.2"),
  args: {
    systems: table({
      label: { en: "Systems", es: "Sistemas" },
      columns: { power, efficiency: arg.efficiency },
    }),
    use: keyword({
      label: { en: "Use", es: "Uso" },
      options: { heating: { es: "calefacción" }, acs: { es: "ACS" } },
    }),
    reference: power
      .describedAs({ label: { en: "Reference power", es: "Potencia referencial" }, symbol: "Pref" })
      .optional(),
  },
  unit: "",
  example: [
    [
      [4.5, 0.85],
      [3.5, 0.62],
      [2, 0.45],
    ],
    "heating",
  ],
  compute({ systems, use, reference }, step) {
    const total = step(
      "ΣP",
      sum(systems, (system) => system.power),
      "kW",
    );
    if (use === "heating" && reference !== undefined) {
      if (!atLeast(total, 0.65 * reference)) {
        step.warn({
          en: "Under 65 % of the reference power counts as no system",
          es: "Menos del 65 % de la potencia referencial equivale a no tener sistema",
        });
        return step<number>("η", HEATING_PLANTS.none.value);
      }
      if (systems.every((system) => atLeast(system.power, reference))) {
        step.note({
          en: "Each system alone covers the reference power",
          es: "Cada sistema cubre por sí solo la potencia referencial",
        });
        return step("η = max ηi", largest(systems.map((system) => system.efficiency)));
      }
    }
    const part = use === "heating" ? 0.7 : 0.8;
    let lacking = step(`Pmin = ${part}·ΣP`, part * total, "kW");
    const counted: number[] = [];
    for (const system of [...systems].sort(
      (a, b) => b.power - a.power || a.efficiency - b.efficiency,
    )) {
      counted.push(step("ηi", system.efficiency));
      lacking -= system.power;
      if (atMost(lacking, 0)) break;
    }
    return step("η = min ηi", smallest(counted));
  },
});

export const boilerEfficiency = formula({
  id: "CL.CEV_BOILER_EFFICIENCY",
  summary: { en: "Seasonal efficiency of a boiler", es: "Rendimiento estacional de una caldera" },
  source: MANUAL.clause("Annex B, equation 13 and Tables 8 to 10"),
  args: {
    nominal,
    fuel: keyword({
      label: { en: "Fuel", es: "Combustible" },
      options: { gas: {}, oil: { es: "petróleo" }, solid: { es: "sólido" } },
    }),
    control: keyword({
      label: { en: "Control", es: "Control" },
      options: { onoff: { es: "on/off" }, modulating: { es: "modulado" } },
    }).optional(),
    ignition: keyword({
      label: { en: "Ignition", es: "Encendido" },
      options: { permanent: { es: "piloto permanente" }, automatic: { es: "automático" } },
    }).default("automatic"),
  },
  unit: "",
  example: [0.9, "gas", "onoff", "permanent"],
  compute({ nominal, fuel, control, ignition }, step) {
    if (fuel === "gas" && control === undefined) {
      refuse(
        {
          en: "is missing; a gas boiler is onoff or modulating",
          es: "falta; una caldera a gas es on/off o modulada",
        },
        "control",
      );
    }
    const ft = step("Ft", fuel === "oil" ? 0.93 : 0.91);
    const fc = step(
      "Fc2",
      { gas: control === "modulating" ? 0.02 : 0.025, oil: 0, solid: 0.025 }[fuel],
    );
    const fp = step("Fp", ignition === "permanent" ? 0.04 : 0);
    const seasonal = step("η = ηn·Ft − Fc2 − Fp", nominal * ft - fc - fp);
    if (seasonal <= 0)
      refuse(
        { en: `${nominal} leaves no efficiency`, es: `${nominal} no deja rendimiento alguno` },
        "nominal",
      );
    return seasonal;
  },
});

export const condensingEfficiency = formula({
  id: "CL.CEV_CONDENSING_EFFICIENCY",
  summary: {
    en: "Efficiency of a condensing boiler at its water temperature",
    es: "Rendimiento de una caldera a condensación según la temperatura del agua",
  },
  notes: {
    en: "It corrects a seasonal efficiency: do not apply equation 13 as well.",
    es: "Corrige un rendimiento estacional: no aplique además la ecuación 13.",
  },
  source: MANUAL.clause("Annex B, equation 14"),
  args: {
    seasonal: nominal.describedAs({
      label: { en: "Seasonal efficiency", es: "Rendimiento estacional" },
      symbol: "η0",
    }),
    water: quantity({
      label: { en: "Mean water temperature", es: "Temperatura media del agua" },
      symbol: "Tu",
      unit: "°C",
      above: 0,
      max: 120,
    }),
  },
  unit: "",
  example: [0.853, 60],
  compute: ({ seasonal, water }, step) =>
    water <= 40
      ? step("η = η0", seasonal)
      : step("η = η0·(1 − (Tu − 40)/300)", seasonal * (1 - (water - 40) / 300)),
});

const SEASONAL_FACTORS = {
  boiler_wood: { ...HEATING_PLANTS.boiler_wood, factor: 0.84 },
  boiler_pellet: { ...HEATING_PLANTS.boiler_pellet, factor: 0.87 },
  heater_unflued: { ...HEATING_PLANTS.heater_unflued, factor: 0.45 },
  heater_gas: { ...HEATING_PLANTS.heater_gas, factor: 0.87 },
  heater_wood: { ...HEATING_PLANTS.heater_wood, factor: 0.75 },
  heater_pellet: { ...HEATING_PLANTS.heater_pellet, factor: 0.82 },
};

export const seasonalEfficiency = formula({
  id: "CL.CEV_SEASONAL_EFFICIENCY",
  summary: {
    en: "Seasonal efficiency of a room heater or a biomass boiler",
    es: "Rendimiento estacional de un calefactor o de una caldera de biomasa",
  },
  source: PBTD.clause("03"),
  args: {
    plant: keyword({ label: { en: "Appliance", es: "Equipo" }, options: SEASONAL_FACTORS }),
    nominal,
  },
  unit: "",
  example: ["heater_pellet", 0.75],
  compute: ({ plant, nominal }, step) =>
    step("η = F·ηn", step("F", SEASONAL_FACTORS[plant].factor) * nominal),
});

export const heatingEfficiency = formula({
  id: "CL.CEV_HEATING_EFFICIENCY",
  summary: {
    en: "Efficiency of a heating system, with distribution and control",
    es: "Rendimiento del sistema de calefacción, con distribución y control",
  },
  notes: {
    en: "With no system, pass none, none and auto: the reference dwelling takes 0.45 with no further factor.",
    es: "Sin sistema, indique none, none y auto: la vivienda de referencia toma 0,45 sin otro factor.",
  },
  source: PBTD.clause("03, R2"),
  args: {
    plant: either(
      {
        label: {
          en: "System, or its seasonal efficiency",
          es: "Sistema, o su rendimiento estacional",
        },
      },
      arg.efficiency,
      heatingPlant,
    ),
    distribution: keyword({
      label: { en: "Distribution", es: "Distribución" },
      options: DISTRIBUTIONS,
    }),
    control: keyword({ label: { en: "Control", es: "Control" }, options: CONTROLS }),
  },
  unit: "",
  example: ["boiler_gas_condensing", "house", "manual"],
  compute({ plant, distribution, control }, step) {
    const seasonal = step("ηg", typeof plant === "number" ? plant : HEATING_PLANTS[plant].value);
    return step(
      "η = ηg·ηd·ηc",
      seasonal *
        step("ηd", DISTRIBUTIONS[distribution].value) *
        step("ηc", CONTROLS[control].value),
    );
  },
});
