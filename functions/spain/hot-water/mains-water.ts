import { formula, refuse } from "../../formula";
import { edition, zone } from "../arguments";
import { CE3X_MANUAL, CE3X_PROGRAM } from "../sources";
import { MAINS_WATER } from "./tables/mains-water";

const SOURCES = { 2012: CE3X_MANUAL.clause("Parte I, 3"), 2016: CE3X_PROGRAM.clause("T_AF") };

export const mainsTemperature = formula({
  id: "ES.CE3X_TAF",
  summary: {
    en: "Annual mean temperature of mains water",
    es: "Temperatura media anual del agua fría",
  },
  notes: {
    en: "Edition 2012 has 12 zones, and 2016 has 20.",
    es: "La edición 2012 tiene 12 zonas, y la 2016 tiene 20.",
  },
  source: SOURCES[2012],
  args: { zone, edition: edition.default("2012") },
  unit: "°C",
  example: ["D3", 2016],
  compute({ zone, edition }, step) {
    const temperature = MAINS_WATER[edition][zone];
    if (temperature === undefined) {
      const zones = Object.keys(MAINS_WATER[edition]).join(", ");
      refuse(
        {
          en: `"${zone}" is not a zone of edition ${edition}; expected edition 2016, or one of: ${zones}`,
          es: `"${zone}" no es una zona de la edición ${edition}; se espera la edición 2016, o una de: ${zones}`,
        },
        "zone",
      );
    }
    return step("T_AF", temperature, "°C", { source: SOURCES[edition] });
  },
});
