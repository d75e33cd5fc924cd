import {
  atLeast,
  atMost,
  either,
  formula,
  fraction,
  keyword,
  quantity,
  sum,
  table,
} from "../../formula";
import * as arg from "./arguments";
import { EXISTING_HOMES, NEW_HOMES, NEW_HOMES_2024, PRODUCT_RULE } from "./source";

const OPENABLE = {
  fixed: 0,
  restricted: 0.1,
  "double-hung": 0.45,
  sliding: 0.45,
  awning: 0.9,
  casement: 0.9,
  "tilt-turn": 0.9,
  louvre: 0.9,
};

export const openability = formula({
  id: "AU.NATHERS_OPENABILITY",
  summary: { en: "Share of a window that opens, from its parts" },
  source: NEW_HOMES.clause("8.10 and Table 3"),
  args: {
    parts: table({
      label: { en: "Parts of the window" },
      columns: { area: arg.floorArea.describedAs({ label: { en: "Area" } }), opening: arg.opening },
    }),
  },
  unit: "",
  example: [
    [
      [0.72, "awning"],
      [0.48, "fixed"],
    ],
  ],
  compute({ parts }, step) {
    const open = step(
      "a",
      sum(parts, ({ area, opening }) => area * OPENABLE[opening]),
      "m²",
      { note: { en: "Each part's area times its default share" } },
    );
    const whole = step(
      "b",
      sum(parts, ({ area }) => area),
      "m²",
    );
    return step("c = a/b", open / whole);
  },
});

export const openingShare = formula({
  id: "AU.NATHERS_OPENING_SHARE",
  summary: { en: "Share that opens in a window of one type" },
  source: NEW_HOMES.clause("Table 3"),
  args: { opening: arg.opening },
  unit: "",
  example: ["sliding"],
  compute: ({ opening }, step) => step("c", OPENABLE[opening]),
});

export const windowSubstituteOk = formula({
  id: "AU.NATHERS_WINDOW_SUBSTITUTE_OK",
  summary: { en: "Whether a modelled window may stand for the one specified" },
  notes: { en: "The opening types must also be the same." },
  source: NEW_HOMES.clause("8.5"),
  args: {
    specifiedU: arg.windowU.describedAs({ label: { en: "Specified U-value" }, symbol: "Us" }),
    specifiedShgc: arg.shgc.describedAs({ label: { en: "Specified SHGC" }, symbol: "gs" }),
    modelledU: arg.windowU.describedAs({ label: { en: "Modelled U-value" }, symbol: "Um" }),
    modelledShgc: arg.shgc.describedAs({ label: { en: "Modelled SHGC" }, symbol: "gm" }),
  },
  unit: "",
  example: [1.5, 0.5, 3.5, 0.5],
  compute({ specifiedU, specifiedShgc, modelledU, modelledShgc }, step) {
    const change = step("δ = gm/gs − 1", modelledShgc / specifiedShgc - 1);
    return step(
      "OK = Um ≥ Us and |δ| ≤ 0.05",
      atLeast(modelledU, specifiedU) && atMost(Math.abs(change), 0.05),
    );
  },
});

export const doorModel = formula({
  id: "AU.NATHERS_DOOR_MODEL",
  summary: { en: "How an existing home's door is modelled: solid, half or window" },
  source: EXISTING_HOMES.clause("Table 8"),
  args: { glazed: fraction({ label: { en: "Glazed share" } }) },
  unit: "",
  example: [0.4],
  compute({ glazed }, step) {
    if (atMost(glazed, 0.25)) return step("Model", "solid");
    if (atLeast(glazed, 0.75)) return step("Model", "window");
    const reason = { en: "Table 8 and the note's list of changes make the glazed half a casement" };
    return step("Model", "half", "", { misprint: { printed: "50% fixed window (8.1)", reason } });
  },
});

const ABSORPTANCES = { light: 0.3, medium: 0.5, dark: 0.85 };

