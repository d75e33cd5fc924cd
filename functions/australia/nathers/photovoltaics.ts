import { clamp, formula, refuse } from "../../formula";
import { bearing, panels, power, supply, tilt, year } from "./arguments";
import { EXISTING_HOMES, NEW_HOMES } from "./source";

/** Table 28: kW for 2001 or earlier, 2002, … 2021 or later. */
const BY_YEAR = [
  1.3, 1.4, 1.5, 1.6, 1.6, 1.7, 1.7, 1.8, 2, 2.1, 2.3, 2.5, 2.8, 3, 3.3, 3.6, 4, 4.3, 4.6, 4.8, 5,
];

export const pvCapacity = formula({
  id: "AU.NATHERS_PV_CAPACITY",
  summary: { en: "Estimated capacity of an undocumented PV system" },
  notes: { en: "Leave out the inverter if there are micro inverters." },
  source: EXISTING_HOMES.clause("17, Estimate system capacity"),
  args: {
    inverter: power.describedAs({ label: { en: "Inverter capacity" }, symbol: "Pinv" }).optional(),
    panels: panels.optional(),
    year: year.describedAs({ label: { en: "Year of installation" } }).optional(),
  },
  unit: "kW",
  example: [5, 14],
  compute({ inverter, panels, year = 2001 }, step) {
    if (inverter !== undefined) {
      return panels === undefined
        ? step("P = 1.2·Pinv", 1.2 * inverter, "kW")
        : step("P = min(1.2·Pinv, 0.4·n)", Math.min(1.2 * inverter, 0.4 * panels), "kW");
    }
    const typical = step("Pyear", BY_YEAR[clamp(year, 2001, 2021) - 2001], "kW", {
      source: EXISTING_HOMES.clause("Table 28"),
    });
    return panels === undefined
      ? typical
      : step("P = max(Pyear, 0.18·n)", Math.max(typical, 0.18 * panels), "kW");
  },
});

export const pvArray = formula({
  id: "AU.NATHERS_PV_ARRAY",
  summary: { en: "Capacity of one array, by its share of the panels" },
  source: EXISTING_HOMES.clause("17.3"),
  args: {
    system: power,
    panels,
    allPanels: panels.describedAs({ label: { en: "Panels in all" }, symbol: "N" }),
  },
  unit: "kW",
  example: [8, 16, 27],
  compute({ system, panels, allPanels }, step) {
    if (panels > allPanels)
      refuse({ en: `${panels} is more than the system's ${allPanels} panels` }, "panels");
    const misprint = { printed: "4.8 kW", value: 4.8, reason: { en: "16/27 of 8 kW is 4.74 kW" } };
    const isPrintedExample = system === 8 && panels === 16 && allPanels === 27;
    return step(
      "Parray = P·n/N",
      (system * panels) / allPanels,
      "kW",
      isPrintedExample ? { misprint } : {},
    );
  },
});

export const pvInverter = formula({
  id: "AU.NATHERS_PV_INVERTER",
  summary: { en: "Default inverter capacity" },
  source: NEW_HOMES.clause("Table 11"),
  args: { array: power },
  unit: "kW",
  example: [6.6],
  compute: ({ array }, step) => step("Pinv = 0.75·P", 0.75 * array, "kW"),
});

export const SECTORS = ["n", "ne", "e", "se", "s", "sw", "w", "nw"] as const;

export const pvSector = formula({
  id: "AU.NATHERS_PV_SECTOR",
  summary: { en: "Compass sector of a PV array" },
  source: EXISTING_HOMES.clause("Table 29"),
  args: { azimuth: bearing },
  unit: "",
  example: [30],
  compute: ({ azimuth }, step) => step("Sector", SECTORS[Math.floor((azimuth + 22.5) / 45) % 8]),
});

export const pvTilt = formula({
  id: "AU.NATHERS_PV_TILT",
  summary: { en: "Tilt category of a PV array" },
  source: EXISTING_HOMES.clause("Table 30"),
  args: { tilt },
  unit: "",
  example: [22],
  compute({ tilt }, step) {
    if (tilt < 10) return step("Category", "flat");
    return step("Category", tilt <= 35 ? "moderate" : "steep");
  },
});

export const pvExport = formula({
  id: "AU.NATHERS_PV_EXPORT",
  summary: { en: "Default export limit: 3 kW a phase, and none on a single-wire earth return" },
  source: EXISTING_HOMES.clause("Table 31"),
  args: { supply },
  unit: "kW",
  example: [3],
  compute: ({ supply }, step) =>
    supply === "swer"
      ? step("Limit", 0, "kW")
      : step("Limit = 3·n", 3 * Number(supply), "kW", { where: { n: Number(supply) } }),
});
