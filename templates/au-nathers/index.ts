import type { Template } from "../language";
import { credited, EDITIONS } from "../nathers-parts/credit";
import { weatherSheets } from "../weather/sheets";
import { appliances, conditioning } from "./appliances";
import { dwelling, zoning } from "./dwelling";
import { example, examples } from "./example";
import { fabric } from "./fabric";
import { defaults, inputRules } from "./input-rules";
import { model } from "./model";
import { block, limits, rating } from "./rating";
import { indicativeLoads } from "./run";
import { byZone, simulation } from "./simulation";
import { summary } from "./summary";
import { wholeOfHome } from "./whole-of-home";
import { windows } from "./windows";

const { newHomes, postcodes, stars } = EDITIONS;

export const template: Template = {
  id: "au-nathers",
  format: 1,
  languages: ["en"],
  title: {
    en: "Australia, NatHERS: new homes",
    es: "Australia, NatHERS: viviendas nuevas",
    pt: "Austrália, NatHERS: habitações novas",
  },
  summary: {
    en: "Zoning and input rules, indicative stars from typed or simulated loads, load limits and Whole of Home.",
    es: "Zonificación y reglas de entrada, estrellas indicativas con cargas escritas o simuladas, límites y Whole of Home.",
    pt: "Zonamento e regras de entrada, estrelas indicativas com cargas escritas ou simuladas, limites e Whole of Home.",
  },
  sheets: [
    credited(dwelling, newHomes, postcodes),
    ...[zoning, windows, fabric, inputRules, defaults].map((sheet) => credited(sheet, newHomes)),
    ...[rating, limits].map((sheet) => credited(sheet, stars)),
    ...[appliances, conditioning, wholeOfHome].map((sheet) =>
      credited(sheet, newHomes, EDITIONS.wholeOfHome),
    ),
    credited(block, newHomes, stars),
    credited(summary, newHomes, postcodes, stars, EDITIONS.wholeOfHome),
    ...[simulation, byZone, ...model.sheets].map((sheet) => credited(sheet, EDITIONS.simulation)),
    ...weatherSheets.map((sheet) => credited(sheet, EDITIONS.weather)),
  ],
  headline: [
    "zone",
    "loadBasis",
    "heatingLoad",
    "coolingLoad",
    "stars",
    "starsOk",
    "energyValue",
    "benchmarkRatio",
  ],
  example,
  examples,
  run: indicativeLoads,
};
