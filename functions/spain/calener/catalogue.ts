import { formula, keyword, refuse, tableRow } from "../../formula";
import { HULC } from "../sources";
import { G_PER_SHADING_COEFFICIENT, GLASSES } from "./tables/glazings";
import { MATERIALS } from "./tables/materials";

const source = HULC.clause("catálogo de materiales");
const label = { en: "Property", es: "Propiedad" };
const COLUMNS = {
  conductivity: [1, "λ", "W/mK"],
  density: [2, "ρ", "kg/m³"],
  specific_heat: [3, "c", "J/kgK"],
  resistance: [4, "R", "m²K/W"],
} as const;

export const material = formula({
  id: "ES.LIDER_MATERIAL",
  summary: {
    en: "Property of a material of the official catalogue",
    es: "Propiedad de un material del catálogo oficial",
  },
  notes: {
    en: "Air gaps have only a resistance.",
    es: "Las cámaras de aire solo tienen resistencia.",
  },
  source,
  args: {
    material: tableRow({
      label: { en: "Material", es: "Material" },
      rows: MATERIALS,
      names: ([name]) => [name],
    }),
    property: keyword({
      label,
      options: {
        conductivity: { es: "conductividad" },
        density: { es: "densidad" },
        specific_heat: { es: "calor específico" },
        resistance: { es: "resistencia" },
      },
    }),
  },
  unit: "",
  example: ["Teja de arcilla cocida", "conductivity"],
  compute({ material, property }, step) {
    const [column, symbol, unit] = COLUMNS[property];
    const missing = {
      en: `"${material[0]}" has no ${property}; air gaps have only a resistance, and solids all but that`,
      es: `"${material[0]}" no tiene ese dato; las cámaras solo tienen resistencia, y los sólidos todo lo demás`,
    };
    return step(symbol, material[column] ?? refuse(missing, "property"), unit);
  },
});

export const glass = formula({
  id: "ES.LIDER_GLASS",
  summary: {
    en: "U or g of a glazing of the official catalogue",
    es: "U o g de un vidrio del catálogo oficial",
  },
  source,
  args: {
    glass: tableRow({
      label: { en: "Glazing", es: "Vidrio" },
      rows: GLASSES,
      names: ([name]) => [name],
    }),
    property: keyword({ label, options: ["u", "g"] }),
  },
  unit: "",
  example: ["VER_DC_4-12-4", "g"],
  compute: ({ glass: [, u, shading], property }, step) =>
    property === "u"
      ? step("U", u, "W/m²K")
      : step("g = 0.86·SC", G_PER_SHADING_COEFFICIENT * step("SC", shading)),
});
