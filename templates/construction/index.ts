import {
  form,
  heading,
  result,
  sheet,
  signature,
  verdict,
  warning,
  type Template,
} from "../language";
import { condensation, year } from "./condensation";
import { element } from "./element";
import { example } from "./example";
import { inertia } from "./inertia";
import { BOUNDS_AGREE, resistanceSheet, TOTAL_RESISTANCE } from "./resistance";
import { uValue } from "./transmittance";

const dynamic = { when: "[dynamic=yes]" };
const humid = { when: "[condensation=yes]" };

const summary = sheet(
  { en: "Summary", es: "Resumen", pt: "Resumo" },
  { en: "Summary of the element", es: "Resumen del elemento", pt: "Resumo do elemento" },
  [
    heading({ en: "Identification", es: "Identificación", pt: "Identificação" }),
    form({
      summaryProject: result({ en: "Project", es: "Proyecto", pt: "Projeto" }, "[project]", {
        width: 44,
      }),
      summarySubject: result({ en: "Element", es: "Elemento", pt: "Elemento" }, "[subject]", {
        width: 64,
      }),
      summaryAuthor: result(
        { en: "Engineer", es: "Técnico responsable", pt: "Técnico responsável" },
        "[author]",
        { width: 44 },
      ),
    }),
    heading({ en: "Results", es: "Resultados", pt: "Resultados" }),
    form({
      totalThickness: result(
        { en: "Thickness", es: "Espesor", pt: "Espessura" },
        "SUM([layers.thickness])",
        { unit: "m", decimals: 3 },
      ),
      summaryResistance: result(TOTAL_RESISTANCE, "[totalResistance]", {
        symbol: "RT",
        unit: "m²K/W",
        decimals: 3,
        note: "ISO 6946",
      }),
      summaryU: result(
        {
          en: "Thermal transmittance",
          es: "Transmitancia térmica",
          pt: "Coeficiente de transmissão térmica",
        },
        "[uValue]",
        { symbol: "U", unit: "W/m²K", decimals: 3, strong: true, note: "ISO 6946" },
      ),
      summaryDecrement: result(
        { en: "Decrement factor", es: "Factor de amortiguamiento", pt: "Fator de amortecimento" },
        "[decrement]",
        { ...dynamic, symbol: "f", decimals: 3, note: "ISO 13786" },
      ),
      summaryLag: result({ en: "Time lag", es: "Desfase", pt: "Atraso" }, "[timeLag]", {
        ...dynamic,
        symbol: "Δt",
        unit: "h",
        decimals: 1,
        note: "ISO 13786",
      }),
      mouldOk: verdict(
        { en: "Surface humidity", es: "Humedad superficial", pt: "Humidade superficial" },
        "AND([surfaceOk=yes], NOT([surfaceYearOk=no]))",
        { ...humid, strong: true, note: "ISO 13788, 5" },
      ),
      interstitialOk: verdict(
        {
          en: "Interstitial condensation",
          es: "Condensación intersticial",
          pt: "Condensação interna",
        },
        "IF([annual=yes], [driesOut=yes], [condensate]=0)",
        {
          ...humid,
          strong: true,
          note: {
            en: "Dries within the year; with no year, none in the design climate",
            es: "Se seca dentro del año; sin año, nula en el clima de cálculo",
            pt: "Seca dentro do ano; sem ano, nula no clima de cálculo",
          },
        },
      ),
    }),
    warning("summaryBounds", BOUNDS_AGREE),
    signature,
  ],
);

export const template: Template = {
  id: "construction",
  format: 1,
  languages: ["en", "es", "pt"],
  title: {
    en: "Construction: U-value, inertia and condensation",
    es: "Cerramiento: transmitancia, inercia y condensaciones",
    pt: "Elemento construtivo: U, inércia e condensações",
  },
  summary: {
    en: "A wall, roof or floor from its layers, by ISO 6946, ISO 13786 and ISO 13788.",
    es: "Un muro, cubierta o suelo a partir de sus capas, según ISO 6946, ISO 13786 e ISO 13788.",
    pt: "Uma parede, cobertura ou pavimento a partir das suas camadas, segundo as ISO 6946, 13786 e 13788.",
  },
  sheets: [element, resistanceSheet, uValue, inertia, condensation, year, summary],
  headline: ["uValue", "totalResistance", "decrement", "timeLag", "mouldOk", "interstitialOk"],
  example,
};
