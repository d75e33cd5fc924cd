import type { Template } from "../language";
import { weatherSheets } from "../weather/sheets";
import { annexThree } from "./annex-three";
import { annexFour, annexOne } from "./annexes";
import { balance } from "./balance";
import { bridges } from "./bridges";
import { annexTwo, certificate } from "./certificate";
import { demands } from "./demands";
import { envelope } from "./envelope";
import { example, simulatedExample } from "./example";
import { administrative, general } from "./general";
import { measures } from "./measures";
import { estimates, opaque } from "./opaque";
import { rating, references } from "./rating";
import { IMPROVEMENT, simulated, simulation } from "./simulation";
import { contributions, systems } from "./systems";
import { tertiary } from "./tertiary";
import { shades, windows } from "./windows";

export const template: Template = {
  id: "es-ce3x",
  format: 1,
  languages: ["es"],
  title: {
    en: "Spain, CE3X: energy rating of existing buildings",
    es: "España, CE3X: calificación de edificios existentes",
    pt: "Espanha, CE3X: classificação de edifícios existentes",
  },
  summary: {
    en: "Cross-checks a certificate: envelope, systems, letters and improvements, from typed or simulated demands.",
    es: "Comprueba un certificado: envolvente, instalaciones, letras y mejoras, con demandas introducidas o simuladas.",
    pt: "Verifica um certificado: envolvente, sistemas, letras e melhorias, com necessidades introduzidas ou simuladas.",
  },
  sheets: [
    ...[administrative, general, opaque, estimates, windows, shades, bridges, envelope],
    ...[
      demands,
      simulated,
      systems,
      contributions,
      tertiary,
      references,
      balance,
      rating,
      measures(IMPROVEMENT),
    ],
    ...[certificate("CE3X"), annexOne, annexTwo, annexThree({ simulates: true }), annexFour],
    ...weatherSheets,
  ],
  headline: [
    "emissions",
    "emissionsLetter",
    "primaryEnergy",
    "primaryEnergyLetter",
    "uaGlobal",
    "demandLabel",
  ],
  example,
  examples: {
    simulated: {
      title: {
        en: "With simulated demands",
        es: "Con las demandas simuladas",
        pt: "Com necessidades simuladas",
      },
      filling: simulatedExample,
    },
  },
  run: simulation,
};