export const absorptance = formula({
  id: "AU.NATHERS_ABSORPTANCE",
  summary: { en: "Solar absorptance of a colour, or from a reflectance" },
  notes: {
    en: "An unspecified colour is medium. Excel may pass a blank cell as a reflectance of 0.",
  },
  source: NEW_HOMES.clause("7.1 and 14"),
  args: {
    finish: either(
      { label: { en: "Colour or reflectance" }, symbol: "ρ" },
      arg.colour,
      fraction({ label: { en: "Reflectance" } }),
    ),
  },
  unit: "",
  example: ["dark"],
  compute: ({ finish }, step) =>
    typeof finish === "number" ? step("α = 1 − ρ", 1 - finish) : step("α", ABSORPTANCES[finish]),
});

const roundUp = (value: number): number => Math.ceil(Number(value.toPrecision(12)));

export const downlights = formula({
  id: "AU.NATHERS_DOWNLIGHTS",
  summary: { en: "Downlights to model in a zone with no lighting specified" },
  source: NEW_HOMES.clause("Table 4"),
  args: {
    area: arg.floorArea,
    edition: keyword({
      label: { en: "Edition of the Technical Note" },
      options: [2022, 2024],
    }).default("2022"),
  },
  unit: "",
  example: [30],
  compute({ area, edition }, step) {
    if (edition === "2024")
      return step("n = ⌈A/5⌉", roundUp(area / 5), "", {
        source: NEW_HOMES_2024.clause("ceiling penetrations"),
      });
    if (atMost(area, 10)) return step("n", atLeast(area, 5) ? 2 : 1);
    step.note({ en: "A part of 2.5 m² counts as a whole" }, PRODUCT_RULE);
    return step("n = ⌈A/2.5⌉", roundUp(area / 2.5));
  },
});

export const penetrationArea = formula({
  id: "AU.NATHERS_PENETRATION_AREA",
  summary: { en: "Ceiling left uninsulated by a fitting and its clearance" },
  notes: {
    en: "Round if no width is given. Excel may pass a blank clearance cell as 0: leave the argument out for 50 mm.",
  },
  source: NEW_HOMES.clause("Table 4"),
  args: {
    size: quantity({ label: { en: "Diameter or length" }, symbol: "l", unit: "mm", above: 0 }),
    width: quantity({ label: { en: "Width" }, symbol: "w", unit: "mm", above: 0 }).optional(),
    clearance: quantity({ label: { en: "Clearance" }, symbol: "c", unit: "mm", min: 0 }).default(
      50,
    ),
  },
  unit: "m²",
  example: [250],
  compute({ size, width, clearance }, step) {
    const length = size + 2 * clearance;
    const details = { source: PRODUCT_RULE };
    return width === undefined
      ? step("A = π·(l + 2·c)²/4000000", (Math.PI * length ** 2) / 4e6, "m²", details)
      : step(
          "A = (l + 2·c)·(w + 2·c)/1000000",
          (length * (width + 2 * clearance)) / 1e6,
          "m²",
          details,
        );
  },
});

const REACH = { fence: 6, "one-storey": 10, "two-storey": 20 };
const TROPIC_OF_CAPRICORN = -23.44;

export const shadeRequired = formula({
  id: "AU.NATHERS_SHADE_REQUIRED",
  summary: { en: "Whether a fence or a neighbouring building must be modelled" },
  notes: {
    en: "Taller buildings count as two-storey. The fence's 6 m is a rule for existing homes.",
  },
  source: EXISTING_HOMES.clause("10.9"),
  args: {
    kind: arg.shadeKind,
    distance: arg.distance,
    bearing: arg.bearing,
    latitude: arg.latitude,
  },
  unit: "",
  example: ["two-storey", 20, 90, -33.9],
  compute({ kind, distance, bearing, latitude }, step) {
    const reach = step("dmax", REACH[kind], "m");
    const isExempt = step(
      "Due south, and south of the tropic",
      latitude < TROPIC_OF_CAPRICORN && bearing >= 168.75 && bearing <= 191.25,
    );
    return step("Required", atMost(distance, reach) && !isExempt);
  },
});
