import { flag, formula, refuse, round, sum, type Step } from "../../formula";
import * as arg from "./arguments";
import { WHOLE_OF_HOME } from "./source";
import { WATER_ANNUAL, type Cubic } from "./tables/water-annual";
import { WATER_MONTHLY } from "./tables/water-monthly";
import { HEAT_PUMP_ZONES, WATER_ZONES } from "./tables/water-zones";

const source = WHOLE_OF_HOME.clause("hot water");
const LITRES_PER_MJ = [6.144, 5.482, 5.107, 4.746, 4.514];
/** The level under which the table keeps an instantaneous gas heater's electricity. */
const AUXILIARY = 99;

export const cubic = ([a, b, c, d]: Cubic, x: number): number => ((a * x + b) * x + c) * x + d;

function purchased(coefficients: Cubic, demand: number, step: Step): number {
  const [a, b, c, d] = coefficients;
  return step("E = a·x³ + b·x² + c·x + d", cubic(coefficients, demand), "MJ", {
    where: { a, b, c, d },
  });
}

const refuseZone = (): never => refuse({ en: "5 is for heat pumps only; expected 1 to 4" }, "zone");

export const waterZone = formula({
  id: "AU.WOH_WATER_ZONE",
  summary: { en: "Water heater zone of a postcode" },
  source,
  args: { postcode: arg.postcode, heatPump: flag({ label: { en: "Heat pump" } }).default(false) },
  unit: "",
  example: [2000],
  compute({ postcode, heatPump }, step) {
    const run = (heatPump ? HEAT_PUMP_ZONES : WATER_ZONES).find(
      ([first, last]) => first <= postcode && postcode <= last,
    );
    if (!run)
      refuse(
        { en: `${postcode} has no water heater zone in the table; use a neighbouring postcode` },
        "postcode",
      );
    return step("Zone", run[2]);
  },
});

export const waterDemand = formula({
  id: "AU.WOH_WATER_DEMAND",
  summary: { en: "Hot water demand in a year" },
  source,
  args: { occupants: arg.occupants, zone: arg.waterZone },
  unit: "GJ",
  example: [3.55, 3],
  compute({ occupants, zone }, step) {
    const litres = step("y", LITRES_PER_MJ[zone - 1], "L/MJ");
    return step(
      "x = 40·N/y·365·0.904521/1000",
      (((40 * occupants) / litres) * 365 * 0.904521) / 1000,
      "GJ",
    );
  },
});

export const waterEnergy = formula({
  id: "AU.WOH_WATER_ENERGY",
  summary: { en: "Energy that a water heater buys in a year" },
  notes: { en: "Without an instantaneous gas heater's electricity: see AU.WOH_WATER_AUXILIARY." },
  source,
  args: {
    system: arg.waterSystem,
    zone: arg.waterZone,
    demand: arg.waterDemand,
    level: arg.waterLevel.optional(),
  },
  unit: "MJ",
  example: ["GIN", 3, 9.18, 6],
  compute({ system, zone, demand, level }, step) {
    const prefix = `${system} ${zone} `;
    const unrated = WATER_ANNUAL[`${prefix}0`];
    if (unrated) return purchased(unrated, demand, step);
    if (zone === 5 && system !== "SHP") refuseZone();

    const isGas = system === "GST" || system === "GIN";
    const scale = isGas ? 10 : 1;
    const key = round((level ?? 0) * scale, 6);
    const rated = key === AUXILIARY ? undefined : WATER_ANNUAL[prefix + key];
    if (rated) return purchased(rated, demand, step);
    const levels = Object.keys(WATER_ANNUAL)
      .filter((each) => each.startsWith(prefix) && each !== prefix + AUXILIARY)
      .map((each) => Number(each.slice(prefix.length)) / scale);
    const problem = level === undefined ? "is missing" : `${level} has no coefficients`;
    return refuse(
      {
        en: `${problem}; ${system} in zone ${zone} has these ${isGas ? "stars" : "STCs"}: ${levels.join(", ")}`,
      },
      "level",
    );
  },
});

export const waterAuxiliary = formula({
  id: "AU.WOH_WATER_AUXILIARY",
  summary: { en: "Electricity that an instantaneous gas water heater uses in a year" },
  source,
  args: { zone: arg.waterZone, demand: arg.waterDemand },
  unit: "MJ",
  example: [3, 9.18],
  compute: ({ zone, demand }, step) =>
    purchased(WATER_ANNUAL[`GIN ${zone} ${AUXILIARY}`] ?? refuseZone(), demand, step),
});

const monthsOf = (system: string, zone: number, demand: number): number[] =>
  (WATER_MONTHLY[`${system} ${zone}`] ?? refuseZone()).map((month) => cubic(month, demand));

export const waterMonths = formula({
  id: "AU.WOH_WATER_MONTHS",
  summary: { en: "Each month's share of a water heater's energy" },
  source,
  args: { system: arg.waterSystem, zone: arg.waterZone, demand: arg.waterDemand },
  unit: "",
  spills: "column",
  example: ["STE", 3, 9.18],
  compute({ system, zone, demand }, step) {
    const electric = system === "STG" ? monthsOf("STX", zone, demand) : [];
    const months = monthsOf(system, zone, demand).map(
      (share, month) => share + (electric[month] ?? 0),
    );
    const total = step("Sum before normalising", sum(months));
    return months.map((share) => share / total);
  },
});

export const solarGasElectricShare = formula({
  id: "AU.WOH_SOLAR_GAS_ELECTRIC",
  summary: { en: "Share of a gas-boosted solar water heater's energy that is electricity" },
  source,
  args: { zone: arg.waterZone, demand: arg.waterDemand },
  unit: "",
  example: [3, 9.18],
  compute({ zone, demand }, step) {
    const gas = step("g", sum(monthsOf("STG", zone, demand)));
    const electric = step("e", sum(monthsOf("STX", zone, demand)));
    return step("share = e/(g + e)", electric / (gas + electric));
  },
});
