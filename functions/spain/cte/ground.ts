import {
  bandUpTo,
  clamp,
  formula,
  interpolateGrid,
  quantity,
  refuse,
  tableRow,
  type Grid,
  type Step,
} from "../../formula";
import { DA_DB_HE_1 } from "../sources";
import { BURIED_WALL_U, CRAWL_SPACE_U, DEEP_SLAB_U, SLAB_U } from "./tables/ground";

const U = "W/m²K";
const RESISTANCE = { unit: "m²K/W", min: 0 };

const dimension = quantity({
  label: {
    en: "Characteristic length: area over half the exposed perimeter",
    es: "Longitud característica: superficie entre la mitad del perímetro expuesto",
  },
  symbol: "B′",
  unit: "m",
  above: 0,
});

export const floorResistance = quantity({
  label: { en: "Resistance of the floor", es: "Resistencia del forjado" },
  symbol: "Rf",
  ...RESISTANCE,
});

export const band = tableRow({
  label: { en: "Width of the insulating band", es: "Ancho de la banda aislante" },
  symbol: "D",
  unit: "m",
  rows: SLAB_U,
  names: ({ band }) => [
    `${band}`,
    `${band}`.replace(".", ","),
    ...(band === 1.5 ? ["continuous", "continuo"] : []),
  ],
});

const HELD = {
  en: "Interpolated. Beyond the table its edge is taken, and the working says so.",
  es: "Se interpola. Fuera de la tabla se toma su borde, y el desarrollo lo indica.",
};

type Entry = readonly [symbol: string, value: number];

function lookUp(grid: Grid, row: Entry, column: Entry, step: Step): number {
  const held = ([symbol, value]: Entry, knots: readonly number[]): number => {
    const edge = clamp(value, knots[0], knots[knots.length - 1]);
    if (edge !== value)
      step.warn({
        en: `${symbol} is beyond the table, so ${edge} is taken`,
        es: `${symbol} queda fuera de la tabla; se toma ${edge}`,
      });
    return edge;
  };
  return interpolateGrid(grid, held(row, grid.rows), held(column, grid.columns));
}

export const slabU = formula({
  id: "ES.CTE_SLAB_U",
  summary: {
    en: "U of a slab on the ground, at most 0.5 m deep",
    es: "U de una solera a una profundidad de hasta 0,5 m",
  },
  notes: {
    en: `A band of 1.5 m also stands for continuous insulation. ${HELD.en}`,
    es: `La banda de 1,5 m vale también para el aislamiento continuo. ${HELD.es}`,
  },
  source: DA_DB_HE_1.clause("Tabla 3"),
  args: {
    dimension,
    insulation: quantity({
      label: { en: "Resistance of the insulation", es: "Resistencia del aislante" },
      symbol: "Ra",
      ...RESISTANCE,
    }).default(0),
    band: band.default("1.5"),
  },
  unit: U,
  example: [5, 0.5, 1],
  compute({ dimension, insulation, band }, step) {
    const [narrowest, oneMetre] = SLAB_U;
    const { grid } = insulation === 0 ? narrowest : band;
    if (grid.rows[0] > 1 && dimension < grid.rows[0]) {
      refuse(
        {
          en: `${dimension} is beyond the table; with a band of 1.5 m, expected at least 2 m`,
          es: `${dimension} queda fuera de la tabla; con una banda de 1,5 m se esperan al menos 2 m`,
        },
        "dimension",
      );
    }
    const misprint = {
      printed: "D = 0.5 m (CE3X, Tabla 14)",
      value: interpolateGrid(oneMetre.grid, dimension, insulation),
      reason: {
        en: "that column holds the CTE's values for D = 1 m",
        es: "esa columna contiene los valores del CTE para D = 1 m",
      },
    };
    const u = lookUp(grid, ["B′", dimension], ["Ra", insulation], step);
    return step(
      "Us = U(B′, Ra)",
      u,
      U,
      band === narrowest && insulation === 0.5 ? { misprint } : {},
    );
  },
});

export const deepSlabU = formula({
  id: "ES.CTE_DEEP_SLAB_U",
  summary: {
    en: "U of a slab more than 0.5 m below ground",
    es: "U de una solera a más de 0,5 m de profundidad",
  },
  notes: {
    en: `An omitted Rf is CE3X's 0.12; desktop Excel passes a blank cell as 0. ${HELD.en}`,
    es: `Si se omite Rf, es el 0,12 de CE3X; Excel de escritorio pasa una celda vacía como 0. ${HELD.es}`,
  },
  source: DA_DB_HE_1.clause("Tabla 4"),
  args: {
    dimension,
    resistance: floorResistance.default(0.12),
    depth: quantity({
      label: { en: "Depth", es: "Profundidad" },
      symbol: "z",
      unit: "m",
      above: 0.5,
    }),
  },
  unit: U,
  example: [5, 0.12, 2.5],
  compute({ dimension, resistance, depth }, step) {
    const { grid } =
      DEEP_SLAB_U[
        bandUpTo(
          DEEP_SLAB_U.map(({ upTo }) => upTo),
          depth,
        )
      ];
    return step("Us = U(B′, Rf, z)", lookUp(grid, ["B′", dimension], ["Rf", resistance], step), U);
  },
});

export const buriedWallU = formula({
  id: "ES.CTE_BURIED_WALL_U",
  summary: { en: "U of a wall against the ground", es: "U de un muro en contacto con el terreno" },
  notes: {
    en: `CE3X takes Rm as 0.12 plus the insulation. ${HELD.en}`,
    es: `CE3X toma Rm como 0,12 más el aislante. ${HELD.es}`,
  },
  source: DA_DB_HE_1.clause("Tabla 5"),
  args: {
    resistance: quantity({
      label: { en: "Resistance of the wall", es: "Resistencia del muro" },
      symbol: "Rm",
      ...RESISTANCE,
    }),
    depth: quantity({
      label: { en: "Buried depth", es: "Profundidad de la parte enterrada" },
      symbol: "z",
      unit: "m",
      above: 0,
    }),
  },
  unit: U,
  example: [0.12, 2.5],
  compute: ({ resistance, depth }, step) =>
    step("UT = U(Rm, z)", lookUp(BURIED_WALL_U, ["Rm", resistance], ["z", depth], step), U),
});

export const crawlSpaceU = formula({
  id: "ES.CTE_CRAWL_U",
  summary: { en: "U of a floor over a crawl space", es: "U de un suelo sobre cámara sanitaria" },
  notes: HELD,
  source: DA_DB_HE_1.clause("Tabla 9"),
  args: { dimension, resistance: floorResistance },
  unit: U,
  example: [5, 0.3],
  compute: ({ dimension, resistance }, step) =>
    step("Us = U(B′, Rf)", lookUp(CRAWL_SPACE_U, ["B′", dimension], ["Rf", resistance], step), U),
});
