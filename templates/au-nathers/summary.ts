import {
  compare,
  form,
  heading,
  note,
  result,
  sheet,
  signature,
  verdict,
  type Cell,
} from "../language";
import { words } from "../nathers-parts/inputs";
import { furtherNotes, repeated, TEXT } from "../nathers-parts/summary";
import { LOAD } from "./rating";

const AREA = { unit: "m²", decimals: 1 };
const orDash = (label: string, name: string, decimals: number): Cell =>
  result(label, `[${name}]`, { when: `[${name}]<>""`, decimals });
const blanksIn = (table: string, column: string): string =>
  `[${table}]>COUNT([${table}.${column}])`;
const noColourIn = (table: string): string =>
  `SUMPRODUCT(([${table}.id]<>"")*([${table}.colour]="")*([${table}.reflectance]=""))`;

const DEFAULTS = {
  downlights: blanksIn("rooms", "documentedLights"),
  "window openings": `OR(${blanksIn("windows", "knownShare")}, ${blanksIn("roofWindows", "knownShare")})`,
  "ceiling penetrations":
    '3*[penetrations]>COUNT([penetrations.diameter])+COUNT([penetrations.clearance])+SUMPRODUCT(--([penetrations.sealing]<>""))',
  "medium colour": `AND([route=typed], ${noColourIn("wallTypes")}+${noColourIn("roofs")}>0)`,
  "room heat pump": "ROUND(SUM([systems.share]), 6)<2",
  "water heater": '[waterHeater]=""',
  lighting: '[lightingDensity]=""',
  cooktop: '[cooktop]=""',
  oven: '[oven]=""',
};

const LISTED = Object.entries(DEFAULTS)
  .map(([name, isUsed]) => `IF(${isUsed}, ", ${name}", "")`)
  .join("&");

export const summary = sheet("Summary", "Assessment summary: indicative, not a NatHERS rating", [
  repeated,
  heading("Floor areas"),
  form({
    summaryConditioned: result("Conditioned", "[conditionedArea]", AREA),
    summaryUnconditioned: result("Unconditioned", "[unconditionedArea]", AREA),
    summaryGarage: result("Garage", "[garageArea]", AREA),
  }),
  heading("Thermal performance"),
  form({
    summaryStars: result("Stars (indicative)", "[stars]", { decimals: 1, strong: true }),
    summaryStarsOk: verdict("Reaches the minimum (indicative)", "[starsOk=yes]"),
    summaryBasis: result("The loads are", "[loadBasis]", TEXT),
    summaryWeather: result("Weather", "[weatherKind]", { ...TEXT, when: "[route=simulated]" }),
    summaryTotal: result("Total load", "[totalLoad]", LOAD),
  }),
  compare(
    ["Load", "Limit"],
    [
      {
        summaryHeating: result("Heating", "[heatingLoad]", LOAD),
        summaryHeatingCap: orDash("Heating", "heatingCap", 1),
      },
      {
        summaryCooling: result("Cooling", "[coolingLoad]", LOAD),
        summaryCoolingCap: orDash("Cooling", "coolingCap", 1),
      },
    ],
  ),
  heading("Whole of Home"),
  form({
    summaryValue: result("Energy value a year", "[energyValue]", { unit: "$", decimals: 0 }),
    summaryRatio: result("Against the benchmark", "[benchmarkRatio]", {
      percent: true,
      decimals: 0,
    }),
    summaryScore: orDash("Score from an accredited tool", "typedScore", 0),
  }),
  note(
    "The schedules of windows, walls, floors, ceilings, roofs and penetrations are on their own sheets.",
  ),
  heading("Additional notes"),
  form({
    defaultsUsed: result("Defaults used", `MID(${LISTED}, 3, 250)`, { width: 130 }),
    substitutes: result("Substituted window types", "COUNT([windowTypes.specifiedU])", {
      decimals: 0,
    }),
    conflict: words("Conflicts of interest").optional(),
  }),
  furtherNotes,
  signature,
]);
