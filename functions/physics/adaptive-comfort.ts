import {
  atLeast,
  formula,
  fraction,
  keyword,
  limitsReached,
  list,
  quantity,
  refuse,
  sum,
  type KeywordNames,
} from "../formula";
import { temperature } from "./arguments";
import { airSpeed } from "./predicted-vote";
import { ADAPTIVE_MODELS, COOLING_BY_AIR } from "./tables/adaptive";

export const runningMean = formula({
  id: "PHYS.RUNNING_MEAN",
  summary: {
    en: "Running mean outside temperature",
    es: "Temperatura exterior media móvil",
    pt: "Temperatura exterior média móvel",
  },
  notes: {
    en: "Yesterday comes first. Desktop Excel passes a blank cell as 0, which counts as 0 °C: select only filled cells.",
    es: "El primer valor es el de ayer. Excel de escritorio pasa una celda vacía como 0, que cuenta como 0 °C: seleccione solo celdas con datos.",
    pt: "O primeiro valor é o de ontem. O Excel para computador passa uma célula vazia como 0, que conta como 0 °C: selecione apenas células preenchidas.",
  },
  source: ADAPTIVE_MODELS.en16798.source,
  args: {
    dailyMeans: list(
      temperature("θ", {
        en: "Daily means, yesterday first",
        es: "Medias diarias, empezando por ayer",
        pt: "Médias diárias, a começar por ontem",
      }),
    ),
    alpha: fraction({
      label: {
        en: "Weight of each earlier day",
        es: "Peso de cada día anterior",
        pt: "Peso de cada dia anterior",
      },
      symbol: "α",
      above: 0,
    }).default(0.8),
  },
  unit: "°C",
  example: [[[22], [21], [19], [20], [18], [17], [19]]],
  compute({ dailyMeans, alpha }, step) {
    const weighted = step(
      "S = Σ(α^k·θk)",
      sum(dailyMeans, (mean, k) => alpha ** k * mean),
      "°C",
    );
    const weights = step(
      "W = Σ(α^k)",
      sum(dailyMeans, (_, k) => alpha ** k),
    );
    return step("θrm = S/W", weighted / weights, "°C");
  },
});

function namesOfLimit(key: string): [string, KeywordNames] {
  const name = key.replace("low", "inferior").replace("high", "superior");
  return [key, { es: name, pt: name }];
}

const LIMITS = Object.values(ADAPTIVE_MODELS).flatMap(({ limits }) => Object.keys(limits));

export const adaptiveTemp = formula({
  id: "PHYS.ADAPTIVE_TEMP",
  summary: {
    en: "Adaptive comfort temperature, or one of its limits",
    es: "Temperatura de confort adaptativo, o uno de sus límites",
    pt: "Temperatura de conforto adaptativo, ou um dos seus limites",
  },
  notes: {
    en: "An operative temperature. Limits are i, ii or iii for en16798 and 80 or 90 for ashrae55, then _low or _high. Air at 0.6, 0.9 or 1.2 m/s raises an upper limit of 25 °C or more by 1.2, 1.8 or 2.2 K.",
    es: "Es una temperatura operativa. Los límites son i, ii o iii en en16798 y 80 o 90 en ashrae55, seguidos de _inferior o _superior. El aire a 0,6, 0,9 o 1,2 m/s eleva un límite superior de 25 °C o más en 1,2, 1,8 o 2,2 K.",
    pt: "É uma temperatura operativa. Os limites são i, ii ou iii em en16798 e 80 ou 90 em ashrae55, seguidos de _inferior ou _superior. O ar a 0,6, 0,9 ou 1,2 m/s eleva um limite superior de 25 °C ou mais em 1,2, 1,8 ou 2,2 K.",
  },
  source: { ...ADAPTIVE_MODELS.en16798.source, document: "EN 16798-1; ASHRAE 55" },
  args: {
    runningMean: quantity({
      label: runningMean.summary,
      symbol: "θrm",
      unit: "°C",
      min: 10,
      max: 33.5,
    }),
    standard: keyword({
      label: { en: "Standard", es: "Norma", pt: "Norma" },
      options: {
        en16798: { aliases: ["en 16798", "en 16798-1"] },
        ashrae55: { aliases: ["ashrae 55"] },
      },
    }),
    limit: keyword({
      label: { en: "Limit", es: "Límite", pt: "Limite" },
      options: Object.fromEntries(LIMITS.map(namesOfLimit)),
    }).optional(),
    airSpeed: airSpeed
      .describedAs({ label: { en: "Air speed", es: "Velocidad del aire", pt: "Velocidade do ar" } })
      .default(0),
  },
  unit: "°C",
  example: [20, "en16798", "ii_high"],
  compute({ runningMean, standard, limit, airSpeed }, step) {
    const { source, slope, intercept, limits } = ADAPTIVE_MODELS[standard];
    if (standard === "en16798" && runningMean > 30) {
      step.warn(
        {
          en: "The standard may stop at a running mean of 30 °C",
          es: "La norma puede terminar en una media móvil de 30 °C",
          pt: "A norma pode terminar numa média móvel de 30 °C",
        },
        { ...source, trust: "unconfirmed" },
      );
    }
    const comfort = step(
      `θc = ${slope}·θrm + ${intercept}`,
      slope * runningMean + intercept,
      "°C",
      { source },
    );
    if (limit === undefined) return comfort;

    const known = Object.keys(limits).join(", ");
    const Δθ =
      limits[limit] ??
      refuse(
        {
          en: `"${limit}" is no limit of ${standard}; expected one of: ${known}`,
          es: `"${limit}" no es un límite de ${standard}; se espera uno de: ${known}`,
          pt: `"${limit}" não é um limite de ${standard}; espera-se um de: ${known}`,
        },
        "limit",
      );
    const still = step("θlim = θc + Δθ", comfort + Δθ, "°C", { source, where: { Δθ } });
    const Δθv = COOLING_BY_AIR.rises[limitsReached(COOLING_BY_AIR.speeds, airSpeed)];
    if (Δθ < 0 || Δθv === 0 || !atLeast(still, COOLING_BY_AIR.above)) return still;
    return step("θlim,v = θlim + Δθv", still + Δθv, "°C", { source, where: { Δθv } });
  },
});
