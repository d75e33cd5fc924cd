import { formula, refuse } from "../../formula";
import * as arg from "./arguments";
import { NCH3308 } from "./source";
import { DISTANCES } from "./tables/distances";

const ARENA = {
  printed: "0.50 cfm/ft²",
  reason: {
    en: "No SI rate is printed; the other rows give 2.5 for 0.50",
    es: "No se imprime la tasa SI; las demás filas dan 2,5 para 0,50",
  },
};

export const exhaust = formula({
  id: "CL.NCH3308_EXHAUST",
  summary: { en: "Least exhaust of a space", es: "Extracción mínima de un espacio" },
  notes: {
    en: "The low rate is for continuous running or, in public toilets, where no heavy use is expected.",
    es: "La tasa baja es para operación continua o, en baños públicos, si no se espera uso intenso.",
  },
  source: NCH3308.clause("Table 3"),
  args: {
    category: arg.exhaustCategory,
    amount: arg.exhaustAmount,
    level: arg.exhaustLevel.default("high"),
  },
  unit: "L/s",
  example: ["toilet-public", 6, "low"],
  compute({ category, amount, level }, step) {
    if (category.perArea !== undefined) {
      if (category.notes?.includes("F")) {
        step.warn({
          en: "Other standards also apply (note F)",
          es: "Rigen además otras normas (nota F)",
        });
      }
      const rate = step(
        "q",
        category.perArea,
        "L/(s·m²)",
        category.key === "arena" ? { misprint: ARENA } : {},
      );
      return step("Q = q·A", rate * amount, "L/s", { where: { A: amount } });
    }
    const rate = category[level];
    if (rate === undefined) {
      refuse(
        {
          en: `"${category.key}" has no rate in Table 3, which refers to other standards`,
          es: `"${category.name}" no tiene tasa en la Tabla 3, que remite a otras normas`,
        },
        "category",
      );
    }
    if (!Number.isInteger(amount)) {
      refuse(
        {
          en: `${amount} is not a whole number of fixtures`,
          es: `${amount} no es un número entero de artefactos`,
        },
        "amount",
      );
    }
    return step("Q = q·n", step("q", rate, "L/s") * amount, "L/s", { where: { n: amount } });
  },
});

export const separation = formula({
  id: "CL.NCH3308_SEPARATION",
  summary: {
    en: "Distance from an exhaust to an intake, velocity method",
    es: "Distancia entre un escape y una toma, método de la velocidad",
  },
  notes: {
    en: "DF is 15 for class 3 and 50 for class 4. U is positive away from the intake, negative towards it and 0 if capped; add 2.5 for hot upward exhaust.",
    es: "DF es 15 en clase 3 y 50 en clase 4. U es positiva si se aleja de la toma, negativa hacia ella y 0 con sombrerete; sume 2,5 a un escape caliente vertical.",
  },
  source: NCH3308.clause("B.2.2"),
  args: { flow: arg.exhaustFlow, dilution: arg.dilution, velocity: arg.velocity },
  unit: "m",
  example: [500, 15, 2.5],
  compute: ({ flow, dilution, velocity }, step) =>
    step(
      "L = max(0, 0.04·√Q·(√DF − U/2))",
      Math.max(0, 0.04 * Math.sqrt(flow) * (Math.sqrt(dilution) - velocity / 2)),
      "m",
    ),
});

export const distance = formula({
  id: "CL.NCH3308_DISTANCE",
  summary: {
    en: "Least distance from an air intake to a source",
    es: "Distancia mínima de una toma de aire a una fuente",
  },
  source: NCH3308.clause("5.4.1, Table 1"),
  args: { source: arg.pollutionSource },
  unit: "m",
  example: ["class-3"],
  compute: ({ source }, step) => step<number>("L", DISTANCES[source].metres, "m"),
});
