import { formula, keyword } from "../../formula";
import * as ground from "../../physics/ground";
import * as nch from "./arguments";

const { NCH3117 } = ground;

const PROPERTIES = {
  lambda: ["λ", "conductivity", "W/mK", "Table 6"],
  rhoc: ["ρc", "heatCapacity", "J/m³K", "Table 6"],
  delta: ["δ", "penetration", "m", "Table F.1"],
} as const;

export const soil = formula({
  id: "CL.NCH3117_SOIL",
  summary: { en: "A property of a soil: λ, ρc or δ", es: "Una propiedad de un suelo: λ, ρc o δ" },
  source: NCH3117.clause("Tables 6 and F.1"),
  args: {
    soil: nch.soilKind,
    property: keyword({
      label: { en: "Property", es: "Propiedad" },
      options: {
        lambda: { aliases: ["conductividad"] },
        rhoc: { aliases: ["capacidad"] },
        delta: { aliases: ["penetración"] },
      },
    }),
  },
  unit: "",
  example: ["clay", "lambda"],
  compute({ soil, property }, step) {
    const [symbol, column, unit, table] = PROPERTIES[property];
    return step(symbol, ground.SOILS[soil][column], unit, { source: NCH3117.clause(table) });
  },
});

export const delta = formula({
  id: "CL.NCH3117_DELTA",
  summary: {
    en: "Periodic penetration depth of a soil",
    es: "Profundidad de penetración periódica de un suelo",
  },
  source: NCH3117.clause("F.2"),
  args: { lambda: nch.lambda, rhoc: nch.rhoc },
  unit: "m",
  example: [1.5, 3e6],
  compute: ({ lambda, rhoc }, step) => ground.penetrationDepth(lambda, rhoc, step),
});

export const b = formula({
  id: "CL.NCH3117_B",
  summary: { en: "Characteristic dimension of a floor", es: "Dimensión característica de un piso" },
  notes: {
    en: "The perimeter counts walls to outside and to unheated spaces, never party walls.",
    es: "El perímetro cuenta los muros al exterior y a recintos sin calefacción, nunca los medianeros.",
  },
  source: NCH3117.clause("6.7.1"),
  args: { area: nch.area, perimeter: nch.perimeter },
  unit: "m",
  example: [100, 40],
  compute: (plan, step) => ground.characteristicDimension(plan, step),
});

export const df = formula({
  id: "CL.NCH3117_DF",
  summary: {
    en: "Equivalent thickness of a floor, df or dg",
    es: "Espesor equivalente de un piso, df o dg",
  },
  notes: nch.SURFACES_NOTE,
  source: NCH3117.clause("7.1"),
  args: { w: nch.w, rf: nch.rf, soil: nch.soil, surfaces: nch.surfaces },
  unit: "m",
  example: [0.2, 1.25],
  compute: (given, step) => ground.equivalentFloorThickness(nch.floorOf(given, step), step),
});

export const dw = formula({
  id: "CL.NCH3117_DW",
  summary: {
    en: "Equivalent thickness of the walls of a basement",
    es: "Espesor equivalente de los muros de un subterráneo",
  },
  notes: nch.SURFACES_NOTE,
  source: NCH3117.clause("7.3.3"),
  args: { rw: nch.rw, soil: nch.soil, surfaces: nch.surfaces },
  unit: "m",
  example: [1.5],
  compute: ({ rw, soil, surfaces }, step) =>
    ground.equivalentWallThickness(
      {
        wallResistance: rw,
        conductivity: nch.conductivityOf(soil, step),
        ...nch.filmsOf(surfaces),
      },
      step,
    ),
});
