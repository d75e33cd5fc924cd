import {
  atLeast,
  atMost,
  count,
  formula,
  list,
  mean,
  quantity,
  refuse,
  smallest,
  sum,
  table,
} from "../../formula";
import {
  buildingClass,
  classOrDwelling,
  floorArea,
  groupOf,
  keysOf,
  nonNegative,
  oneOf,
  positive,
  share,
  yearlyHours,
  zone,
} from "./arguments";
import { HANDBOOK, NCC_2022 } from "./source";
import { GHG_FACTORS } from "./tables/emissions";
import { PROFILES, type DayProfile } from "./tables/profiles";

const JP1 = HANDBOOK.clause("JP1(f)");

export const jp1Limit = formula({
  id: "AU.NCC_JP1_LIMIT",
  summary: { en: "JP1 limit on regulated energy for each hour of operation" },
  source: JP1,
  args: { class: buildingClass },
  unit: "kJ/m²·h",
  example: ["5"],
  compute({ class: name }, step) {
    const other = ["5", "7b", "8", "9a", "9b-school"].includes(name) ? 43 : 15;
    return step("limit", name === "6" ? 80 : other, "kJ/m²·h");
  },
});

export const jp1Allowance = formula({
  id: "AU.NCC_JP1_ALLOWANCE",
  summary: { en: "JP1 allowance of regulated energy for a year" },
  source: HANDBOOK.clause("4.5.4"),
  args: {
    spaces: table({
      label: { en: "Conditioned spaces" },
      columns: { class: buildingClass, area: floorArea, hours: yearlyHours },
    }),
  },
  unit: "MJ",
  example: [
    [
      ["5", 4000, 2860],
      ["6", 500, 4015],
    ],
  ],
  compute({ spaces }, step) {
    const total = sum(spaces, ({ class: name, area, hours }, i) => {
      const limit = jp1Limit({ class: name });
      const where = { limit, A: area, h: hours };
      return step(`E${i + 1} = limit·A·h/1000`, (limit * area * hours) / 1000, "MJ", { where });
    });
    return step("allowance = Σ E", total, "MJ");
  },
});

export const jp1Intensity = formula({
  id: "AU.NCC_JP1_INTENSITY",
  summary: { en: "Regulated energy for each m² and hour of operation" },
  notes: { en: "Only renewable energy that is both made and used on site counts." },
  source: HANDBOOK.clause("4.5.1.1"),
  args: {
    energy: nonNegative("Regulated energy a year", "E", "MJ"),
    area: floorArea,
    hours: yearlyHours,
    renewable: nonNegative("Renewable energy used on site", "Er", "MJ").default(0),
  },
  unit: "kJ/m²·h",
  example: [400000, 4000, 2860],
  compute({ energy, area, hours, renewable }, step) {
    if (!atMost(renewable, energy)) {
      refuse(
        { en: `${renewable} MJ is more than the ${energy} MJ used; exports earn nothing` },
        "renewable",
      );
    }
    return step(
      "e = 1000·(E − Er)/(A·h)",
      (1000 * (energy - renewable)) / (area * hours),
      "kJ/m²·h",
    );
  },
});

export const state = oneOf("Building State", ["ACT", ...keysOf(GHG_FACTORS)]);
export const fuel = oneOf("Energy source", ["electricity", "gas"]);

const FACTORS_OF_2022 = {
  en: "The factors are those of NCC 2022, not 2019. There are none for the ACT.",
};

export const ghgFactor = formula({
  id: "AU.NCC_GHG_FACTOR",
  summary: { en: "Greenhouse gas emissions factor" },
  notes: FACTORS_OF_2022,
  source: NCC_2022.clause("Table S34C3"),
  args: { state, fuel },
  unit: "kg CO2-e/GJ",
  example: ["VIC", "electricity"],
  compute({ state, fuel }, step) {
    if (state === "ACT") {
      refuse({ en: "the code gives no factors for the ACT; multiply by published ones" }, "state");
    }
    return step(fuel === "gas" ? "fg" : "fe", GHG_FACTORS[state][fuel], "kg CO2-e/GJ");
  },
});

