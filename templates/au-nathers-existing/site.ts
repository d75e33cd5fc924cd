import * as arg from "../../functions/australia/nathers/arguments";
import { count, keyword } from "../../functions/formula";
import { check, form, heading, input, note, question, result, sheet } from "../language";
import { climateBlocks, property } from "../nathers-parts/site";
import { zoningBlocks } from "../nathers-parts/zoning";
import { basis, evidence, surveyed } from "./surveyed";

export const CLASS = "IF([buildingClass=house], 1, 2)";

export const site = sheet("Site", "Existing home: property, climate and year", [
  note(
    "Type what was found and say how it is known. A value left blank takes its default, and is marked so (3.5 and 3.7).",
  ),
  heading("Property"),
  form({
    ...property,
    buildingClass: keyword({
      label: { en: "NCC class" },
      options: {
        house: { en: "Class 1", aliases: ["1", "1a"] },
        apartment: { en: "Class 2", aliases: ["2"] },
      },
    }),
  }),
  climateBlocks,
  form({
    isTabled: question(
      "The insulation tables cover this state and NCC zone",
      `NOT(ISERROR(TERMO.AU.NATHERS_DEFAULT_R(${CLASS}, [state], [nccZone], "", "roof")))`,
    ),
  }),
  check("hasDefaults", {
    holds: "[isTabled=yes]",
    message: "The insulation tables have no row for this state and NCC climate zone.",
    at: "nccZone",
  }),
  heading("4 Year of construction"),
  form({
    evidenceYear: result(
      "Documents are needed from",
      `TERMO.AU.NATHERS_EVIDENCE_YEAR(${CLASS}, [state])&""`,
      { width: 8, note: "Tables 2 and 3" },
    ),
  }),
  surveyed({
    built: {
      argument: arg.year.describedAs({ label: { en: "Year of construction" } }),
      otherwise: '"earliest"',
      convert: (year) => `${year}&""`,
      needsDocument: "[built]>=IFERROR(VALUE([evidenceYear]), 0)",
      width: 10,
    },
  }),
  evidence("year", "Plans, council records or title"),
]);

export const zoning = sheet("Zoning", "5 Zoning, and 15 Lighting", [
  zoningBlocks(true, {
    basis,
    halogens: input(count({ label: { en: "Halogen lights" } }).optional(), {
      total: "allHalogens",
      decimals: 0,
    }),
  }),
  note(
    "A bathroom or WC reached only from a bedroom is an ensuite (5.12). Lighting other than halogens is taken as 5 W/m² (15.2).",
  ),
  evidence("zoning", "A measured floor plan"),
  evidence("lighting", "A photo of a halogen light"),
]);
