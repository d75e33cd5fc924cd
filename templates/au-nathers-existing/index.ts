import type { Template } from "../language";
import { credited, EDITIONS } from "../nathers-parts/credit";
import { example } from "./example";
import { ceilings, floors, walls } from "./fabric";
import { coverings, windows } from "./openings";
import { appliances, conditioning, generation } from "./services";
import { site, zoning } from "./site";
import { summaryOf } from "./summary";
import { airtightness, shading } from "./surroundings";

const SURVEYS = {
  site,
  zoning,
  floors,
  walls,
  windows,
  coverings,
  ceilings,
  shading,
  airtightness,
  conditioning,
  appliances,
  generation,
};

const ABSORPTANCES = "Absorptances: NatHERS Technical Note, 1 September 2022.";
const FURTHER_EDITIONS = new Map([
  [site, EDITIONS.postcodes],
  [walls, ABSORPTANCES],
  [ceilings, ABSORPTANCES],
  [conditioning, "Duct loss: Whole of Home Calculation Method rev. 10.1, transcribed."],
]);

export const template: Template = {
  id: "au-nathers-existing",
  format: 1,
  languages: ["en"],
  title: {
    en: "Australia, NatHERS: survey of an existing home",
    es: "Australia, NatHERS: inspección de una vivienda existente",
    pt: "Austrália, NatHERS: levantamento de uma habitação existente",
  },
  summary: {
    en: "The survey, with defaults by state, zone and year, and each value marked measured, documented or default.",
    es: "La inspección, con valores por defecto según estado, zona y año, y cada dato marcado como medido, documentado o por defecto.",
    pt: "O levantamento, com valores por omissão por estado, zona e ano, e cada dado marcado como medido, documentado ou por omissão.",
  },
  sheets: [
    ...Object.values(SURVEYS).map((sheet) =>
      credited(sheet, EDITIONS.existingHomes, FURTHER_EDITIONS.get(sheet) ?? ""),
    ),
    credited(summaryOf(SURVEYS), EDITIONS.existingHomes, EDITIONS.postcodes),
  ],
  headline: ["zone", "conditionedArea", "allMeasured", "allDocumented", "allDefault", "evidenceOk"],
  example,
};
