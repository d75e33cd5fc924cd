import { formula } from "../../formula";
import { floorArea, openingUse } from "./arguments";
import { NCH3309 } from "./source";

export const envelopeArea = floorArea.describedAs({
  label: { en: "Envelope area", es: "Superficie de la envolvente" },
});

export const opening = formula({
  id: "CL.NCH3309_OPENING",
  summary: {
    en: "Openable area that a room needs",
    es: "Área de abertura necesaria en un recinto",
  },
  source: NCH3309.clause("6.6"),
  args: { area: floorArea, use: openingUse },
  unit: "m²",
  example: [16, "habitable"],
  compute({ area, use }, step) {
    const least = step("Amin", use === "habitable" ? 0.5 : 0.15, "m²");
    return step("Aopen = max(0.04·A, Amin)", Math.max(0.04 * area, least), "m²");
  },
});

export const leakageLimit = formula({
  id: "CL.NCH3309_LEAKAGE_LIMIT",
  summary: {
    en: "Largest leakage of an attached dwelling at 50 Pa",
    es: "Fuga máxima de una vivienda adosada a 50 Pa",
  },
  source: NCH3309.clause("6.1.1"),
  args: { envelopeArea },
  unit: "L/s",
  example: [260],
  compute: ({ envelopeArea }, step) => step("Qmax = 1.5·A", 1.5 * envelopeArea, "L/s"),
});

export const exhaustLimit = formula({
  id: "CL.NCH3309_EXHAUST_LIMIT",
  summary: {
    en: "Largest net flow of the two largest exhausts, with an atmospheric or solid-fuel appliance",
    es: "Flujo neto máximo de los dos mayores extractores, con artefactos atmosféricos o a leña",
  },
  source: NCH3309.clause("6.4.2"),
  args: { area: floorArea },
  unit: "L/s",
  example: [90],
  compute: ({ area }, step) => step("Qmax = 0.75·A", 0.75 * area, "L/s"),
});
