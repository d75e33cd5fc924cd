import { formula, keyword, quietly, refuse, sum, type Step } from "../../formula";
import { DAYS_IN_MONTH } from "../../weather/calendar";
import * as arg from "./arguments";
import { cubic } from "./hot-water";
import { NCC_2022, PRODUCT_RULE, WHOLE_OF_HOME } from "./source";
import { HOURLY_USE } from "./tables/hourly-use";
import { PRICES } from "./tables/prices";
import { HOUR_COMPONENTS, WATER_COMPONENTS, WATER_HOURS } from "./tables/water-hourly";

type State = keyof typeof PRICES;

const source = WHOLE_OF_HOME.clause("Tables 86 and 87");
const MJ_PER_KWH = 3.6;
/** $12 a tonne. */
const CENTS_PER_KG = 1.2;
const TIMES_OF_USE = ["peak", "shoulder", "offpeak"] as const;

function tariffAt(hour: number): (typeof TIMES_OF_USE)[number] {
  if (hour < 8 || hour > 22) return "offpeak";
  return hour <= 9 || (hour >= 17 && hour <= 20) ? "peak" : "shoulder";
}

export const tariff = formula({
  id: "AU.WOH_TARIFF",
  summary: { en: "Electricity tariff of an hour" },
  source: WHOLE_OF_HOME.clause("energy value"),
  args: { hour: arg.hourStart },
  unit: "",
  example: [18],
  compute: ({ hour }, step) => step("Tariff", tariffAt(hour)),
});

export const societalCost = formula({
  id: "AU.WOH_SOCIETAL_COST",
  summary: { en: "Societal cost of energy: its price, and $12 a tonne of its emissions" },
  notes: { en: "Prices of about 2022 and emission factors of 2019." },
  source,
  args: {
    state: arg.state,
    tariff: keyword({
      label: { en: "Electricity tariff, or fuel" },
      options: [...TIMES_OF_USE, "controlled", "gas", "lpg", "wood"],
    }),
  },
  unit: "cents/MJ",
  example: ["NSW", "gas"],
  compute({ state, tariff }, step) {
    const { price, emissions } = PRICES[state];
    const isFuel = tariff === "gas" || tariff === "lpg" || tariff === "wood";
    const per = isFuel ? "MJ" : "kWh";
    const cents = step("p", price[tariff], `cents/${per}`);
    const kilograms = step("e", emissions[isFuel ? tariff : "electricity"], `kg/${per}`);
    const cost = cents + CENTS_PER_KG * kilograms;
    return isFuel
      ? step("c = p + 1.2·e", cost, "cents/MJ")
      : step("c = (p + 1.2·e)/3.6", cost / MJ_PER_KWH, "cents/MJ");
  },
});

export const emissions = formula({
  id: "AU.WOH_EMISSIONS",
  summary: { en: "Emissions of an amount of energy, by the factors of 2019" },
  source,
  args: {
    state: arg.state,
    fuel: keyword({ label: { en: "Fuel" }, options: ["electricity", "gas", "lpg", "wood"] }),
    energy: arg.energy,
  },
  unit: "kg CO2-e",
  example: ["VIC", "electricity", 3600],
  compute({ state, fuel, energy }, step) {
    const factor = PRICES[state].emissions[fuel];
    return fuel === "electricity"
      ? step("m = e·E/3.6", (step("e", factor, "kg/kWh") * energy) / MJ_PER_KWH, "kg CO2-e")
      : step("m = e·E", step("e", factor, "kg/MJ") * energy, "kg CO2-e");
  },
});

/** The mean cost of electricity used in these proportions over the hours of a day. */
function costOver(hours: readonly number[], state: State, step: Step): number {
  const terms = TIMES_OF_USE.map((tariff) => {
    const share =
      sum(hours, (weight, hour) => (tariffAt(hour) === tariff ? weight : 0)) / sum(hours);
    const cost = quietly(() => societalCost({ state, tariff }));
    return step(`w${tariff}`, share) * step(`c${tariff}`, cost, "cents/MJ");
  });
  return step("c = wpeak·cpeak + wshoulder·cshoulder + woffpeak·coffpeak", sum(terms), "cents/MJ");
}

export const useCost = formula({
  id: "AU.WOH_USE_COST",
  summary: { en: "Mean societal cost of the electricity for an end use, over its hours" },
  notes: {
    en: "Conditioning is spread evenly from 7:00 to 24:00, by Termo's choice. An export earns NCC 2022's share of the shoulder cost.",
  },
  source: WHOLE_OF_HOME.clause("energy value"),
  args: {
    state: arg.state,
    use: keyword({
      label: { en: "End use" },
      options: ["lighting", "cooking", "plug", "conditioning", "export"],
    }),
  },
  unit: "cents/MJ",
  example: ["VIC", "lighting"],
  compute({ state, use }, step) {
    if (use === "export") {
      const ratio = step("r", PRICES[state].exportRatio, "", {
        source: NCC_2022.clause("Table S45C3b"),
      });
      const shoulder = step("cshoulder", societalCost({ state, tariff: "shoulder" }), "cents/MJ");
      return step("c = r·cshoulder", ratio * shoulder, "cents/MJ");
    }
    if (use === "conditioning") {
      step.note(
        { en: "Spread evenly over the hours in which living spaces are conditioned" },
        PRODUCT_RULE,
      );
      return costOver(
        Array.from({ length: 24 }, (_, hour) => Number(hour >= 7)),
        state,
        step,
      );
    }
    const hours = HOURLY_USE[use].map((months) =>
      sum(months, (share, month) => share * DAYS_IN_MONTH[month]),
    );
    return costOver(hours, state, step);
  },
});

function continuousHours(system: arg.WaterSystem, demand: number, step: Step): readonly number[] {
  if (system === "EIN" || system === "SOF") return WATER_HOURS.use;
  if (system === "STG") return WATER_HOURS.solarGasAuxiliary;
  const isBorrowed = system === "ESL" || system === "STE";
  if (isBorrowed)
    step.warn(
      {
        en: "The method gives this heater timers only: the hours of a small storage heater are taken",
      },
      PRODUCT_RULE,
    );
  return [...HOUR_COMPONENTS].map((component) =>
    cubic(WATER_COMPONENTS[`${isBorrowed ? "ESS" : system} ${component}`], demand),
  );
}

export const waterCost = formula({
  id: "AU.WOH_WATER_COST",
  summary: { en: "Mean societal cost of a water heater's electricity, over its hours" },
  notes: {
    en: "Overnight power is on the controlled tariff. Only electric storage, solar electric and heat pump heaters take a timer.",
  },
  source: WHOLE_OF_HOME.clause("hot water"),
  args: {
    state: arg.state,
    system: arg.waterSystem,
    demand: arg.waterDemand,
    timing: arg.waterTiming.default("continuous"),
  },
  unit: "cents/MJ",
  example: ["VIC", "SHP", 9.18],
  compute({ state, system, demand, timing }, step) {
    if (timing === "continuous")
      return costOver(continuousHours(system, demand, step), state, step);
    if (!["ESS", "ESL", "STE", "SHP"].includes(system)) {
      refuse({ en: `"${timing}" is not allowed for ${system}; expected continuous` }, "timing");
    }
    return timing === "overnight"
      ? societalCost({ state, tariff: "controlled" })
      : costOver(WATER_HOURS.daytime, state, step);
  },
});
