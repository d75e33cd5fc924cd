import type { Template } from "../language";
import { example } from "./example";
import { losses, windows } from "./losses";
import { results } from "./results";
import { season } from "./season";

export const template: Template = {
  id: "heat-loss",
  format: 1,
  languages: ["en", "es", "pt"],
  title: {
    en: "Heat loss of a building",
    es: "Pérdidas de calor de un edificio",
    pt: "Perdas de calor de um edifício",
  },
  summary: {
    en: "Elements, junctions and ventilation in W/K, then the design load and the heating need.",
    es: "Elementos, puentes térmicos y ventilación en W/K, y con ellos la carga de diseño y la demanda de calefacción.",
    pt: "Elementos, pontes térmicas e ventilação em W/K, e daí a carga de projeto e as necessidades de aquecimento.",
  },
  sheets: [losses, windows, season, results],
  headline: ["totalTransfer", "meanU", "designLoad", "heatingNeed", "specificNeed"],
  example,
};
