import type { Template } from "../language";
import { weatherSheets } from "../weather/sheets";
import { balanceSheet } from "./balance";
import { bestestExamples } from "./bestest-examples";
import { example } from "./example";
import { model } from "./model";
import { quickStart, quickStartSheet } from "./quick-start";
import { dailySheet, hourlySheet, resultsSheet, zonesSheet } from "./results";
import { simulation } from "./run";

export const template: Template = {
  id: "building",
  format: 1,
  languages: ["en", "es", "pt"],
  title: {
    en: "Hourly simulation of a building",
    es: "Simulación horaria de un edificio",
    pt: "Simulação horária de um edifício",
  },
  summary: {
    en: "Any zones, constructions, windows and schedules: demands, peaks, comfort and the heat balance.",
    es: "Cualesquiera zonas, construcciones, ventanas y horarios: demandas, puntas, confort y balance de calor.",
    pt: "Quaisquer zonas, construções, janelas e horários: necessidades, picos, conforto e balanço de calor.",
  },
  sheets: [
    ...[quickStartSheet, ...model.sheets],
    ...[resultsSheet, balanceSheet, zonesSheet, dailySheet, hourlySheet, ...weatherSheets],
  ],
  headline: [
    ...["heating", "cooling", "heatingPerArea", "coolingPerArea", "peakHeating", "peakCooling"],
    ...["coldHours", "hotHours", "warnings"],
  ],
  example,
  examples: bestestExamples,
  actions: { "quick-start": quickStart },
  run: simulation,
};
