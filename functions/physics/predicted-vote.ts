import { atLeast, atMost, flag, formula, quantity, refuse } from "../formula";
import { airTemperature, humidity, temperature } from "./arguments";
import { comfortVapourPressure, predictedDissatisfied, predictedMeanVote } from "./comfort";
import { ISO_7730 } from "./source";

/** Where the standard applies. */
const RANGES = {
  airTemperature: [10, 30],
  radiantTemperature: [10, 40],
  airSpeed: [0, 1],
  met: [0.8, 4],
  clo: [0, 2],
} as const;

export const airSpeed = quantity({
  label: {
    en: "Relative air speed",
    es: "Velocidad relativa del aire",
    pt: "Velocidade relativa do ar",
  },
  symbol: "v",
  unit: "m/s",
  min: 0,
});

export const pmv = formula({
  id: "PHYS.PMV",
  summary: { en: "Predicted mean vote", es: "Voto medio estimado", pt: "Voto médio previsto" },
  notes: {
    en: "Refuses air outside 10 to 30 °C, radiant 10 to 40 °C, 0 to 1 m/s, 0.8 to 4 met and 0 to 2 clo, unless strict is FALSE or 0 (as desktop Excel passes a blank cell). The standard also stops at a vapour pressure of 2700 Pa and a PMV of ±2: there the working warns.",
    es: "Rechaza aire fuera de 10 a 30 °C, radiante de 10 a 40 °C, 0 a 1 m/s, 0,8 a 4 met y 0 a 2 clo, salvo que strict sea FALSO o 0 (como pasa Excel de escritorio una celda vacía). La norma también termina en una presión de vapor de 2700 Pa y un PMV de ±2: ahí el desarrollo avisa.",
    pt: "Recusa ar fora de 10 a 30 °C, radiante de 10 a 40 °C, 0 a 1 m/s, 0,8 a 4 met e 0 a 2 clo, salvo se strict for FALSO ou 0 (como o Excel para computador passa uma célula vazia). A norma também termina numa pressão de vapor de 2700 Pa e num PMV de ±2: aí o desenvolvimento avisa.",
  },
  source: ISO_7730.clause("4.1"),
  args: {
    airTemperature: airTemperature.describedAs({ symbol: "ta" }),
    radiantTemperature: temperature("tr", {
      en: "Mean radiant temperature",
      es: "Temperatura radiante media",
      pt: "Temperatura média radiante",
    }),
    airSpeed,
    humidity,
    met: quantity({
      label: { en: "Metabolic rate", es: "Tasa metabólica", pt: "Taxa metabólica" },
      symbol: "met",
      unit: "met",
      above: 0,
      max: 20,
    }),
    clo: quantity({
      label: {
        en: "Clothing insulation",
        es: "Aislamiento de la ropa",
        pt: "Isolamento do vestuário",
      },
      symbol: "clo",
      unit: "clo",
      min: 0,
    }),
    strict: flag({
      label: {
        en: "Keep to the standard's ranges",
        es: "Limitarse a los rangos de la norma",
        pt: "Manter os intervalos da norma",
      },
    }).default(true),
  },
  unit: "",
  example: [24, 25, 0.15, 0.5, 1.1, 0.6],
  compute({ strict, ...conditions }, step) {
    for (const name of Object.keys(RANGES) as (keyof typeof RANGES)[]) {
      const [value, [low, high]] = [conditions[name], RANGES[name]];
      if (atLeast(value, low) && atMost(value, high)) continue;
      if (strict) {
        refuse(
          {
            en: `${value} is outside the standard; expected ${low} to ${high}, or strict as FALSE`,
            es: `${value} queda fuera de la norma; se espera de ${low} a ${high}, o strict en FALSO`,
            pt: `${value} está fora da norma; espera-se de ${low} a ${high}, ou strict como FALSO`,
          },
          name,
        );
      }
      step.warn({
        en: `${name} is outside the standard's ${low} to ${high}`,
        es: `${name} queda fuera del rango de la norma, de ${low} a ${high}`,
        pt: `${name} está fora do intervalo da norma, de ${low} a ${high}`,
      });
    }
    const vote = predictedMeanVote(conditions, step);
    if (comfortVapourPressure(conditions.airTemperature, conditions.humidity) > 2700) {
      step.warn({
        en: "The standard stops at a vapour pressure of 2700 Pa",
        es: "La norma termina en una presión de vapor de 2700 Pa",
        pt: "A norma termina numa pressão de vapor de 2700 Pa",
      });
    }
    if (Math.abs(vote) > 2)
      step.warn({
        en: "The standard stops at a PMV of ±2",
        es: "La norma termina en un PMV de ±2",
        pt: "A norma termina num PMV de ±2",
      });
    return vote;
  },
});

export const ppd = formula({
  id: "PHYS.PPD",
  summary: {
    en: "Predicted share of dissatisfied people, from 0 to 1",
    es: "Fracción estimada de insatisfechos, de 0 a 1",
    pt: "Fração prevista de insatisfeitos, de 0 a 1",
  },
  source: ISO_7730.clause("5"),
  args: { pmv: quantity({ label: pmv.summary, symbol: "PMV" }) },
  unit: "",
  example: [0.5],
  compute: ({ pmv }, step) =>
    step("PPD = 1 − 0.95·exp(−0.03353·PMV⁴ − 0.2179·PMV²)", predictedDissatisfied(pmv)),
});
