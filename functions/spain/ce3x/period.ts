import { count, formula, keyword, limitsReached, refuse, type ValuesOf } from "../../formula";
import { needed, ZONE_NAMES } from "../arguments";
import { CE3X_MANUAL } from "../sources";
import type { ByPeriod } from "./tables/defaults";

const PERIODS = ["A", "B", "C"] as const;

export const year = count({
  label: { en: "Year of construction", es: "Año de construcción" },
  symbol: "y",
  min: 1000,
  max: 2200,
});

export const period = keyword({
  label: { en: "Period", es: "Banda cronológica" },
  options: { A: { aliases: ["anterior"] }, B: { aliases: ["NBE-CT-79"] }, C: { aliases: ["CTE"] } },
});

export const NBE_ZONES = {
  v: { es: "V" },
  w: { es: "W" },
  x: { es: "X" },
  y: { es: "Y" },
  z: { es: "Z" },
};

export const periodAndZone = {
  period,
  zone: keyword({
    label: {
      en: "Zone: V to Z in period B, the climate zone in period C",
      es: "Zona: de V a Z en la banda B, la zona climática en la banda C",
    },
    options: { ...NBE_ZONES, A: {}, B: {}, C: {}, D: {}, E: {}, ...ZONE_NAMES },
  }).optional(),
};

const COLUMNS: Record<"B" | "C", Partial<Record<string, number>>> = {
  B: { v: 0, w: 0, x: 1, y: 2, z: 3 },
  C: { A: 0, B: 1, C: 2, D: 3, E: 4 },
};

const ZONES_WANTED = {
  B: {
    en: "period B needs the NBE-CT-79 zone: V, W, X, Y or Z",
    es: "la banda B necesita la zona de la NBE-CT-79: V, W, X, Y o Z",
  },
  C: {
    en: "period C needs a winter zone from A to E",
    es: "la banda C necesita una zona de invierno de A a E",
  },
};

/** A table's value in a period. The zone is needed only where the table varies with it. */
export function valueIn(
  values: ByPeriod,
  { period, zone }: ValuesOf<typeof periodAndZone>,
): number {
  if (period === "A") return values.A;
  const row = values[period];
  if (row.length === 1) return row[0];
  const wanted = ZONES_WANTED[period];
  const column = COLUMNS[period][needed(zone, "zone", wanted).replace(/\d$/, "")];
  if (column !== undefined) return row[column];
  refuse(
    {
      en: `"${zone}" is not in the table; ${wanted.en}`,
      es: `"${zone}" no está en la tabla; ${wanted.es}`,
    },
    "zone",
  );
}

export const periodOf = formula({
  id: "ES.CE3X_PERIOD",
  summary: {
    en: "Period of a building: A before 1981, B to 2007, C from 2008",
    es: "Banda cronológica: A antes de 1981, B hasta 2007, C desde 2008",
  },
  source: CE3X_MANUAL.clause("Parte II, Tabla 1"),
  args: { year },
  unit: "",
  example: [1995],
  compute: ({ year }, step) => step("P = P(y)", PERIODS[limitsReached([1981, 2008], year)]),
});
