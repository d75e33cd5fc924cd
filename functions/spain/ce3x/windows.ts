import { formula, keyword, refuse } from "../../formula";
import { CE3X_MANUAL } from "../sources";
import { periodAndZone, valueIn } from "./period";
import { FRAMES, GLASSES, PERMEABILITIES } from "./tables/defaults";

const PARTS = { ...GLASSES, ...FRAMES };

export const tightness = keyword({
  label: { en: "Tightness", es: "Estanqueidad" },
  options: { tight: { es: "Estanco" }, leaky: { es: "Poco estanco" } },
});

export const glazing = formula({
  id: "ES.CE3X_GLAZING",
  summary: {
    en: "Estimated U (W/m²K) of a glass or frame, or g of a glass",
    es: "U estimada (W/m²K) de un vidrio o marco, o g de un vidrio",
  },
  source: CE3X_MANUAL.clause("Parte II, Tabla 28"),
  args: {
    part: keyword({ label: { en: "Glass or frame", es: "Vidrio o marco" }, options: PARTS }),
    property: keyword({
      label: { en: "Property", es: "Propiedad" },
      options: { u: { aliases: ["transmitancia"] }, g: { aliases: ["factor solar"] } },
    }),
  },
  unit: "",
  example: ["double", "u"],
  compute({ part, property }, step) {
    const row = PARTS[part];
    if (property === "u") return step("U", row.u, "W/m²K");
    if ("g" in row) return step("g", row.g);
    refuse(
      {
        en: '"g" is not allowed for a frame; expected u',
        es: '"g" no es válido para un marco; se espera u',
      },
      "property",
    );
  },
});

export const permeability = formula({
  id: "ES.CE3X_PERMEABILITY",
  summary: {
    en: "Default air permeability of a window at 100 Pa",
    es: "Permeabilidad al aire por defecto de un hueco a 100 Pa",
  },
  source: CE3X_MANUAL.clause("Parte II, Tabla 29"),
  args: { tightness, ...periodAndZone },
  unit: "m³/h·m²",
  example: ["tight", "C", "D3"],
  compute: ({ tightness, ...when }, step) =>
    step("q100", valueIn(PERMEABILITIES[tightness], when), "m³/h·m²"),
});
