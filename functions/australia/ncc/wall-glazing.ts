import {
  atLeast,
  atMost,
  formula,
  interpolateGrid,
  quantity,
  refuse,
  sum,
  table,
} from "../../formula";
import { withinTurn } from "../../physics/angles";
import {
  aspect,
  aspectOrInternal,
  ASPECTS,
  buildingClass,
  glazingArea,
  groupOf,
  multiplier,
  nonNegative,
  oneOf,
  positive,
  share,
  shgc,
  uValue,
  wallGlazingArea,
  zone,
  type Aspect,
} from "./arguments";
import { HANDBOOK, NCC_2022, PRODUCT_RULE } from "./source";
import { FACADE_LIMITS, SHADING, SOUTH_SHADING } from "./tables/facade";

const METHOD = HANDBOOK.clause("Specification J1.5a");
const where = { class: buildingClass, zone };

const limitsOf = (given: { class: string; zone: number }): (typeof FACADE_LIMITS.day)[number] =>
  FACADE_LIMITS[groupOf(given.class)][given.zone - 1];

function requireWithin(glazing: number, whole: number, argument?: string): void {
  if (atMost(glazing, whole)) return;
  refuse(
    { en: `${whole} m² of wall and glazing is less than its ${glazing} m² of glazing` },
    argument,
  );
}

function aspectAt(bearing: number): Aspect {
  if (atMost(bearing, 45) || atLeast(bearing, 315)) return "n";
  if (!atLeast(bearing, 135)) return "e";
  return atMost(bearing, 225) ? "s" : "w";
}

export const aspectOf = formula({
  id: "AU.NCC_ASPECT",
  summary: { en: "Aspect of a wall: n, e, s or w" },
  notes: { en: "A wall exactly between two aspects faces north or south." },
  source: NCC_2022.clause("S37C2"),
  args: {
    azimuth: quantity({ label: { en: "Azimuth from true north" }, unit: "°", min: -360, max: 360 }),
  },
  unit: "",
  example: [100],
  compute: ({ azimuth }, step) => step("aspect", aspectAt(withinTurn(azimuth))),
});

export const wallGlazingU = formula({
  id: "AU.NCC_WALL_GLAZING_U",
  summary: { en: "Total System U-Value of walls and glazing together" },
  notes: { en: "A wall's U is 1/R. Leave out display glazing, opaque doors, vents and shutters." },
  source: METHOD,
  args: {
    parts: table({
      label: { en: "Walls and glazing" },
      columns: { area: nonNegative("Area", "A", "m²"), u: uValue },
    }),
  },
  unit: "W/m²K",
  example: [
    [
      [17.5, 0.65],
      [2.5, 3.5],
    ],
  ],
  compute({ parts }, step) {
    const area = step(
      "A = Σ Ai",
      sum(parts, (part) => part.area),
      "m²",
    );
    if (area === 0) refuse({ en: "the areas add up to 0; expected more" }, "parts");
    const loss = step(
      "H = Σ Ai·Ui",
      sum(parts, (part) => part.area * part.u),
      "W/K",
    );
    return step("U = H/A", loss / area, "W/m²K");
  },
});

export const wallGlazingUMax = formula({
  id: "AU.NCC_WALL_GLAZING_U_MAX",
  summary: { en: "Greatest Total System U-Value of walls and glazing" },
  source: HANDBOOK.clause("J1.5(a)"),
  args: where,
  unit: "W/m²K",
  example: ["5", 2],
  compute: (given, step) => step("Umax", limitsOf(given).u, "W/m²K"),
});

export const wallRMin = formula({
  id: "AU.NCC_WALL_R_MIN",
  summary: { en: "Least Total R-Value of the wall in a wall-glazing construction" },
  notes: { en: "Exactly 80 % of wall, which the handbook leaves open, takes the table's value." },
  source: NCC_2022.clause("J4D6(4), Table J4D6a"),
  args: { ...where, wallShare: share("Share that is wall") },
  unit: "m²K/W",
  example: ["6", 7, 0.875],
  compute: (given, step) =>
    step("Rmin", atLeast(given.wallShare, 0.8) ? limitsOf(given).wallR : 1, "m²K/W"),
});

export const shading = formula({
  id: "AU.NCC_SHADING",
  summary: { en: "Shading multiplier of a projection over glazing" },
  notes: {
    en: "A device that stops 80 % of the summer sun, by itself if it is adjustable, has 0.35.",
  },
  source: NCC_2022.clause("Tables S37C7a and b"),
  args: {
    aspect,
    p: nonNegative("Projection from the glass", "P", "m"),
    g: nonNegative("Glazing head to the edge", "G", "m"),
    h: positive("Glazing sill to the edge", "H", "m"),
  },
  unit: "",
  example: ["n", 0.8, 0.6, 2],
  compute({ aspect, p, g, h }, step) {
    if (g >= h) refuse({ en: `${g} m is not allowed; expected less than H, ${h} m` }, "g");
    const [gap, reach] = [step("gap = G/H", g / h), step("reach = P/H", p / h)];
    if (!atMost(gap, 0.5)) {
      return step("S", 1, "", {
        source: PRODUCT_RULE,
        note: { en: "The table ends at G/H = 0.5" },
      });
    }
    if (reach > 1)
      step.note({ en: "The table ends at P/H = 1, whose value is taken" }, PRODUCT_RULE);
    return step("S", interpolateGrid(aspect === "s" ? SOUTH_SHADING : SHADING, gap, reach));
  },
});

