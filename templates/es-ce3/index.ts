import { annexThree } from "../es-ce3x/annex-three";
import { balance } from "../es-ce3x/balance";
import { annexTwo, certificate } from "../es-ce3x/certificate";
import { administrative } from "../es-ce3x/general";
import { measures, setName } from "../es-ce3x/measures";
import { rating, references } from "../es-ce3x/rating";
import { contributions } from "../es-ce3x/systems";
import { tertiary } from "../es-ce3x/tertiary";
import { heading, result, table, verdict, type Template } from "../language";
import { correlations } from "./correlations";
import { demands, general } from "./demands";
import { envelope, leakage } from "./envelope";
import { example, office } from "./example";
import { monthly } from "./monthly";
import { shade } from "./shade";
import { systems } from "./systems";

const target = [
  heading("Objetivo de CE3: subir una letra desde la B, y dos desde las demás"),
  table(
    "targets",
    {
      label: setName,
      gained: result("Letras ganadas", "CODE([emissionsLetter]) - CODE([@letter])", {
        decimals: 0,
      }),
      reached: verdict("Objetivo", '[@gained]>=IF([emissionsLetter]="B", 1, 2)', {
        when: '[emissionsLetter]<>"A"',
      }),
    },
    { follows: "newEmissions" },
  ),
];

/** The manual stops at consumption: from there on, the sheets are those of CE3X. */
export const template: Template = {
  id: "es-ce3",
  format: 1,
  languages: ["es"],
  title: {
    en: "Spain, CE3: energy rating of existing buildings",
    es: "España, CE3: calificación de edificios existentes",
    pt: "Espanha, CE3: classificação de edifícios existentes",
  },
  summary: {
    en: "Hot water, seasonal efficiencies, shade, leakage, letters and improvements, from typed demands.",
    es: "ACS, rendimientos estacionales, sombras, infiltraciones, letras y mejoras, con las demandas introducidas.",
    pt: "AQS, rendimentos sazonais, sombras, infiltrações, letras e melhorias, com as necessidades introduzidas.",
  },
  sheets: [
    ...[administrative, general, demands, systems, monthly, contributions, tertiary],
    ...[shade, envelope, leakage, correlations, references, balance, rating, measures()],
    ...[certificate("CE3"), annexTwo, annexThree({ further: target })],
  ],
  headline: ["emissions", "emissionsLetter", "primaryEnergy", "primaryEnergyLetter"],
  example,
  examples: {
    office: {
      title: {
        en: "An office, month by month",
        es: "Una oficina, mes a mes",
        pt: "Um escritório, mês a mês",
      },
      filling: office,
    },
  },
};
