import type { Template } from "../language";
import { weatherSheets } from "../weather/sheets";
import { air } from "./air";
import { annex } from "./annex";
import { demand, simulation } from "./demand";
import { documents } from "./documents";
import { example, issuedReport } from "./example";
import { opaqueTypes, openingTypes } from "./library";
import { roofsAndFloors, walls } from "./opaque";
import { doors, shading, windows } from "./openings";
import { dimensions, project } from "./project";
import { renewables } from "./renewables";
import { balance, consumption } from "./report-energy";
import { architecture, label } from "./report-rating";
import { flows, monthly, parties, temperatures } from "./report-simulation";
import { tenRuns, zoneClimate } from "./run";
import { systems } from "./systems";

export const template: Template = {
  id: "cl-cev",
  format: 1,
  languages: ["es"],
  title: {
    en: "Chile, CEV: energy rating of dwellings",
    es: "Chile, CEV: calificación energética de viviendas",
    pt: "Chile, CEV: classificação energética de habitações",
  },
  summary: {
    en: "Letter, primary energy and CO2 from official or simulated demands, with the seven-page report.",
    es: "Letra, energía primaria y CO2 con demandas oficiales o simuladas, y el informe de siete páginas.",
    pt: "Letra, energia primária e CO2 com necessidades oficiais ou simuladas, e o relatório de sete páginas.",
  },
  sheets: [
    ...[
      project,
      opaqueTypes,
      openingTypes,
      dimensions,
      walls,
      roofsAndFloors,
      windows,
      doors,
      shading,
      air,
    ],
    ...[demand, simulation, systems, renewables, annex, balance, documents],
    ...[label, architecture, consumption, monthly, flows, temperatures, parties, ...weatherSheets],
  ],
  headline: [
    "zone",
    "heating",
    "cooling",
    "saving",
    "letter",
    "basis",
    "totalPrimary",
    "coefficientC",
    "emissions",
  ],
  example,
  examples: {
    issued: {
      title: {
        en: "An issued report, from typed demands",
        es: "Un informe emitido, con demandas oficiales",
      },
      filling: issuedReport,
    },
  },
  actions: { "zone-climate": zoneClimate },
  run: tenRuns,
};
