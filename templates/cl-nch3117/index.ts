import type { Template } from "../language";
import { outputs, parameters } from "./coefficients";
import { climate, edges, inputs } from "./inputs";
import { monthly } from "./monthly";

const INDOORS = [24, 24, 23, 21, 20, 20, 20, 20, 20, 21, 22, 23];
const OUTDOORS = [21, 20, 18, 15, 11, 9, 8, 10, 12, 15, 17, 20];

export const template: Template = {
  id: "cl-nch3117",
  format: 1,
  languages: ["es"],
  title: {
    en: "Chile, NCh3117: heat transfer via the ground",
    es: "Chile, NCh3117:2018: transferencia de calor por el suelo",
    pt: "Chile, NCh3117: transferência de calor pelo solo",
  },
  summary: {
    en: "Slabs, edge insulation, suspended floors and basements: steady, periodic and monthly.",
    es: "Losas, aislamiento de borde, pisos suspendidos y subterráneos: estacionario, periódico y mensual.",
    pt: "Lajes, isolamento perimetral, pavimentos elevados e caves: estacionário, periódico e mensal.",
  },
  sheets: [inputs, edges, climate, parameters, outputs, monthly],
  headline: ["reportedU", "steady", "hpi", "hpe", "heatingEnergy"],
  example: {
    project: "Casa de 9 m × 7 m sobre radier",
    floor: "slab",
    area: 63,
    perimeter: 32,
    wallThickness: 0.2,
    floorResistance: 0,
    junctionPsi: 0.1,
    edges: [
      { position: "vertical", width: 0.6, resistance: 1.25, thickness: 0.05 },
      { position: "horizontal", width: 1, resistance: 1.25, thickness: 0.05 },
    ],
    months: OUTDOORS.map((outdoors, month) => ({ indoors: INDOORS[month], outdoors })),
  },
};
