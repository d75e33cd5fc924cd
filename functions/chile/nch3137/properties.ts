import { formula, keyword } from "../../formula";
import { MATERIAL, metres, SOLID_NAMES } from "./arguments";
import { NCH3137 } from "./source";
import { MATERIALS } from "./tables/materials";
import { EMISSIVITIES, LONGEST_CORNER, SURFACE_RESISTANCES } from "./tables/surfaces";

const SURFACE = { en: "Surface", es: "Superficie" };

export const lambda = formula({
  id: "CL.NCH3137_LAMBDA",
  summary: {
    en: "Conductivity of a frame material, or of a timber by its code",
    es: "Conductividad de un material de marco, o de una madera por su código",
  },
  notes: {
    en: "Radiata pine is not listed: take softwood, by its density.",
    es: "El pino radiata no figura: use madera blanda, según su densidad.",
  },
  source: NCH3137.clause("Tables A.1 and A.2"),
  args: { material: keyword<string>({ label: MATERIAL, options: SOLID_NAMES }) },
  unit: "W/mK",
  example: ["epdm"],
  compute({ material }, step) {
    const { conductivity, clause } = MATERIALS[material];
    return step("λ", conductivity, "W/mK", { source: NCH3137.clause(clause) });
  },
});

export const emissivity = formula({
  id: "CL.NCH3137_EMISSIVITY",
  summary: {
    en: "Typical emissivity of a metal surface",
    es: "Emisividad típica de una superficie metálica",
  },
  source: NCH3137.clause("Table A.3"),
  args: {
    surface: keyword({
      label: SURFACE,
      options: {
        "aluminium-untreated": { es: "aluminio sin tratar" },
        "aluminium-oxidised": { es: "aluminio oxidado" },
        metal: { es: "metálica", aliases: ["galvanizada"] },
        coated: { es: "recubierta", aliases: ["anodizada", "pintada"] },
      },
    }),
  },
  unit: "",
  example: ["aluminium-untreated"],
  compute: ({ surface }, step) => step("ε", EMISSIVITIES[surface]),
});

export const rs = formula({
  id: "CL.NCH3137_RS",
  summary: { en: "Surface resistance of a frame", es: "Resistencia de superficie de un marco" },
  source: NCH3137.clause("Annex B and 6.4.2.4.1"),
  args: {
    surface: keyword({
      label: SURFACE,
      options: {
        outside: { es: "exterior" },
        inside: { es: "interior" },
        corner: { es: "esquina" },
        slightly: { es: "ligeramente ventilada" },
      },
    }),
  },
  unit: "m²K/W",
  example: ["corner"],
  compute: ({ surface }, step) => step("Rs", SURFACE_RESISTANCES[surface], "m²K/W"),
});

export const cornerLength = formula({
  id: "CL.NCH3137_CORNER_LENGTH",
  summary: {
    en: "Length of each face of an inner corner that takes Rs = 0.20",
    es: "Largo de cada cara de una esquina interior que toma Rs = 0,20",
  },
  notes: {
    en: "Read from the text without its figure; this reading reproduces the standard's reference frames.",
    es: "Leído del texto sin su figura; esta lectura reproduce los marcos de referencia de la norma.",
  },
  source: NCH3137.clause("Annex B"),
  args: { depth: metres("d", "Depth of the step", "Profundidad del escalón", { min: 0 }) },
  unit: "m",
  example: [0.017],
  compute: ({ depth }, step) => step("b = min(d, 0.03)", Math.min(depth, LONGEST_CORNER), "m"),
});
