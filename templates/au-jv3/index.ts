import type { Sheet, Template } from "../language";
import { editionNote } from "../ncc-parts";
import { weatherSheets } from "../weather/sheets";
import { example, examples } from "./examples";
import { model } from "./model";
import { additional, project, typedResults } from "./project";
import { report } from "./report";
import { jv3Runs } from "./run";
import { services } from "./services";
import { endUseSheet, loadSheet, referenceSheet, zoneSheet } from "./simulation";

/** First on the sheet, since a year of hours must end its own. */
const attributed = (sheet: Sheet): Sheet => ({
  ...sheet,
  blocks: [editionNote(), ...sheet.blocks],
});

export const template: Template = {
  id: "au-jv3",
  format: 1,
  languages: ["en"],
  title: {
    en: "Australia, NCC JV3: verification with a reference building",
    es: "Australia, NCC JV3: verificación con un edificio de referencia",
    pt: "Austrália, NCC JV3: verificação com um edifício de referência",
  },
  summary: {
    en: "The three runs, emissions, comfort and JP1, simulated or typed from other software.",
    es: "Las tres simulaciones, emisiones, confort y JP1, con Termo o con resultados de otro programa.",
    pt: "As três simulações, emissões, conforto e JP1, com o Termo ou com resultados de outro programa.",
  },
  sheets: [
    project,
    ...model.sheets.map(attributed),
    ...[
      services,
      typedResults,
      additional,
      referenceSheet,
      loadSheet,
      zoneSheet,
      endUseSheet,
      report,
    ],
    ...weatherSheets.map(attributed),
  ],
  headline: [
    "referencePerArea",
    "proposedPerArea",
    "fabricPerArea",
    "emissionsOk",
    "comfortOk",
    "verdict",
    "intensity",
    "jp1Ok",
  ],
  example,
  examples,
  run: jv3Runs,
};
