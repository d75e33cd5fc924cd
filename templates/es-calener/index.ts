import type { Template } from "../language";
import { weatherSheets } from "../weather/sheets";
import { consumptionSheet } from "./consumption";
import { demandSheet } from "./demand-check";
import { description } from "./description";
import { house, office } from "./examples";
import { modelSheets } from "./model";
import { elementsSheet, referenceSheet } from "./reference";
import { resultsSheet } from "./results";
import { simulation } from "./run";
import { systemsSheet, unitsSheet } from "./systems";

export const template: Template = {
  id: "es-calener",
  format: 1,
  languages: ["es"],
  title: {
    en: "Spain: LIDER and CALENER, the general method",
    es: "España: LIDER y CALENER, opción general",
    pt: "Espanha: LIDER e CALENER, método geral",
  },
  summary: {
    en: "Hourly demand against the reference building, systems on CALENER's curves, emissions and class.",
    es: "Demanda horaria frente al edificio de referencia, sistemas con las curvas de CALENER, emisiones y clase.",
    pt: "Necessidades horárias face ao edifício de referência, sistemas com as curvas do CALENER, emissões e classe.",
  },
  sheets: [
    ...[description, ...modelSheets, systemsSheet, unitsSheet],
    ...[
      referenceSheet,
      elementsSheet,
      demandSheet,
      consumptionSheet,
      resultsSheet,
      ...weatherSheets,
    ],
  ],
  headline: [
    "energyClass",
    "emissionsTotal",
    "primaryTotal",
    "heatingDemand",
    "heatingLimit",
    "coolingDemand",
    "coolingLimit",
    "complies",
  ],
  example: office,
  examples: {
    house: { title: { en: "A detached house", es: "Vivienda unifamiliar" }, filling: house },
  },
  run: simulation,
};