export const solarAdmittance = formula({
  id: "AU.NCC_SOLAR_ADMITTANCE",
  summary: { en: "Solar admittance of one aspect" },
  source: METHOD,
  args: {
    glazing: table({ label: { en: "Glazing" }, columns: { area: glazingArea, shgc, multiplier } }),
    area: wallGlazingArea,
  },
  unit: "",
  example: [[[3, 0.45, 0.89]], 15],
  compute({ glazing, area }, step) {
    requireWithin(
      sum(glazing, (each) => each.area),
      area,
      "area",
    );
    const open = sum(glazing, (each) => each.area * each.multiplier * each.shgc);
    return step("SA = As/Awg", step("As = Σ Ag·S·SHGC", open, "m²") / area);
  },
});

export const saMax = formula({
  id: "AU.NCC_SA_MAX",
  summary: { en: "Greatest solar admittance of an aspect" },
  source: NCC_2022.clause("Tables J4D6b and c"),
  args: { ...where, aspect },
  unit: "",
  example: ["3", 2, "n"],
  compute: (given, step) => step("SAmax", limitsOf(given).sa[ASPECTS.indexOf(given.aspect)]),
});

export const saWeight = formula({
  id: "AU.NCC_SA_WEIGHT",
  summary: { en: "Weight of an aspect's solar admittance in Method 2" },
  source: NCC_2022.clause("Tables S37C6a and b"),
  args: { ...where, aspect, glazingShare: share("Share that is glazing") },
  unit: "",
  example: ["3", 5, "n", 0.2],
  compute(given, step) {
    const listed = limitsOf(given).weight[ASPECTS.indexOf(given.aspect)];
    if (atLeast(given.glazingShare, 0.2)) return step("α", listed);
    const reason = {
      en: "Under 20 % of glazing it is the weight that is 0, in the reference case too",
    };
    return step("α", 0, "", { misprint: { printed: "SA = 0", value: listed, reason } });
  },
});

export const acEnergy = formula({
  id: "AU.NCC_AC_ENERGY",
  summary: { en: "Representative air-conditioning energy value of Method 2" },
  notes: {
    en: "Rows of one aspect are taken together, since the 20 % of glazing is that of the aspect.",
  },
  source: METHOD,
  args: {
    ...where,
    aspects: table({
      label: { en: "Aspects" },
      columns: {
        aspect,
        area: wallGlazingArea,
        glazing: glazingArea,
        sa: share("Solar admittance"),
      },
      check: ({ glazing, area }) => requireWithin(glazing, area),
    }),
    case: oneOf("Case", ["proposed", "reference"]).default("proposed"),
  },
  unit: "",
  example: [
    "3",
    5,
    [
      ["n", 18, 7, 0.11],
      ["s", 18, 4, 0.061],
    ],
  ],
  compute({ aspects, case: which, ...building }, step) {
    const total = sum(ASPECTS, (aspect) => {
      const rows = aspects.filter((row) => row.aspect === aspect);
      if (rows.length === 0) return 0;
      const A = sum(rows, ({ area }) => area);
      const glazingShare = Math.min(1, sum(rows, ({ glazing }) => glazing) / A);
      const α = saWeight({ ...building, aspect, glazingShare });
      const SA =
        which === "reference"
          ? saMax({ ...building, aspect })
          : sum(rows, ({ area, sa }) => area * sa) / A;
      return step(`E${aspect} = A·α·SA`, A * α * SA, "", { where: { A, α, SA } });
    });
    return step("ER = Σ E", total);
  },
});

/** The limits of display glazing, which no reference glazing exceeds. */
export const CLEAREST_GLAZING = { u: 5.8, shgc: 0.81 };

export const displayShgcMax = formula({
  id: "AU.NCC_DISPLAY_SHGC_MAX",
  summary: { en: "Greatest SHGC of display glazing" },
  source: HANDBOOK.clause("J1.5(g)"),
  args: { multiplier },
  unit: "",
  example: [0.82],
  compute: ({ multiplier }, step) => step("SHGCmax = 0.81/S", CLEAREST_GLAZING.shgc / multiplier),
});

export const referenceGlazing = formula({
  id: "AU.NCC_REFERENCE_GLAZING",
  summary: { en: "U-Value and SHGC that bring an aspect of the reference building to its limits" },
  notes: {
    en: "The wall has its least R, and the glass no shading. Internal glazing takes SHGC 0.81.",
  },
  source: PRODUCT_RULE,
  args: {
    ...where,
    aspect: aspectOrInternal,
    glazingShare: share("Share that is glazing", "f", { above: 0 }),
  },
  unit: "",
  spills: "row",
  example: ["5", 2, "n", 0.8],
  compute({ aspect, glazingShare: f, ...building }, step) {
    const [Umax, Rmin] = [wallGlazingUMax(building), wallRMin({ ...building, wallShare: 1 - f })];
    const balanced = Math.min(CLEAREST_GLAZING.u, (Umax - (1 - f) / Rmin) / f);
    const u = step("U = min(5.8, (Umax − (1 − f)/Rmin)/f)", balanced, "W/m²K", {
      where: { Umax, Rmin },
    });
    if (aspect === "internal") return [u, step("SHGC", CLEAREST_GLAZING.shgc)];
    const SAmax = saMax({ ...building, aspect });
    return [
      u,
      step("SHGC = min(0.81, SAmax/f)", Math.min(CLEAREST_GLAZING.shgc, SAmax / f), "", {
        where: { SAmax },
      }),
    ];
  },
});