export const ghg = formula({
  id: "AU.NCC_GHG",
  summary: { en: "Annual greenhouse gas emissions" },
  notes: FACTORS_OF_2022,
  source: NCC_2022.clause("S34C3"),
  args: {
    state,
    electricity: nonNegative("Electricity", "Ee", "GJ"),
    gas: nonNegative("Gas", "Eg", "GJ"),
  },
  unit: "kg CO2-e",
  example: ["VIC", 1200, 300],
  compute({ state, electricity, gas }, step) {
    const [fe, fg] = [ghgFactor({ state, fuel: "electricity" }), ghgFactor({ state, fuel: "gas" })];
    return step("GHG = Ee·fe + Eg·fg", electricity * fe + gas * fg, "kg CO2-e", {
      where: { fe, fg },
    });
  },
});

const reference = positive("Emissions of the reference building", "Gref");
const proposed = nonNegative("Emissions of the proposed building", "G");

export const jv1Ok = formula({
  id: "AU.NCC_JV1_OK",
  summary: { en: "JV1: emissions are at most 67 % of those at 5.5 NABERS stars" },
  source: HANDBOOK.clause("JV1(a)"),
  args: { nabers: positive("Emissions at 5.5 stars", "Gref"), proposed },
  unit: "",
  example: [100, 67],
  compute: ({ nabers, proposed }, step) =>
    step("ok = G/Gref ≤ 0.67", atMost(proposed / nabers, 0.67)),
});

export const jv2Ok = formula({
  id: "AU.NCC_JV2_OK",
  summary: { en: "JV2: emissions are less than 90 % of the Green Star reference" },
  source: HANDBOOK.clause("JV2(a)"),
  args: { reference, proposed },
  unit: "",
  example: [100, 85],
  compute: ({ reference, proposed }, step) =>
    step("ok = G/Gref < 0.9", !atLeast(proposed / reference, 0.9)),
});

export const jv3Ok = formula({
  id: "AU.NCC_JV3_OK",
  summary: { en: "JV3: neither run of the proposed building emits more than the reference" },
  source: HANDBOOK.clause("JV3(a)"),
  args: {
    reference,
    proposed,
    withReferenceServices: nonNegative("Emissions with the reference services", "Gs"),
  },
  unit: "",
  example: [32, 30, 35],
  compute({ reference, proposed, withReferenceServices }, step) {
    const whole = step("building = G ≤ Gref", atMost(proposed / reference, 1));
    const fabric = step("fabric = Gs ≤ Gref", atMost(withReferenceServices / reference, 1));
    return step("ok", whole && fabric);
  },
});

export const comfortShare = share("Share of hours with PMV within ±1");

export const comfortOk = formula({
  id: "AU.NCC_COMFORT_OK",
  summary: { en: "PMV is within ±1 for 98 % of operating hours in 95 % of the occupied area" },
  source: HANDBOOK.clause("7.4"),
  args: {
    zones: table({
      label: { en: "Occupied zones" },
      columns: { area: floorArea, share: comfortShare },
    }),
  },
  unit: "",
  example: [
    [
      [950, 0.99],
      [50, 0.9],
    ],
  ],
  compute({ zones }, step) {
    const whole = step(
      "A = Σ areas",
      sum(zones, ({ area }) => area),
      "m²",
    );
    const comfortable = sum(zones, (each) => (atLeast(each.share, 0.98) ? each.area : 0));
    const part = step("Ac = Σ areas with a share ≥ 0.98", comfortable, "m²");
    return step("ok = Ac/A ≥ 0.95", atLeast(part / whole, 0.95));
  },
});

