import { count, keyword } from "../../functions/formula";
import { form, heading, input, note, result, sheet } from "../language";
import { oneOf } from "../nathers-parts/inputs";
import { climateBlocks, property } from "../nathers-parts/site";
import { zoningBlocks } from "../nathers-parts/zoning";

export const TYPED = "[route=typed]";
export const SIMULATED = "[route=simulated]";

export const dwelling = sheet("Dwelling", "New home: property and climate", [
  heading("Property"),
  form({
    ...property,
    buildingClass: keyword({
      label: { en: "NCC class" },
      options: {
        house: { en: "Class 1a", aliases: ["1a", "1"] },
        apartment: { en: "Class 2", aliases: ["2"] },
        part: { en: "Class 4", aliases: ["4"] },
      },
    }),
    route: input(oneOf("Heating and cooling loads are", ["typed", "simulated"]).default("typed"), {
      note: "Typed from an accredited tool, or Termo's estimate",
    }),
  }),
  climateBlocks,
  form({
    lightsEdition: input(
      keyword({
        label: { en: "Edition of the rule for default downlights" },
        options: [2022, 2024],
      }).default("2022"),
      { note: "For rooms whose downlights are left blank" },
    ),
  }),
  note("Bearings are from true north. The ground reflectance is always 0.2."),
]);

export const zoning = sheet("Zoning", "Zoning", [
  zoningBlocks(false, {
    documentedLights: count({ label: { en: "Downlights shown" } }).optional(),
    downlights: result(
      "Downlights to model",
      'IF([@documentedLights]="", TERMO.AU.NATHERS_DOWNLIGHTS([@area], [lightsEdition]), [@documentedLights])',
      { decimals: 0, total: "allDownlights" },
    ),
  }),
]);
