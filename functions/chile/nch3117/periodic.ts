import { formula, refuse } from "../../formula";
import * as ground from "../../physics/ground";
import * as nch from "./arguments";

const { NCH3117 } = ground;

function edgesOf({
  position,
  width,
  addedThickness,
}: Partial<ground.EdgeInsulation>): ground.EdgeInsulation[] {
  if (position && width && addedThickness !== undefined)
    return [{ position, width, addedThickness }];
  if (!position && !width && !addedThickness) return [];
  refuse(
    {
      en: "is missing; edge insulation needs its position, D and d′",
      es: "falta; el aislamiento de borde necesita su posición, D y d′",
    },
    !position ? "position" : !width ? "width" : "addedThickness",
  );
}

const sunken = (
  given: Record<"perimeter" | "z" | "df" | "dw", number>,
): ground.PeriodicBasement => ({
  perimeter: given.perimeter,
  depth: given.z,
  floorThickness: given.df,
  wallEquivalent: given.dw,
});

export const slabHpi = formula({
  id: "CL.NCH3117_SLAB_HPI",
  summary: {
    en: "Internal periodic coefficient of a slab",
    es: "Coeficiente periódico interior de una losa",
  },
  source: NCH3117.clause("F.4.1"),
  args: { area: nch.area, df: nch.df, soil: nch.soil, delta: nch.delta },
  unit: "W/K",
  example: [63, 0.62],
  compute: (given, step) =>
    ground.slabHpi({ area: given.area, floorThickness: given.df }, nch.soilOf(given, step), step),
});

export const slabHpe = formula({
  id: "CL.NCH3117_SLAB_HPE",
  summary: {
    en: "External periodic coefficient of a slab",
    es: "Coeficiente periódico exterior de una losa",
  },
  source: NCH3117.clause("F.4.2 and F.5.2"),
  args: {
    perimeter: nch.perimeter,
    df: nch.df,
    soil: nch.soil,
    delta: nch.delta,
    position: nch.position.optional(),
    width: nch.edgeWidth.optional(),
    addedThickness: nch.addedThickness.optional(),
  },
  unit: "W/K",
  example: [32, 0.62],
  compute: (given, step) =>
    ground.slabHpe(
      { perimeter: given.perimeter, floorThickness: given.df, edges: edgesOf(given) },
      nch.soilOf(given, step),
      step,
    ),
});

export const suspendedHpi = formula({
  id: "CL.NCH3117_SUSPENDED_HPI",
  summary: {
    en: "Internal periodic coefficient of a suspended floor",
    es: "Coeficiente periódico interior de un piso suspendido",
  },
  source: NCH3117.clause("F.6.2"),
  args: { area: nch.area, uf: nch.uf, ux: nch.ux, soil: nch.soil, delta: nch.delta },
  unit: "W/K",
  example: [63, 0.55, 0.6],
  compute: (given, step) =>
    ground.suspendedHpi(
      { area: given.area, deckU: given.uf, sideU: given.ux },
      nch.soilOf(given, step),
      step,
    ),
});

export const suspendedHpe = formula({
  id: "CL.NCH3117_SUSPENDED_HPE",
  summary: {
    en: "External periodic coefficient of a suspended floor",
    es: "Coeficiente periódico exterior de un piso suspendido",
  },
  source: NCH3117.clause("F.6.3"),
  args: {
    area: nch.area,
    perimeter: nch.perimeter,
    uf: nch.uf,
    ux: nch.ux,
    dg: nch.dg,
    soil: nch.soil,
    delta: nch.delta,
  },
  unit: "W/K",
  example: [63, 32, 0.55, 0.6, 0.62],
  compute: (given, step) =>
    ground.suspendedHpe(
      { ...given, deckU: given.uf, sideU: given.ux, floorThickness: given.dg },
      nch.soilOf(given, step),
      step,
    ),
});

export const basementHpi = formula({
  id: "CL.NCH3117_BASEMENT_HPI",
  summary: {
    en: "Internal periodic coefficient of a heated basement",
    es: "Coeficiente periódico interior de un subterráneo calefaccionado",
  },
  source: NCH3117.clause("F.7.1"),
  args: {
    area: nch.area,
    perimeter: nch.perimeter,
    z: nch.z,
    df: nch.df,
    dw: nch.dw,
    soil: nch.soil,
    delta: nch.delta,
  },
  unit: "W/K",
  example: [75, 35, 2.5, 0.72, 3.34],
  compute: (given, step) =>
    ground.basementHpi({ ...sunken(given), area: given.area }, nch.soilOf(given, step), step).total,
});

export const basementHpe = formula({
  id: "CL.NCH3117_BASEMENT_HPE",
  summary: {
    en: "External periodic coefficient of a heated basement",
    es: "Coeficiente periódico exterior de un subterráneo calefaccionado",
  },
  source: NCH3117.clause("F.7.2"),
  args: {
    perimeter: nch.perimeter,
    z: nch.z,
    df: nch.df,
    dw: nch.dw,
    soil: nch.soil,
    delta: nch.delta,
  },
  unit: "W/K",
  example: [35, 2.5, 0.72, 3.34],
  compute: (given, step) => ground.basementHpe(sunken(given), nch.soilOf(given, step), step).total,
});

export const unheatedHpi = formula({
  id: "CL.NCH3117_UNHEATED_HPI",
  summary: {
    en: "Internal periodic coefficient of an unheated basement",
    es: "Coeficiente periódico interior de un subterráneo sin calefacción",
  },
  source: NCH3117.clause("F.8.1"),
  args: {
    area: nch.area,
    perimeter: nch.perimeter,
    uf: nch.uf,
    z: nch.z,
    h: nch.h,
    uw: nch.uw,
    volume: nch.volume,
    n: nch.airChanges,
    soil: nch.soil,
    delta: nch.delta,
  },
  unit: "W/K",
  example: [75, 35, 0.8, 1.8, 0.6, 2.8, 180, 0.3],
  compute: (given, step) =>
    ground.unheatedHpi(nch.unheatedOf(given), nch.soilOf(given, step), step),
});

export const unheatedHpe = formula({
  id: "CL.NCH3117_UNHEATED_HPE",
  summary: {
    en: "External periodic coefficient of an unheated basement",
    es: "Coeficiente periódico exterior de un subterráneo sin calefacción",
  },
  source: NCH3117.clause("F.8.2"),
  args: {
    area: nch.area,
    perimeter: nch.perimeter,
    uf: nch.uf,
    z: nch.z,
    h: nch.h,
    uw: nch.uw,
    volume: nch.volume,
    n: nch.airChanges,
    df: nch.df,
    soil: nch.soil,
    delta: nch.delta,
  },
  unit: "W/K",
  example: [75, 35, 0.8, 1.8, 0.6, 2.8, 180, 0.3, 0.72],
  compute: (given, step) =>
    ground.unheatedHpe(
      { ...nch.unheatedOf(given), floorThickness: given.df },
      nch.soilOf(given, step),
      step,
    ),
});