function permeabilityOf(name: string, climate: number): number | "n/a" {
  if (["2", "2-sou", "4"].includes(name)) return 10;
  if (name.startsWith("7")) return "n/a";
  const zones = groupOf(name) === "night" ? [1, 3, 4, 6, 7, 8] : [1, 7, 8];
  return zones.includes(climate) ? 5 : "n/a";
}

export const jv4Limit = formula({
  id: "AU.NCC_JV4_LIMIT",
  summary: { en: "JV4 limit on air permeability at 50 Pa, or n/a" },
  source: HANDBOOK.clause("Table 9.1"),
  args: { class: classOrDwelling, zone },
  unit: "m³/h·m²",
  example: ["3", 6],
  compute: ({ class: name, zone }, step) => step("q50", permeabilityOf(name, zone), "m³/h·m²"),
});

export const dayProfile = (use: keyof typeof PROFILES, day: number): DayProfile =>
  PROFILES[use][PROFILES[use].findIndex(({ lastDay }) => day <= lastDay)];

export const profile = formula({
  id: "AU.NCC_PROFILE",
  summary: { en: "Occupancy, lighting, equipment or plant in one hour of the code's schedules" },
  notes: {
    en: "The office's also serves warehouses, laboratories and clinics. Holidays are as Sunday.",
  },
  source: NCC_2022.clause("Tables S35C2a to k"),
  args: {
    use: oneOf("Use", keysOf(PROFILES)),
    day: count({ label: { en: "Day of the week (Monday is 1)" }, min: 1, max: 7 }),
    hour: count({ label: { en: "Start of the hour" }, max: 23 }),
    column: oneOf("Schedule", ["occupancy", "lighting", "equipment", "hvac_on"]),
  },
  unit: "",
  example: ["office", 1, 8, "lighting"],
  compute({ use, day, hour, column }, step) {
    const hours =
      dayProfile(use, day)[column] ??
      refuse({ en: `the table for ${use} has no ${column} column` }, "column");
    return step("fraction", hours[hour] / 100);
  },
});

const HOT_WATER = {
  hotel: 100,
  dormitory: 50,
  "aged-care": 50,
  ward: 70,
  school: 7,
  restaurant: 9,
  other: 4,
};

export const hotWater = formula({
  id: "AU.NCC_HOT_WATER",
  summary: { en: "Heated water used in a day, at 60 °C" },
  source: NCC_2022.clause("Specification 35"),
  args: {
    use: oneOf("Use of heated water", keysOf(HOT_WATER)),
    users: nonNegative("People, or a hotel's units, or a restaurant's meals", "n"),
  },
  unit: "L/day",
  example: ["school", 300],
  compute: ({ use, users }, step) =>
    step("V = n·v", users * step("v", HOT_WATER[use], "L"), "L/day"),
});

export const souStarsOk = formula({
  id: "AU.NCC_SOU_STARS_OK",
  summary: { en: "Apartments average 6 NatHERS stars, and each has 5" },
  notes: { en: "NCC 2019's levels. A 0 counts as a rating, so leave no blank cell in the range." },
  source: HANDBOOK.clause("J0.2(a)"),
  args: { stars: list(quantity({ label: { en: "Stars of each apartment" }, min: 0, max: 10 })) },
  unit: "",
  example: [[[5], [6.5], [6.5]]],
  compute({ stars }, step) {
    const [average, least] = [step("mean", mean(stars)), step("least", smallest(stars))];
    return step("ok = mean ≥ 6 and least ≥ 5", atLeast(average, 6) && atLeast(least, 5));
  },
});

export const ceilingFan = formula({
  id: "AU.NCC_CEILING_FAN",
  summary: { en: "Least diameter of a ceiling fan" },
  source: HANDBOOK.clause("J0.3"),
  args: { area: positive("Floor area that one fan serves", "A", "m²", { max: 25 }) },
  unit: "mm",
  example: [20],
  compute: ({ area }, step) => step("D", atMost(area, 15) ? 900 : 1200, "mm"),
});
