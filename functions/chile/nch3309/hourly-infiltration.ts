import { formula, keyword, quantity, type Step, type ValuesOf } from "../../formula";
import {
  balanced,
  fanFlow,
  flue,
  foundation,
  infiltration,
  leakageCoefficient,
  outdoorTemperature,
  pressureExponent,
  storeys,
  windSpeed,
} from "./arguments";
import { NCH3309 } from "./source";
import {
  SHELTER,
  STACK_COEFFICIENT,
  WIND_COEFFICIENT,
  WIND_MULTIPLIER,
} from "./tables/infiltration";

export const leakageCoefficientOf = formula({
  id: "CL.NCH3309_C",
  summary: {
    en: "Leakage coefficient of the envelope, for n = 0.65",
    es: "Coeficiente de fuga de la envolvente, para n = 0,65",
  },
  source: NCH3309.clause("B.2.2.2, equations B-1b and B-2b"),
  args: {
    value: quantity({
      label: { en: "Q50 in L/s, or ELA in m²", es: "Q50 en L/s, o ELA en m²" },
      min: 0,
    }),
    kind: keyword({
      label: { en: "Which of the two", es: "Cuál de los dos" },
      options: ["q50", "ela"],
    }),
  },
  unit: "L/(s·Paⁿ)",
  example: [500, "q50"],
  compute: ({ value, kind }, step) =>
    kind === "ela"
      ? step("C = 1050·ELA", 1050 * value, "L/(s·Paⁿ)", { where: { ELA: value } })
      : step("C = 0.0786·Q50", 0.0786 * value, "L/(s·Paⁿ)", {
          where: { Q50: value },
          misprint: {
            printed: "C = 0.786·Q50",
            value: 0.786 * value,
            reason: { en: "50^−0.65 is 0.0786", es: "50^−0,65 es 0,0786" },
          },
        }),
});

const conditions = {
  c: leakageCoefficient,
  temperature: outdoorTemperature,
  wind: windSpeed,
  storeys,
  flue,
  foundation: foundation.default("slab"),
  n: pressureExponent.default(0.65),
};

/** Infiltration in one step, with the two flows that drive it, in L/s. */
export function infiltrationFlows(
  { c, temperature, wind, storeys, flue, foundation, n }: ValuesOf<typeof conditions>,
  step: Step,
): { windDriven: number; stackDriven: number; total: number } {
  const [chimney, storey] = [flue ? "flue" : "noFlue", storeys - 1] as const;
  const base = WIND_COEFFICIENT[foundation === "crawlspace" ? foundation : "slabOrBasement"];
  const g = step("G", WIND_MULTIPLIER.values[storey], "", WIND_MULTIPLIER);
  const s = step("s", SHELTER[chimney][storey], "", SHELTER);
  const cw = step("Cw", base[chimney][storey], "", WIND_COEFFICIENT);
  const cs = step("Cs", STACK_COEFFICIENT[chimney][storey], "", STACK_COEFFICIENT);

  const windDriven = step("Qw = C·Cw·(s·G·Umet)^(2·n)", c * cw * (s * g * wind) ** (2 * n), "L/s", {
    misprint: {
      printed: "Qw = C·Cw·(s·U)",
      value: c * cw * s * g * wind,
      reason: {
        en: "the units of Cw need the exponent 2n",
        es: "las unidades de Cw exigen el exponente 2n",
      },
    },
  });
  const difference = 20 - temperature;
  const stackDriven = step("Qs = C·Cs·|20 − Tout|^n", c * cs * Math.abs(difference) ** n, "L/s", {
    misprint: {
      printed: "Qs = C·Cs·(Tin − Tout)^½",
      value: difference >= 0 ? c * cs * Math.sqrt(difference) : undefined,
      reason: {
        en: "the units of Cs need the exponent n, and the root fails above 20 °C",
        es: "las unidades de Cs exigen el exponente n, y la raíz falla sobre 20 °C",
      },
    },
  });
  const total = step("Qinf = √(Qw² + Qs²)", Math.hypot(windDriven, stackDriven), "L/s");
  return { windDriven, stackDriven, total };
}

export const qinfStep = formula({
  id: "CL.NCH3309_QINF_STEP",
  summary: {
    en: "Infiltration in one time step, from wind and temperature",
    es: "Infiltración en un intervalo, según el viento y la temperatura",
  },
  notes: {
    en: "For a tested, detached dwelling of at most three storeys, on a sheltered urban site.",
    es: "Para una vivienda aislada, ensayada, de hasta tres pisos, en un sitio urbano protegido.",
  },
  source: NCH3309.clause("B.2.2.2, equations B-3 to B-6"),
  args: conditions,
  unit: "L/s",
  example: [39.3, 5, 4, 2, false],
  compute: (args, step) => infiltrationFlows(args, step).total,
});

const flows = { qfan: fanFlow, qinf: infiltration, balanced: balanced.default(false) };

/** Fan flow and infiltration together, in L/s, with the share of infiltration that adds. */
export function combinedFlow(
  { qfan, qinf, balanced }: ValuesOf<typeof flows>,
  step: Step,
): { additivity: number; total: number } {
  const additivity =
    balanced || qinf + qfan === 0
      ? step("φ", 1)
      : step("φ = Qinf/(Qinf + Qfan)", qinf / (qinf + qfan));
  return { additivity, total: step("Qi = Qfan + φ·Qinf", qfan + additivity * qinf, "L/s") };
}

export const qi = formula({
  id: "CL.NCH3309_QI",
  summary: {
    en: "Total ventilation in one time step: fans and infiltration",
    es: "Ventilación total en un intervalo: ventiladores e infiltración",
  },
  source: NCH3309.clause("B.2.3, equations B-7 and B-8"),
  args: flows,
  unit: "L/s",
  example: [20, 10],
  compute: (args, step) => combinedFlow(args, step).total,
});
