import { bandUpTo, formula, keyword, quantity } from "../../formula";
import { DA_DB_HE_1 } from "../sources";
import { AREA_RATIOS, B_FACTORS } from "./tables/unheated-spaces";

export const insulatedElement = keyword({
  label: { en: "Insulated element", es: "Elemento aislado" },
  options: {
    partition: { es: "partición" },
    none: { es: "ninguno" },
    outer: { es: "exterior", aliases: ["cerramiento"] },
  },
});

export const spaceVentilation = keyword({
  label: { en: "Ventilation of the space", es: "Ventilación del espacio" },
  options: {
    slight: { es: "ligera", aliases: ["ligeramente ventilado"] },
    high: { es: "alta", aliases: ["muy ventilado"] },
  },
});

export const bFactor = formula({
  id: "ES.CTE_B_FACTOR",
  summary: {
    en: "Temperature reduction factor b of an unheated space",
    es: "Coeficiente de reducción de temperatura b de un espacio no habitable",
  },
  source: DA_DB_HE_1.clause("Tabla 7"),
  args: {
    areaRatio: quantity({
      label: {
        en: "Area of the partition over the space's outer area",
        es: "Superficie de la partición entre la superficie exterior del espacio",
      },
      symbol: "r",
      above: 0,
    }),
    insulated: insulatedElement,
    ventilation: spaceVentilation,
  },
  unit: "",
  example: [0.6, "none", "slight"],
  compute: ({ areaRatio, insulated, ventilation }, step) =>
    step("b = b(r)", B_FACTORS[insulated][ventilation][bandUpTo(AREA_RATIOS, areaRatio)]),
});
