import { formatNumber, formula, fraction, refuse, type Misprint } from "../../formula";
import {
  airChanges,
  amount,
  ceilingHeight,
  fanEfficiency,
  fanHours,
  fanPressure,
  floorArea,
  positive,
  season,
  share,
} from "./arguments";
import { DESPACHO_I } from "./source";
import { LEAST_AIR_CHANGES } from "./tables/conventions";

/** Equation A.6, for a ventilation loss or coefficient whose right value is given. */
export function heatRecoveryMisprint(right: number): Misprint {
  return {
    printed: "Qve,i = 0.024·GD·bve,i·0.34·Hve,i",
    value: 0.34 * right,
    reason: {
      en: "in equation A.6, for ventilation with heat recovery, 0.34 is already within Hve; a second one would cut the loss to a third",
      pt: "na equação A.6, da ventilação com recuperação de calor, o fator 0,34 já está em Hve; repeti-lo reduziria a perda a um terço",
    },
  };
}

export const hve = formula({
  id: "PT.REH_HVE",
  summary: {
    en: "Heat transfer coefficient by ventilation",
    pt: "Coeficiente de transferência de calor por ventilação",
  },
  notes: {
    en: "Rph is raised to 0.4 in winter and 0.6 in summer.",
    pt: "A Rph é elevada a 0,4 no inverno e a 0,6 no verão.",
  },
  source: DESPACHO_I.clause("eq. A.5, A.6"),
  args: {
    airChanges,
    floorArea,
    ceilingHeight,
    season: season.default("heating"),
    recoveryFactor: fraction({
      label: { en: "Heat recovery factor", pt: "Fator de recuperação de calor" },
      symbol: "bve",
      above: 0,
    }).default(1),
  },
  unit: "W/°C",
  example: [0.3, 80.1, 2.55, "heating"],
  compute({ airChanges, floorArea, ceilingHeight, season, recoveryFactor }, step) {
    const [least, symbol] = [LEAST_AIR_CHANGES[season], season === "heating" ? "Rph,i" : "Rph,v"];
    const rate = step(`${symbol} = max(Rph, ${least})`, Math.max(airChanges, least), "h⁻¹");
    const coefficient = 0.34 * rate * floorArea * ceilingHeight * recoveryFactor;
    return step(`Hve = 0.34·${symbol}·Ap·Pd·bve`, coefficient, "W/°C", {
      misprint: recoveryFactor < 1 ? heatRecoveryMisprint(coefficient) : undefined,
    });
  },
});

export const bve = formula({
  id: "PT.REH_BVE",
  summary: {
    en: "Correction of the ventilation loss for heat recovery",
    pt: "Fator de correção da temperatura pela recuperação de calor",
  },
  notes: {
    en: "Rph is used as given: raise it first to the season's least. In summer, a bypass makes bve 1.",
    pt: "A Rph é usada tal como indicada: eleve-a antes ao mínimo da estação. No verão, com by-pass, bve é 1.",
  },
  source: DESPACHO_I.clause("eq. A.7"),
  args: {
    recovery: share("ηRC", {
      en: "Efficiency of heat recovery",
      pt: "Rendimento da recuperação de calor",
    }),
    supply: amount("Vins", "m³/h", {
      en: "Daily mean supply through the unit",
      pt: "Caudal médio diário insuflado pelo recuperador",
    }),
    airChanges: positive("Rph", "h⁻¹", { en: "Air change rate", pt: "Taxa de renovação do ar" }),
    floorArea,
    ceilingHeight,
  },
  unit: "",
  example: [0.8, 120, 0.6, 100, 2.7],
  compute({ recovery, supply, airChanges, floorArea, ceilingHeight }, step) {
    const flow = step("V = Rph·Ap·Pd", airChanges * floorArea * ceilingHeight, "m³/h");
    if (supply > flow) {
      step.warn({
        en: "More air is supplied than the dwelling exchanges; check Rph",
        pt: "O caudal insuflado excede a renovação total; verifique a Rph",
      });
    }
    if (recovery * supply >= flow) {
      const [given, limit] = [supply, flow / recovery].map(formatNumber);
      refuse(
        {
          en: `${given} would recover all the heat lost, or more; expected less than ${limit} m³/h`,
          pt: `${given} recuperaria todo o calor perdido, ou mais; espera-se menos de ${limit} m³/h`,
        },
        "supply",
      );
    }
    return step("bve = 1 − ηRC·Vins/V", 1 - (recovery * supply) / flow);
  },
});

export const wvm = formula({
  id: "PT.REH_WVM",
  summary: {
    en: "Yearly electricity of a continuous fan",
    pt: "Energia elétrica anual de um ventilador em funcionamento contínuo",
  },
  notes: {
    en: "With the pressure blank, 0.3 W per m³/h.",
    pt: "Com a pressão em branco, 0,3 W por m³/h.",
  },
  source: DESPACHO_I.clause("eq. 3.10"),
  args: {
    flow: amount("Vf", "m³/h", { en: "Daily mean flow", pt: "Caudal médio diário" }),
    pressure: fanPressure.optional(),
    efficiency: fanEfficiency.optional(),
    hours: fanHours,
  },
  unit: "kWh",
  example: [150, 100, 0.3],
  compute({ flow, pressure, efficiency, hours }, step) {
    if (pressure === undefined) {
      return step("Wvm = 0.3·Vf·Hf/1000", (0.3 * flow * hours) / 1000, "kWh", {
        source: DESPACHO_I.clause("Wvm", "transcribed"),
        note: { en: "The pressure is unknown", pt: "A pressão é desconhecida" },
      });
    }
    if (efficiency === undefined) {
      refuse(
        {
          en: "is 0 or missing; with a pressure, expected a number > 0 and ≤ 1",
          pt: "é 0 ou está em falta; com a pressão, espera-se um número > 0 e ≤ 1",
        },
        "efficiency",
      );
    }
    const energy = ((flow / 3600) * (pressure / efficiency) * hours) / 1000;
    return step("Wvm = (Vf/3600)·(ΔP/ηtot)·Hf/1000", energy, "kWh", {
      misprint: {
        printed: "Vf [m³/ano]",
        value: energy * hours,
        reason: {
          en: "the division by 3600 shows that Vf is in m³/h",
          pt: "a divisão por 3600 mostra que Vf vem em m³/h",
        },
      },
    });
  },
});
