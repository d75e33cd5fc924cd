import type { Template } from "../language";
import { weatherSheets } from "../weather/sheets";
import { balanceSheet } from "./balance";
import { conditionsSheet } from "./conditions";
import { coolingSheet } from "./cooling";
import { declarationsSheet } from "./declarations";
import { componentsSheet, envelopeSheet } from "./envelope";
import { examples, office } from "./examples";
import { generalSheet } from "./general";
import { hotWaterSheet } from "./hot-water";
import { lightingSheet } from "./lighting";
import { model, simulation, simulationSheet } from "./simulation";
import { summarySheet } from "./summary";
import { waterSheet } from "./water";

export const template: Template = {
  id: "br-inic",
  format: 1,
  languages: ["pt"],
  title: {
    en: "Brazil: INI-C, commercial, service and public buildings",
    es: "Brasil: INI-C, edificios comerciales, de servicios y públicos",
    pt: "Brasil: INI-C, edificações comerciais, de serviços e públicas",
  },
  summary: {
    en: "Envelope loads in a cell, air conditioning, lighting, hot water and generation, up to the overall class.",
    es: "Cargas de la envolvente en una celda, climatización, iluminación, agua caliente y generación, hasta la clase general.",
    pt: "Cargas da envoltória numa célula, ar-condicionado, iluminação, aquecimento de água e geração, até a classificação geral.",
  },
  sheets: [
    ...[generalSheet, envelopeSheet, componentsSheet, coolingSheet, conditionsSheet],
    ...[lightingSheet, hotWaterSheet, waterSheet, balanceSheet, summarySheet, declarationsSheet],
    ...[simulationSheet, ...model.sheets, ...weatherSheets],
  ],
  headline: [
    ...["overallClass", "overallReduction", "classWithoutGeneration"],
    ...["envelopeClass", "coolingClass", "lightingClass", "hotWaterClass"],
    ...["loadSource", "referenceLoad", "realLoad", "swappedLoad"],
    ...["referencePrimary", "realPrimary", "realEmissions"],
  ],
  example: office,
  examples,
  run: simulation,
};
