import { bandUpTo, formula, quantity, tableRow } from "../../formula";
import { DB_HE } from "../sources";
import { PROVINCES } from "./tables/provinces";

export const province = tableRow({
  label: { en: "Province", es: "Provincia" },
  rows: PROVINCES,
  names: ({ names }) => names,
});

export const altitude = quantity({
  label: { en: "Altitude", es: "Altitud" },
  symbol: "h",
  unit: "m",
  min: 0,
  max: 3800,
});

export const climateZone = formula({
  id: "ES.CLIMATE_ZONE",
  summary: { en: "Climate zone of a place", es: "Zona climática de un emplazamiento" },
  notes: {
    en: "Desktop Excel passes a blank altitude as 0, which is sea level.",
    es: "Excel de escritorio pasa una altitud vacía como 0, que es el nivel del mar.",
  },
  source: DB_HE.clause("Anejo B"),
  args: { province, altitude },
  unit: "",
  example: ["Madrid", 655],
  compute({ province: { upTo, zones }, altitude }, step) {
    const band = bandUpTo(upTo, altitude);
    const limits = [
      band > 0 && `${upTo[band - 1]} m <`,
      "h",
      upTo[band] < Infinity && `≤ ${upTo[band]} m`,
    ];
    const range = limits.filter(Boolean).join(" ");
    return step("Z", zones[band], "", { note: { en: `Band: ${range}`, es: `Tramo: ${range}` } });
  },
});

export const territoryOf = formula({
  id: "ES.TERRITORY",
  summary: {
    en: "Territory of a province, for the electricity factors and the scale",
    es: "Territorio de una provincia, para los factores de la electricidad y la escala",
  },
  source: DB_HE.clause("Anejo B"),
  args: { province },
  unit: "",
  example: ["Las Palmas"],
  compute: ({ province }, step) => step("T", province.territory),
});
