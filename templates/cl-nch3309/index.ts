import { form, heading, result, sheet, signature, verdict, type Template } from "../language";
import { weatherSheets } from "../weather/sheets";
import { dwelling } from "./dwelling";
import { example } from "./example";
import { daily, exposure, hourly, schedule } from "./exposure";
import { rate } from "./rate";
import { localExhaust, otherRequirements } from "./requirements";
import { yearOfExposure } from "./run";

const summary = sheet("Resumen", "Resumen de la verificación", [
  heading("Vivienda"),
  form({
    summaryProject: result("Proyecto", "[project]", { width: 44 }),
    summaryAuthor: result("Profesional responsable", "[author]", { width: 44 }),
    summaryRoute: result("Forma de cumplimiento", "[route]", { width: 44 }),
    summaryQtot: result("Tasa total de ventilación necesaria", "[qtot]", {
      symbol: "Qtot",
      unit: "L/s",
    }),
    summaryQfan: result("Ventilación mecánica necesaria", "[qfan]", {
      symbol: "Qfan",
      unit: "L/s",
    }),
  }),
  heading("Cumplimiento"),
  form({
    ventilationOk: verdict(
      "4 Ventilación de la unidad de vivienda",
      "OR([rateOk=yes], [exposureOk=yes])",
    ),
    summaryExhaust: verdict("5 Extracción local", "[exhaustOk=yes]"),
    summaryOthers: verdict("6 y 7 Otros requisitos", "[othersOk=yes]"),
    verdict: verdict("NCh3309:2022", "AND([ventilationOk=yes], [exhaustOk=yes], [othersOk=yes])", {
      strong: true,
    }),
  }),
  signature,
]);

export const template: Template = {
  id: "cl-nch3309",
  format: 1,
  languages: ["es"],
  title: {
    en: "Chile, NCh3309: ventilation of dwellings",
    es: "Chile, NCh3309:2022: ventilación de viviendas",
    pt: "Chile, NCh3309: ventilação de habitações",
  },
  summary: {
    en: "Required rate, local exhaust, other requirements and a year of relative exposure.",
    es: "Tasa necesaria, extracción local, otros requisitos y un año de exposición relativa.",
    pt: "Caudal necessário, extração local, outros requisitos e um ano de exposição relativa.",
  },
  sheets: [
    ...[dwelling, rate, localExhaust, otherRequirements, schedule, exposure, summary],
    ...[hourly, daily, ...weatherSheets],
  ],
  headline: ["qtot", "qfan", "meanExposure", "peakExposure", "exposureOk", "verdict"],
  example,
  run: yearOfExposure,
};
