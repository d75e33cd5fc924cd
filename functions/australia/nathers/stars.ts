import { atMost, flag, formula, interpolate, mean, quantity, smallest, table } from "../../formula";
import * as arg from "./arguments";
import { NATHERS, NCC_2022, NEW_HOMES, PRODUCT_RULE } from "./source";
import { STAR_BANDS } from "./tables/star-bands";

const BANDS = NATHERS.clause("star bands of 2022");
const HALF_STARS = Array.from({ length: 20 }, (_, index) => (index + 1) / 2);

export const starLimit = formula({
  id: "AU.NATHERS_STAR_LIMIT",
  summary: { en: "Highest load that reaches a number of stars" },
  notes: { en: "Linear between half stars, by Termo's choice." },
  source: BANDS,
  args: { zone: arg.climateZone, stars: quantity({ label: { en: "Stars" }, min: 0.5, max: 10 }) },
  unit: "MJ/m²",
  example: [21, 7],
  compute: ({ zone, stars }, step) =>
    step("Lmax", interpolate(HALF_STARS, STAR_BANDS[zone - 1], stars), "MJ/m²"),
});

export const stars = formula({
  id: "AU.NATHERS_STARS",
  summary: { en: "Stars of an area-corrected load: indicative, not a NatHERS rating" },
  notes: {
    en: "Unrounded, and 0 under half a star. The bands go with the 2022 weather files only.",
  },
  source: BANDS,
  args: { zone: arg.climateZone, load: arg.load.describedAs({ symbol: "L" }) },
  unit: "stars",
  example: [21, 65],
  compute({ zone, load }, step) {
    const limits = STAR_BANDS[zone - 1];
    const reached = limits.filter((limit) => atMost(load, limit)).length;
    if (reached === 0) {
      step.note({ en: `Over ${limits[0]} MJ/m²: under half a star` }, PRODUCT_RULE);
      return step("Stars", 0);
    }
    const band = step("s1", reached / 2, "stars");
    const limit = step("L1", limits[reached - 1], "MJ/m²");
    if (reached === limits.length) return step("Stars = s1", band);
    const next = step("L2", limits[reached], "MJ/m²");
    const share = Math.max(0, limit - load) / (limit - next);
    return step("Stars = s1 + 0.5·(L1 − L)/(L1 − L2)", band + 0.5 * share, "", {
      source: PRODUCT_RULE,
    });
  },
});

export const load = formula({
  id: "AU.NATHERS_LOAD",
  summary: { en: "Load to rate: heating and cooling for each m² of conditioned floor" },
  notes: {
    en: "Cooling includes its latent part. Termo does not have the area correction's coefficients.",
  },
  source: NATHERS.clause("star rating"),
  args: {
    heating: arg.energy.describedAs({ label: { en: "Heating a year" }, symbol: "H" }),
    cooling: arg.energy.describedAs({ label: { en: "Cooling a year" }, symbol: "C" }),
    area: arg.floorArea.describedAs({ label: { en: "Conditioned floor area" } }),
    factor: arg.areaFactor.default(1),
  },
  unit: "MJ/m²",
  example: [7000, 2000, 150],
  compute({ heating, cooling, area, factor }, step) {
    if (factor === 1) step.note({ en: "Not area-corrected" });
    return step("L = (H + C)/A·F", ((heating + cooling) / area) * factor, "MJ/m²");
  },
});

export const block = formula({
  id: "AU.NATHERS_BLOCK",
  summary: { en: "Mean stars, lowest stars and lowest Whole of Home score of an apartment block" },
  notes: {
    en: "The score is empty unless every unit has one. A score of 0 counts as none, as Excel may pass a blank so; for that reason, give a unit under half a star 0.01 stars, not 0.",
  },
  source: NEW_HOMES.clause("13.6"),
  args: {
    units: table({
      label: { en: "Units" },
      columns: { stars: arg.stars, score: arg.wohScore.optional() },
    }),
  },
  unit: "",
  spills: "row",
  example: [
    [
      [7.2, 64],
      [6.4, 61],
    ],
  ],
  compute({ units }, step) {
    const ratings = units.map((unit) => unit.stars);
    const scores = units.flatMap(({ score }) => (score ? [score] : []));
    return [
      step("Mean stars", mean(ratings)),
      step("Lowest stars", smallest(ratings)),
      scores.length === units.length ? step("Lowest score", smallest(scores)) : undefined,
    ];
  },
});

export const minimumStars = formula({
  id: "AU.NATHERS_MIN_STARS",
  summary: { en: "Stars that NCC 2022 asks of a house" },
  notes: { en: "States vary it." },
  source: NCC_2022.clause("Specification 42"),
  args: {
    nccZone: arg.nccZone,
    outdoorLiving: flag({ label: { en: "Has a qualifying outdoor living area" } }).default(false),
    fan: flag({ label: { en: "That area has a ceiling fan" } }).default(false),
  },
  unit: "stars",
  example: [2, true, true],
  compute({ nccZone, outdoorLiving, fan }, step) {
    if (!step("Concession", nccZone <= 2 && outdoorLiving)) return step("Minimum", 7, "stars");
    return step("Minimum", fan ? 6 : 6.5, "stars");
  },
});
