import { count, either, formula, keyword, quantity, refuse, round } from "../../formula";
import { climateZone, collector, pumpType, service, year } from "./arguments";
import { climateOf } from "./climate";
import { EXISTING_HOMES, NEW_HOMES, PRODUCT_RULE } from "./source";

const SEASONAL_FACTORS = {
  cold: { heat: 2.5, cool: 3.5 },
  mixed: { heat: 3.5, cool: 3.5 },
  hot: { heat: 4, cool: 4 },
};

export const defaultSpf = formula({
  id: "AU.NATHERS_DEFAULT_SPF",
  summary: { en: "HSPF or TCSPF of the default room heat pump" },
  source: NEW_HOMES.clause("Table 8"),
  args: {
    climate: either(
      { label: { en: "Climate type, or NatHERS zone" } },
      keyword({ label: { en: "Climate type" }, options: ["cold", "mixed", "hot"] }),
      climateZone,
    ),
    service,
  },
  unit: "",
  example: ["cold", "heat"],
  compute({ climate, service }, step) {
    const type =
      typeof climate === "number" ? step("Climate", climateOf(climate).gemsClimate) : climate;
    return step(service === "heat" ? "HSPF" : "TCSPF", SEASONAL_FACTORS[type][service]);
  },
});

const MEDIUM_STCS = {
  "solar-gas": [22, 31],
  "solar-electric": [25, 34],
  "heat-pump": [25, Infinity],
};

export const waterSize = formula({
  id: "AU.NATHERS_WATER_SIZE",
  summary: { en: "Nominal size of a solar or heat pump water heater" },
  source: NEW_HOMES.clause("Table 9"),
  args: {
    type: keyword({
      label: { en: "Water heater" },
      options: ["solar-gas", "solar-electric", "heat-pump"],
    }),
    stcs: quantity({ label: { en: "STCs in water zone 3, over ten years" }, above: 0 }),
  },
  unit: "",
  example: ["solar-gas", 31],
  compute({ type, stcs }, step) {
    const [from, to] = MEDIUM_STCS[type];
    if (stcs < from) return step("Size", "small");
    return step("Size", stcs <= to ? "medium" : "large");
  },
});

export const gasStars = formula({
  id: "AU.NATHERS_GAS_STARS",
  summary: { en: "Stars to enter for an existing gas water heater" },
  source: EXISTING_HOMES.clause("13.6 and Table 25"),
  args: {
    label: quantity({
      label: { en: "Stars on the label" },
      symbol: "s",
      min: 1,
      max: 10,
    }).optional(),
    year: year.optional(),
  },
  unit: "stars",
  example: [3.3],
  compute({ label, year }, step) {
    if (label !== undefined) {
      if (label % 0.5 === 0.25) step.note({ en: "A tie goes up" }, PRODUCT_RULE);
      return step("Stars = round(2·s)/2", round(2 * label, 0) / 2);
    }
    if (year === undefined)
      refuse(
        { en: "is missing; give the label's stars, or the year of the heater or the building" },
        "year",
      );
    return step("Stars", year < 2013 ? 2 : 4);
  },
});

const LARGEST = { flat: [1, 2], tube: [25, 37] };

export const collectorSize = formula({
  id: "AU.NATHERS_COLLECTOR_SIZE",
  summary: { en: "Size of a solar water heater whose model is unknown" },
  source: EXISTING_HOMES.clause("Table 26"),
  args: { collector, number: count({ label: { en: "Plates or tubes" }, min: 1 }) },
  unit: "",
  example: ["tube", 30],
  compute({ collector, number }, step) {
    const [small, medium] = LARGEST[collector];
    if (collector === "tube" && number === 25)
      step.note({ en: "The table puts 25 tubes in no class" }, PRODUCT_RULE);
    if (number <= small) return step("Size", "small");
    return step("Size", number <= medium ? "medium" : "large");
  },
});

const PUMP_STARS = { single: 2, dual: 5, variable: 8 };

export const poolPumpStars = formula({
  id: "AU.NATHERS_POOL_PUMP_STARS",
  summary: { en: "Default stars of a pool pump" },
  notes: { en: "A summary of the 2024 handbook gives 1, 3 and 5 instead." },
  source: NEW_HOMES.clause("Table 10"),
  args: { type: pumpType },
  unit: "stars",
  example: ["dual"],
  compute: ({ type }, step) => step("Stars", PUMP_STARS[type]),
});
