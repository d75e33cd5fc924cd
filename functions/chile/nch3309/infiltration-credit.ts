import { atMost, formula, fraction, quantity } from "../../formula";
import {
  balanced,
  fanFlow,
  floorArea,
  height,
  infiltration,
  leakageArea,
  leakageAt50Pa,
  pressureExponent,
  totalRate,
  weatherFactor,
} from "./arguments";
import { NCH3309 } from "./source";

const INFORMATIVE = {
  en: "Annex C is informative. It needs a blower-door test, and never applies to stacked flats.",
  es: "El Anexo C es informativo. Exige infiltrometría y nunca se aplica a viviendas apiladas.",
};

const heightFactor = (height: number): number => (height / 2.5) ** 0.4;

export const exposedShare = fraction({
  label: {
    en: "Share of the envelope that touches no garage or other dwelling",
    es: "Fracción de la envolvente que no toca garajes ni otras viviendas",
  },
  symbol: "Aext",
  above: 0,
});

export const qinf = formula({
  id: "CL.NCH3309_QINF",
  summary: {
    en: "Effective annual infiltration, from a single-point test",
    es: "Infiltración promedio anual efectiva, con una prueba de un solo punto",
  },
  notes: INFORMATIVE,
  source: NCH3309.clause("C.1.1, equation C-3"),
  args: { q50: leakageAt50Pa, wsf: weatherFactor, height },
  unit: "L/s",
  example: [500, 0.45, 5],
  compute: ({ q50, wsf, height }, step) =>
    step("Qinf = 0.052·Q50·wsf·(H/2.5)^0.4", 0.052 * q50 * wsf * heightFactor(height), "L/s"),
});

export const elaCgsb = formula({
  id: "CL.NCH3309_ELA_CGSB",
  summary: {
    en: "Effective leakage area from a CGSB 149.10 test",
    es: "Superficie efectiva de fuga a partir de una prueba CGSB 149.10",
  },
  source: NCH3309.clause("C.1.2, equation C-5"),
  args: {
    leakageArea: leakageArea.describedAs({
      label: { en: "CGSB leakage area", es: "Superficie de fuga CGSB" },
      symbol: "Lcgsb",
    }),
    n: pressureExponent,
  },
  unit: "m²",
  example: [0.05, 0.65],
  compute: ({ leakageArea, n }, step) =>
    step("ELA = 0.61·0.4^(n − 0.5)·Lcgsb", 0.61 * 0.4 ** (n - 0.5) * leakageArea, "m²"),
});

export const normalisedLeakage = formula({
  id: "CL.NCH3309_NL",
  summary: { en: "Normalised leakage", es: "Fuga normalizada" },
  source: NCH3309.clause("C.1.2, equation C-6"),
  args: { ela: leakageArea, area: floorArea, height },
  unit: "",
  example: [0.035, 90, 5],
  compute: ({ ela, area, height }, step) =>
    step("NL = 1000·(ELA/A)·(H/2.5)^0.4", 1000 * (ela / area) * heightFactor(height)),
});

export const qinfFromLeakage = formula({
  id: "CL.NCH3309_QINF_NL",
  summary: {
    en: "Effective annual infiltration, from the normalised leakage",
    es: "Infiltración promedio anual efectiva, a partir de la fuga normalizada",
  },
  notes: INFORMATIVE,
  source: NCH3309.clause("C.1.2, equation 7b"),
  args: {
    nl: quantity({
      label: { en: "Normalised leakage", es: "Fuga normalizada" },
      symbol: "NL",
      min: 0,
    }),
    wsf: weatherFactor,
    area: floorArea,
  },
  unit: "L/s",
  example: [0.5, 0.45, 90],
  compute: ({ nl, wsf, area }, step) =>
    step("Qinf = NL·wsf·A/1.44", (nl * wsf * area) / 1.44, "L/s"),
});

export const qfan = formula({
  id: "CL.NCH3309_QFAN",
  summary: {
    en: "Mechanical ventilation required after the infiltration credit",
    es: "Ventilación mecánica necesaria tras el crédito de infiltración",
  },
  notes: INFORMATIVE,
  source: NCH3309.clause("C.1, equation C-2"),
  args: {
    qtot: totalRate,
    qinf: infiltration,
    balanced: balanced.default(false),
    aext: exposedShare.default(1),
  },
  unit: "L/s",
  example: [27.5, 15],
  compute({ qtot, qinf, balanced, aext }, step) {
    const additivity = balanced
      ? step("φ", 1, "", {
          misprint: {
            printed: "φ = …",
            reason: { en: "the value is lost; B.2.3 gives 1", es: "falta el valor; B.2.3 da 1" },
          },
        })
      : step("φ = Qinf/Qtot", qinf / qtot);
    const remainder = Math.max(0, qtot - additivity * qinf * aext);
    return step("Qfan = max(0, Qtot − φ·Qinf·Aext)", remainder, "L/s");
  },
});

export const fanRequired = formula({
  id: "CL.NCH3309_FAN_REQUIRED",
  summary: {
    en: "Whether a ventilation system is needed after the infiltration credit",
    es: "Si se necesita un sistema de ventilación tras el crédito de infiltración",
  },
  source: NCH3309.clause("C.1, exception"),
  args: { qfan: fanFlow, balanced },
  unit: "",
  example: [19.3, false],
  compute({ qfan, balanced }, step) {
    const exempt = step("Qexempt", balanced ? 0 : 7, "L/s");
    return step("required = Qfan > Qexempt", !atMost(qfan, exempt));
  },
});
