import type { Template } from "../language";
import { example } from "./example";
import { cavities, isotherms, results } from "./results";
import { sectionRun } from "./run";
import { identification, thermalData } from "./section";
import { validation } from "./validation";

export const template: Template = {
  id: "cl-nch3137",
  format: 1,
  languages: ["es"],
  title: {
    en: "Chile, NCh3137/2: window frames in 2-D",
    es: "Chile, NCh3137/2:2018: marcos de ventana en 2D",
    pt: "Chile, NCh3137/2: caixilhos em 2D",
  },
  summary: {
    en: "Uf of a frame, Ψ of the glazing's edge and Usb of a shutter box, with isotherms and a mesh check.",
    es: "Uf de un marco, Ψ del borde del vidrio y Usb de una caja de persiana, con isotermas y control de malla.",
    pt: "Uf de um caixilho, Ψ do bordo do vidro e Usb de uma caixa de estore, com isotérmicas e controlo da malha.",
  },
  sheets: [identification, thermalData, results, cavities, validation, isotherms],
  headline: ["uf", "psi", "usb", "meshOk"],
  example,
  run: sectionRun,
};
