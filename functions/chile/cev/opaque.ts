import {
  atLeast,
  count,
  flag,
  formula,
  keyword,
  limitsReached,
  quantity,
  type Argument,
} from "../../formula";
import { withinTurn } from "../../physics/angles";
import * as arg from "./arguments";
import { MANUAL } from "./source";
import { OLD_MATERIALS } from "./tables/envelope";

export const massClass = formula({
  id: "CL.CEV_MASS_CLASS",
  summary: {
    en: "Mass class of an element, from its inner material",
    es: "Tipología de densidad de un elemento, según su material interior",
  },
  source: MANUAL.clause("5.1, Table 1"),
  args: {
    wood: flag({ label: { en: "Is wood", es: "Es madera" } }),
    thickness: quantity({
      label: { en: "Thickness", es: "Espesor" },
      unit: "cm",
      min: 0,
      max: 300,
    }),
    density: quantity({
      label: { en: "Density", es: "Densidad" },
      unit: "kg/m³",
      above: 0,
      max: 25000,
    }),
  },
  unit: "",
  example: [false, 17, 2400],
  compute({ wood, thickness, density }, step) {
    const isLight = !atLeast(density, 1100) || !atLeast(thickness, 3);
    const isHeavy = atLeast(density, 2100) && atLeast(thickness, 5);
    return step(
      "tipología",
      wood ? "madera" : isLight ? "liviano" : isHeavy ? "pesado" : "intermedio",
    );
  },
});

export const oldLambda = formula({
  id: "CL.CEV_OLD_LAMBDA",
  summary: {
    en: "Conductivity of a wall 11 or more years old",
    es: "Conductividad de un muro de 11 años o más",
  },
  notes: { en: "Up to 10 years, NCh853 applies.", es: "Hasta 10 años rige la NCh853." },
  source: MANUAL.clause("5.2, Table 3"),
  args: {
    material: keyword({ label: { en: "Material", es: "Material" }, options: OLD_MATERIALS }),
    age: count({ label: { en: "Age in years", es: "Antigüedad en años" }, min: 11 }),
  },
  unit: "W/mK",
  example: ["brick_machine", 16],
  compute({ material, age }, step) {
    const band = limitsReached([16, 21], age);
    if (material === "fibreboard" && band === 2) {
      step.warn(
        {
          en: "0.26 breaks the table's trend, and may be a misprint",
          es: "0,26 rompe la tendencia de la tabla, y puede ser una errata",
        },
        MANUAL.clause("Table 3", "unconfirmed"),
      );
    }
    return step<number>("λ", OLD_MATERIALS[material].lambda[band], "W/mK");
  },
});

export const SECTORS = ["N", "NE", "E", "SE", "S", "SO", "O", "NO"] as const;
export type Sector = (typeof SECTORS)[number];

export const sectorOf = (azimuth: number): Sector =>
  SECTORS[Math.floor(withinTurn(azimuth + 22.5) / 45)];

export const orientation = formula({
  id: "CL.CEV_ORIENTATION",
  summary: {
    en: "Orientation of an azimuth, clockwise from north",
    es: "Orientación de un azimut, horario desde el norte",
  },
  source: MANUAL.clause("6.2"),
  args: { azimuth: arg.azimuth },
  unit: "",
  example: [67.5],
  compute: ({ azimuth }, step) => step("orientación", sectorOf(azimuth)),
});

const planeArea = (plane: string): Argument<number> =>
  quantity({
    label: { en: `Area of plane ${plane}`, es: `Área del plano ${plane}` },
    symbol: `A${plane}`,
    unit: "m²",
    above: 0,
  });

export const facadeCentre = formula({
  id: "CL.CEV_FACADE_CENTRE",
  summary: {
    en: "Centre of a stepped façade, from plane a",
    es: "Centro de una fachada escalonada, desde el plano a",
  },
  source: MANUAL.clause("6.8, equation 5"),
  args: {
    setback: quantity({
      label: { en: "Distance between the planes", es: "Distancia entre los planos" },
      symbol: "D",
      unit: "m",
      min: 0,
    }),
    areaA: planeArea("a"),
    areaB: planeArea("b"),
  },
  unit: "m",
  example: [2, 30, 10],
  compute: ({ setback, areaA, areaB }, step) =>
    step("X = D·Ab/(Aa + Ab)", (setback * areaB) / (areaA + areaB), "m"),
});
