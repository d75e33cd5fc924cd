import { formula, quantity, refuse } from "../../formula";
import {
  coldWater,
  dailyEnergy,
  dailyVolume,
  daysAYear,
  demand,
  heater,
  useTemperature,
} from "./arguments";
import { INI_R } from "./source";
import { HEATER_EFFICIENCIES } from "./tables/hot-water";

/** How far the water is heated, K. Hot water colder than the cold is refused. */
export function rise(hot: number, cold: number, argument: string): number {
  if (hot >= cold) return hot - cold;
  return refuse(
    {
      en: `${hot} °C is colder than the cold water; expected at least ${cold} °C`,
      pt: `${hot} °C é menos que a água fria; espera-se no mínimo ${cold} °C`,
    },
    argument,
  );
}

export const hotWaterDemand = formula({
  id: "BR.INI_DHW_EAA",
  summary: {
    en: "Energy that the hot-water demand needs",
    pt: "Energia requerida para a demanda de água quente",
  },
  source: INI_R.clause("B.III.4, equations B.III.8 and B.III.9"),
  args: {
    volume: dailyVolume,
    hot: useTemperature.describedAs({
      symbol: "θ",
      label: {
        en: "Water as stored, or as used where there is no tank",
        pt: "Temperatura de armazenamento, ou de uso se não há reservatório",
      },
    }),
    cold: coldWater,
  },
  unit: "kWh/day",
  example: [0.2, 40, 21],
  compute({ volume, hot, cold }, step) {
    const energy = (4180 * volume * rise(hot, cold, "hot")) / 3600;
    return step("EAA = 4180·V·(θ − θ0)/3600", energy, "kWh/day", {
      misprint: {
        printed: "ρ = 1 kg/L; Cp = 4.180 kJ/(g·°C)",
        value: energy / 1000,
        reason: {
          en: "With V in m³, ρ·Cp is 4180 kJ/(m³·K); 4.18 is 1000 times too small",
          pt: "Com V em m³, ρ·Cp vale 4180 kJ/(m³·K); 4,18 é 1000 vezes menor",
        },
      },
    });
  },
});

export const heaterEfficiency = formula({
  id: "BR.INI_DHW_EFFICIENCY",
  summary: {
    en: "Efficiency of a water heater that has no label or test report",
    pt: "Rendimento de um aquecedor de água sem etiqueta nem laudo",
  },
  source: INI_R.clause("B.III.7, Table B.III.2"),
  args: { heater },
  unit: "",
  example: ["gas_storage"],
  compute: ({ heater }, step) => step("raq", HEATER_EFFICIENCIES[heater]),
});

export const hotWaterConsumption = formula({
  id: "BR.INI_DHW_CONSUMPTION",
  summary: {
    en: "Final energy consumed for hot water",
    pt: "Consumo de energia final para aquecimento de água",
  },
  source: INI_R.clause("B.III.2, equations B.III.3 and B.III.4"),
  args: {
    demand,
    solar: dailyEnergy("Esol", {
      en: "Solar and recovered heat",
      pt: "Energia solar e recuperada",
    }),
    losses: dailyEnergy("Eper", { en: "Losses", pt: "Perdas térmicas" }),
    efficiency: quantity({
      label: { en: "Efficiency, as a fraction", pt: "Rendimento, em fração" },
      symbol: "raq",
      above: 0,
      max: 10,
    }),
    days: daysAYear.default(365),
  },
  unit: "kWh/yr",
  example: [6.75, 3.7, 1.8, 0.85],
  compute({ demand, solar, losses, efficiency, days }, step) {
    const consumed = Math.max(0, (days * (demand - solar + losses)) / efficiency);
    return step("CAA = max(0, Nano·(EAA − Esol + Eper)/raq)", consumed, "kWh/yr");
  },
});
