import type { Template } from "../language";
import { weatherSheets } from "../weather/sheets";
import { assumptions } from "./assumptions";
import { dwelling } from "./dwelling";
import { envelope } from "./envelope";
import { example } from "./example";
import { summerGains, winterGains } from "./gains";
import { hourly, hourlyRun } from "./hourly";
import { airRenewal, transmission } from "./losses";
import { cooling, heating } from "./needs";
import { primaryEnergy } from "./primary-energy";
import { summary } from "./summary";
import { technicalSystems } from "./systems";
import { ventilation } from "./ventilation";
import { glazedEnvelope } from "./windows";

export const template: Template = {
  id: "pt-reh",
  format: 1,
  languages: ["pt"],
  title: {
    en: "Portugal, REH (DL 118/2013): energy class of a dwelling",
    es: "Portugal, REH (DL 118/2013): clase energética de una vivienda",
    pt: "Portugal, REH (DL 118/2013): classe energética de uma habitação",
  },
  summary: {
    en: "The seasonal balance from the envelope to the class, beside the reference building.",
    es: "El balance estacional, de la envolvente a la clase, junto al edificio de referencia.",
    pt: "O balanço sazonal, da envolvente à classe, lado a lado com o edifício de referência.",
  },
  sheets: [
    ...[dwelling, envelope, glazedEnvelope, technicalSystems, ventilation],
    ...[transmission, airRenewal, winterGains, summerGains, heating, cooling, primaryEnergy],
    ...[summary, assumptions, hourly, ...weatherSheets],
  ],
  headline: ["heatingNeed", "coolingNeed", "primaryEnergy", "primaryLimit", "ratio", "energyClass"],
  example,
  examples: {
    hourly: {
      title: {
        en: "With an hourly run, on a stand-in climate",
        es: "Con una simulación horaria, en un clima sustituto",
        pt: "Com uma simulação horária, num clima substituto",
      },
      filling: { ...example, compareHourly: true, hourlyMass: 275, weatherPlace: "CTE B3" },
    },
  },
  run: hourlyRun,
};
