import { bandUpTo, formula, quantity, refuse, round, type Step } from "../../formula";
import * as arg from "./arguments";
import { NCH3308 } from "./source";
import { DOUBLE_OPENINGS, OPENING_ROWS, SINGLE_OPENINGS } from "./tables/openings";

const intensity = quantity({
  label: { en: "Outdoor air for each m²", es: "Aire exterior por m²" },
  symbol: "Vbz/Az",
  unit: "L/(s·m²)",
  min: 0,
});

function openableShare(
  perCents: readonly number[][],
  intensity: number,
  column: number,
  step: Step,
): number {
  const row = bandUpTo(OPENING_ROWS, intensity);
  if (row < 0) {
    refuse(
      {
        en: `${intensity} is beyond the table, which ends at 5.5; use path B`,
        es: `${intensity} queda fuera de la tabla, que termina en 5,5; use la ruta B`,
      },
      "intensity",
    );
  }
  step("(Vbz/Az)max", OPENING_ROWS[row], "L/(s·m²)");
  return step("Aop/Az", round(perCents[row][column] / 100, 3));
}

export const openingSingle = formula({
  id: "CL.NCH3308_OPENING_SINGLE",
  summary: {
    en: "Openable share of the floor area, openings at one level",
    es: "Fracción operable de la superficie, aberturas a un nivel",
  },
  source: NCH3308.clause("6.4.1.6.1, Table 8"),
  args: { intensity, aspect: arg.aspect },
  unit: "",
  example: [2, 1],
  compute: ({ intensity, aspect }, step) =>
    openableShare(SINGLE_OPENINGS, intensity, bandUpTo([0.1, 1, Infinity], aspect), step),
});

export const openingDouble = formula({
  id: "CL.NCH3308_OPENING_DOUBLE",
  summary: {
    en: "Openable share of the floor area, openings at two levels",
    es: "Fracción operable de la superficie, aberturas a dos niveles",
  },
  source: NCH3308.clause("6.4.1.6.1, Table 9"),
  args: { intensity, spacing: arg.spacing, ratio: arg.areaRatio },
  unit: "",
  example: [2.5, 5, 0.5],
  compute({ intensity, spacing, ratio }, step) {
    const column = 2 * bandUpTo([2.5, 5, Infinity], spacing) + bandUpTo([0.5, 1], ratio);
    return openableShare(DOUBLE_OPENINGS, intensity, column, step);
  },
});

export const reach = formula({
  id: "CL.NCH3308_REACH",
  summary: {
    en: "How far natural ventilation reaches from the openings",
    es: "Alcance de la ventilación natural desde las aberturas",
  },
  source: NCH3308.clause("6.4.1.3 to 6.4.1.5"),
  args: { height: arg.ceilingHeight, sides: arg.openingSides },
  unit: "m",
  example: [2.7, "single"],
  compute: ({ height, sides }, step) =>
    sides === "single" ? step("L = 2·H", 2 * height, "m") : step("L = 5·H", 5 * height, "m"),
});
