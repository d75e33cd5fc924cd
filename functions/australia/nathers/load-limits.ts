import { formula, type Step } from "../../formula";
import { cdh, dailyRange, dgh, habitableArea, hdh, load } from "./arguments";
import { NCC_2022 } from "./source";

const source = NCC_2022.clause("Specification 44");
const notes = { en: "Not the limit that a NatHERS certificate prints." };

function heatingFactor(area: number, step: Step): number {
  if (area <= 50) return step("FH", 1.37);
  if (area > 350) return step("FH", 0.84);
  return step("FH = 0.00000511·A² − 0.00382·A + 1.55", 5.11e-6 * area ** 2 - 3.82e-3 * area + 1.55);
}

function coolingFactor(area: number, step: Step): number {
  if (area <= 50) return step("FC", 1.34);
  if (area > 1000) return step("FC", 0.71);
  return area <= 200
    ? step("FC = 0.0000129·A² − 0.00555·A + 1.58", 1.29e-5 * area ** 2 - 5.55e-3 * area + 1.58)
    : step("FC = 0.000000376·A² − 0.000782·A + 1.12", 3.76e-7 * area ** 2 - 7.82e-4 * area + 1.12);
}

export const heatingLoadLimit = formula({
  id: "AU.NCC_HEATING_LOAD_LIMIT",
  summary: { en: "Heating load limit of a dwelling" },
  notes,
  source,
  args: { hdh, area: habitableArea },
  unit: "MJ/m²",
  example: [14494, 150],
  compute({ hdh, area }, step) {
    const factor = heatingFactor(area, step);
    return step(
      "HLL = max(4, (0.0044·HDH − 5.9)·FH)",
      Math.max(4, (0.0044 * hdh - 5.9) * factor),
      "MJ/m²",
    );
  },
});

export const coolingLoadLimit = formula({
  id: "AU.NCC_COOLING_LOAD_LIMIT",
  summary: { en: "Cooling load limit of a dwelling" },
  notes,
  source,
  args: { cdh, dgh, area: habitableArea },
  unit: "MJ/m²",
  example: [2416, 0, 150],
  compute({ cdh, dgh, area }, step) {
    const factor = coolingFactor(area, step);
    return step(
      "CLL = (5.4 + 0.00617·(CDH + 1.85·DGH))·FC",
      (5.4 + 0.00617 * (cdh + 1.85 * dgh)) * factor,
      "MJ/m²",
    );
  },
});

export const thermalLoadLimit = formula({
  id: "AU.NCC_THERMAL_LOAD_LIMIT",
  summary: { en: "Thermal energy load limit of a dwelling" },
  notes,
  source,
  args: {
    heating: load.describedAs({ label: { en: "Heating load limit" }, symbol: "HLL" }),
    cooling: load.describedAs({ label: { en: "Cooling load limit" }, symbol: "CLL" }),
    range: dailyRange,
  },
  unit: "MJ/m²",
  example: [63.2, 21.1, 8.3],
  compute: ({ heating, cooling, range }, step) =>
    step(
      "TLL = (19.3·HLL + 22.6·CLL − 8.4)/(Tr + 10.74) − 15",
      (19.3 * heating + 22.6 * cooling - 8.4) / (range + 10.74) - 15,
      "MJ/m²",
    ),
});
