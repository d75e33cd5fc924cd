import type { Template } from "../language";
import { areas } from "./areas";
import { buildUps } from "./build-ups";
import { examples } from "./examples";
import { otherElements } from "./other-elements";
import { results } from "./results";
import { general, glazingSystems, shadingSystems, wallSystems } from "./systems";

export const template: Template = {
  id: "au-facade",
  format: 1,
  languages: ["en"],
  title: {
    en: "Australia, NCC J1: façade, roofs and floors",
    es: "Australia, NCC J1: fachada, cubiertas y suelos",
    pt: "Austrália, NCC J1: fachada, coberturas e pavimentos",
  },
  summary: {
    en: "Walls and glazing by Methods 1 and 2, with shading, spandrels and bridged R-Values.",
    es: "Muros y vidrios por los métodos 1 y 2, con sombras, antepechos y resistencias con puentes.",
    pt: "Paredes e vidros pelos métodos 1 e 2, com sombras, painéis opacos e resistências com pontes.",
  },
  sheets: [
    general,
    glazingSystems,
    wallSystems,
    buildUps,
    shadingSystems,
    areas,
    otherElements,
    results,
  ],
  headline: ["u", "mostU", "energy", "referenceEnergy", "wallGlazingOk", "verdict"],
  example: examples["brisbane-3"].filling,
  examples,
};
