import { validate } from "../../functions/simulation/bestest/validation";
import { words } from "../../functions/simulation/building/columns";
import { run, type Template } from "../language";
import { weatherSheets } from "../weather/sheets";
import { isStandardYear } from "./denver";
import { limits, OTHER_YEAR, POSITIONS, ranges, STANDARD_YEAR, summary } from "./sheets";

const seventeenCases = run({
  title: words(["The 17 cases", "Los 17 casos", "Os 17 casos"]),
  weather: true,
  reads: {},
  compute(_, { weather, progress, language }) {
    const found = validate(weather, progress);
    const isStandard = isStandardYear(weather);
    return {
      yearUsed: (isStandard ? STANDARD_YEAR : OTHER_YEAR)[language],
      imbalance: found.imbalance,
      limits: { value: found.limits.map(({ value }) => value) },
      ranges: {
        value: found.ranges.map(({ value }) => value),
        position: isStandard ? found.ranges.map(({ verdict }) => POSITIONS[verdict][language]) : [],
      },
    };
  },
});

export const template: Template = {
  id: "bestest",
  format: 1,
  languages: ["en", "es", "pt"],
  title: {
    en: "The engine against ASHRAE 140 (BESTEST)",
    es: "El motor frente a ASHRAE 140 (BESTEST)",
    pt: "O motor face à ASHRAE 140 (BESTEST)",
  },
  summary: {
    en: "Runs the 17 cases on the Denver file that you load, and sets each figure beside its range.",
    es: "Calcula los 17 casos con el archivo de Denver que usted cargue, y compara cada cifra con su rango.",
    pt: "Calcula os 17 casos com o ficheiro de Denver que carregar, e compara cada valor com a sua gama.",
  },
  sheets: [summary, limits, ranges, ...weatherSheets],
  headline: ["yearUsed", "limitsMet", "figuresInside", "figuresOutside", "verdict"],
  example: {
    purpose: words([
      "A check of this installation",
      "Comprobar esta instalación",
      "Verificar esta instalação",
    ]),
    weatherPlace: "Denver",
  },
  run: seventeenCases,
};
