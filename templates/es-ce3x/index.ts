import type { Template } from "../language";
import { annexFour, annexOne } from "./annexes";
import { balance } from "./balance";
import { bridges } from "./bridges";
import { annexTwo, certificate } from "./certificate";
import { demands } from "./demands";
import { envelope } from "./envelope";
import { example } from "./example";
import { administrative, general } from "./general";
import { estimates, opaque } from "./opaque";
import { rating, references } from "./rating";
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
    en: "Cross-checks a certificate: envelope, systems, emissions and letters, from typed demands.",
    es: "Comprueba un certificado: envolvente, instalaciones, emisiones y letras, con las demandas introducidas.",
    pt: "Verifica um certificado: envolvente, sistemas, emissões e letras, com as necessidades introduzidas.",
  },
  sheets: [
    ...[administrative, general, opaque, estimates, windows, shades, bridges, envelope],
    ...[demands, systems, contributions, tertiary, references, balance, rating],
    ...[certificate, annexOne, annexTwo, annexFour],
  ],
  headline: ["emissions", "emissionsLetter", "primaryEnergy", "primaryEnergyLetter", "uaGlobal"],
  example,
};
