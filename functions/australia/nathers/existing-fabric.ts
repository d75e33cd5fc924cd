import { count, either, formula, fraction, keyword, limitsReached, refuse } from "../../formula";
import { buildingClass, nccZone, state, year } from "./arguments";
import { EXISTING_HOMES, PRODUCT_RULE } from "./source";
import { CLASS_1, CLASS_2 } from "./tables/default-insulation";

const FLOOR_HEIGHTS = { slab: 0.3, subfloor: 0.5, open: 2 };

export const floorHeight = formula({
  id: "AU.NATHERS_FLOOR_HEIGHT",
  summary: { en: "Default height of an existing home's lowest floor above the ground" },
  source: EXISTING_HOMES.clause("Table 5"),
  args: {
    floor: either(
      { label: { en: "Kind of floor, or an apartment's floor number" }, symbol: "n" },
      keyword({ label: { en: "Kind of floor" }, options: ["slab", "subfloor", "open"] }),
      count({ label: { en: "Floor number" }, min: 1, max: 150 }),
    ),
  },
  unit: "m",
  example: [5],
  compute: ({ floor }, step) =>
    typeof floor === "number"
      ? step("h = 3 + 2.7·(n − 1)", 3 + 2.7 * (floor - 1), "m")
      : step("h", FLOOR_HEIGHTS[floor], "m"),
});

export const defaultR = formula({
  id: "AU.NATHERS_DEFAULT_R",
  summary: { en: "Added insulation to assume in an existing home" },
  notes: {
    en: "By NCC climate zone (1 to 8), not NatHERS zone. An unknown year takes the earliest row.",
  },
  source: EXISTING_HOMES.clause("Tables 32 to 34"),
  args: {
    buildingClass,
    state,
    nccZone,
    year: year.optional(),
    element: keyword({
      label: { en: "Element" },
      options: [...new Set([...CLASS_1.elements, ...CLASS_2.elements])],
    }),
  },
  unit: "m²K/W",
  example: [1, "VIC", 6, 2008, "roof"],
  compute({ buildingClass, state, nccZone, year, element }, step) {
    const { elements, periods } = buildingClass === 1 ? CLASS_1 : CLASS_2;
    const rows = periods[`${state} ${nccZone}`];
    if (!rows) {
      const zones = Object.keys(periods).flatMap((key) =>
        key.startsWith(state) ? [key.slice(-1)] : [],
      );
      refuse(
        { en: `${state} has no row for NCC zone ${nccZone}; expected ${zones.join(", ")}` },
        "nccZone",
      );
    }
    if (buildingClass === 1 && element === "slab")
      return step("R", 0, "m²K/W", { source: EXISTING_HOMES.clause("Table 33") });
    if (!elements.includes(element)) {
      refuse(
        {
          en: `"${element}" is not in the Class ${buildingClass} table; expected one of: ${elements.join(", ")}`,
        },
        "element",
      );
    }
    const index =
      year === undefined ? 0 : rows.findIndex(([last]) => last === null || year <= last);
    const [last, ...resistances] = rows[index];
    step("Period", last === null ? "the latest" : `up to ${last}`);
    if (buildingClass === 2 && state === "WA" && year === 2011) {
      step.warn({ en: "The table lists 2011 in two rows; the earlier is taken" }, PRODUCT_RULE);
    }
    const source = EXISTING_HOMES.clause(buildingClass === 1 ? "Table 32" : "Table 34");
    return step("R", resistances[elements.indexOf(element)], "m²K/W", { source });
  },
});

/** For Class 1 and Class 2. */
const EVIDENCE_FROM = {
  ACT: [1993, 1998],
  NSW: [2005, 2005],
  NT: [2003, 2011],
  QLD: [2003, 2006],
  SA: [2003, 2006],
  TAS: [2003, 2006],
  VIC: [1991, 1991],
  WA: [2003, 2006],
};

export const evidenceYear = formula({
  id: "AU.NATHERS_EVIDENCE_YEAR",
  summary: { en: "First year of construction that must be shown by documents" },
  source: EXISTING_HOMES.clause("Tables 2 and 3"),
  args: { buildingClass, state },
  unit: "",
  example: [1, "VIC"],
  compute: ({ buildingClass, state }, step) =>
    step("Year", EVIDENCE_FROM[state][buildingClass - 1]),
});

const LOSSES = ["minor", "moderate", "significant", "very-significant"];

export const insulationLoss = formula({
  id: "AU.NATHERS_INSULATION_LOSS",
  summary: { en: "Category of the gaps in ceiling insulation" },
  notes: {
    en: "Clearances round penetrations do not count. If the ceiling was not seen, the default is moderate.",
  },
  source: EXISTING_HOMES.clause("Table 18"),
  args: { missing: fraction({ label: { en: "Share of the insulation missing" } }) },
  unit: "",
  example: [0.03],
  compute: ({ missing }, step) =>
    step("Category", missing === 0 ? "none" : LOSSES[limitsReached([0.02, 0.04, 0.08], missing)]),
});
