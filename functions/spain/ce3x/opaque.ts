import { flag, formula, keyword, quantity, type Source } from "../../formula";
import { needed } from "../arguments";
import { CE3X_MANUAL, CE3X_PROGRAM } from "../sources";
import { period, periodAndZone, valueIn } from "./period";
import { CONSTRUCTIONS } from "./tables/constructions";
import { DEFAULT_ELEMENTS, PARTITIONS } from "./tables/defaults";

const U = "W/m²K";
const DAMAGED_TABLE = 7;

/** Table 7 is completed from Table 19 and from certificates. */
const tableOf = (table: number): Source =>
  CE3X_MANUAL.clause(
    `Parte II, Tabla ${table}`,
    table === DAMAGED_TABLE ? "transcribed" : "printed",
  );

export const element = keyword({
  label: { en: "Element", es: "Tipo de cerramiento" },
  options: DEFAULT_ELEMENTS,
});
export const construction = keyword({
  label: { en: "Construction", es: "Composición" },
  options: CONSTRUCTIONS,
});
export const insulation = quantity({
  label: { en: "Resistance of the insulation", es: "Resistencia del aislante" },
  symbol: "Ra",
  unit: "m²K/W",
  min: 0,
});

const LATER_CHANGES = {
  en: "CE3X 2.3 departs from the manual: 2.38 for walls and 2.63 for roofs in period A, and a further period from the CTE of 2013",
  es: "CE3X 2.3 se aparta del manual: 2,38 en fachadas y 2,63 en cubiertas de la banda A, y una banda más desde el CTE de 2013",
};

export const defaultU = formula({
  id: "ES.CE3X_DEFAULT_U",
  summary: { en: "Default U of an opaque element", es: "U por defecto de un cerramiento opaco" },
  notes: {
    en: `Follows the manual. ${LATER_CHANGES.en}.`,
    es: `Sigue el manual. ${LATER_CHANGES.es}.`,
  },
  source: CE3X_MANUAL.clause("Parte II, 3.1"),
  args: { element, ...periodAndZone },
  unit: U,
  example: ["wall", "C", "D3"],
  compute({ element, ...when }, step) {
    const { table, u } = DEFAULT_ELEMENTS[element];
    if (when.period !== "B" && (element === "wall" || element.startsWith("roof")))
      step.note(LATER_CHANGES, CE3X_PROGRAM.clause(""));
    return step("U", valueIn(u, when), U, { source: tableOf(table) });
  },
});

const CUT_SHORT: Partial<Record<string, number>> = { partition_vertical: 6, floor_over_room: 33 };

export const defaultMass = formula({
  id: "ES.CE3X_DEFAULT_MASS",
  summary: {
    en: "Default mass of an opaque element",
    es: "Masa superficial por defecto de un cerramiento opaco",
  },
  source: CE3X_MANUAL.clause("Parte II, 3.1"),
  args: { element, period },
  unit: "kg/m²",
  example: ["wall", "A"],
  compute({ element, period }, step) {
    const { table, mass } = DEFAULT_ELEMENTS[element];
    const value = period === "C" ? CUT_SHORT[element] : undefined;
    const reason = {
      en: "a digit of period B's figure is lost",
      es: "falta una cifra del valor de la banda B",
    };
    const misprint = value === undefined ? undefined : { printed: `m = ${value}`, value, reason };
    return step<number>("m", mass[period === "A" ? 0 : 1], "kg/m²", {
      source: tableOf(table),
      misprint,
    });
  },
});

export const defaultPartitionU = formula({
  id: "ES.CE3X_DEFAULT_UP",
  summary: {
    en: "Default Up of a partition to an unheated space, before the factor b",
    es: "Up por defecto de una partición con un espacio no habitable, antes del coeficiente b",
  },
  source: CE3X_MANUAL.clause("Parte II, 3.1.4"),
  args: {
    element: keyword({
      label: { en: "Partition", es: "Partición" },
      options: {
        partition_vertical: DEFAULT_ELEMENTS.partition_vertical,
        attic: DEFAULT_ELEMENTS.attic,
        garage: DEFAULT_ELEMENTS.garage,
      },
    }),
    ...periodAndZone,
    insulated: flag({
      label: { en: "The partition is insulated", es: "La partición está aislada" },
    }).default(false),
  },
  unit: U,
  example: ["attic", "B", "x"],
  compute({ element, insulated, ...when }, step) {
    const row = PARTITIONS[element];
    return step("Up", valueIn((insulated && row.insulated) || row.bare, when), U, {
      source: tableOf(row.table),
    });
  },
});

export const estimatedU = formula({
  id: "ES.CE3X_ESTIMATED_U",
  summary: {
    en: "Estimated U of a wall, roof or floor",
    es: "U estimada de una fachada, cubierta o suelo",
  },
  notes: {
    en: "The tables exclude insulation. For one of unknown kind under a slab, the manual takes λ = 0.046 W/mK.",
    es: "Las tablas no incluyen el aislante. Para uno desconocido bajo una solera, el manual toma λ = 0,046 W/mK.",
  },
  source: CE3X_MANUAL.clause("Parte II, Tablas 3, 8 y 12"),
  args: { construction, insulation: insulation.default(0) },
  unit: U,
  example: ["wall_cavity", 1.1],
  compute({ construction, insulation }, step) {
    const { table, u } = CONSTRUCTIONS[construction];
    if (construction === "wall_cavity_filled") {
      needed(insulation || undefined, "insulation", {
        en: "a filled cavity needs its resistance",
        es: "una cámara rellena necesita su resistencia",
      });
      step.warn(
        {
          en: "The table has no U0 for a filled cavity: that of an unventilated one is taken",
          es: "La tabla no da U0 para la cámara rellena: se toma la de la no ventilada",
        },
        CE3X_MANUAL.clause("Parte II, Tabla 3", "choice"),
      );
    }
    const bare = step<number>("U0", u, U, { source: tableOf(table) });
    return step("U = 1/(1/U0 + Ra)", 1 / (1 / bare + insulation), U);
  },
});

export const estimatedMass = formula({
  id: "ES.CE3X_ESTIMATED_MASS",
  summary: {
    en: "Estimated mass of a wall, roof or floor",
    es: "Masa superficial estimada de una fachada, cubierta o suelo",
  },
  source: CE3X_MANUAL.clause("Parte II, Tablas 3, 8 y 12"),
  args: { construction },
  unit: "kg/m²",
  example: ["wall_stone"],
  compute({ construction }, step) {
    const { table, mass } = CONSTRUCTIONS[construction];
    return step<number>("m", mass, "kg/m²", { source: tableOf(table) });
  },
});
