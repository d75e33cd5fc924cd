import { refuse, silent, type Step } from "../../formula";
import { AIR } from "./tables";
import {
  characteristicDimension,
  contactU,
  equivalentFloorThickness,
  equivalentWallThickness,
} from "./dimensions";
import type { FloorSection, Plan, WallSection } from "./dimensions";

interface Sunken {
  /** z, m: of the floor below the ground. */
  readonly depth: number;
}

export type BasementFloor = Plan & FloorSection & Sunken;

export interface BasementWall extends FloorSection, WallSection, Sunken {
  /** Puts dw in place of df where it is less, as ISO 13370:2007 does and NCh3117 does not. */
  readonly isoRule?: boolean;
}

export type Basement = Plan & BasementWall;

function floorUOf(floor: BasementFloor, floorThickness: number, step: Step): number {
  const dimension = characteristicDimension(floor, step);
  const thickness = step("d = df + 0.5·z", floorThickness + 0.5 * floor.depth, "m");
  const { conductivity } = floor;
  return contactU({ symbols: ["Ubf", "d"], dimension, thickness, conductivity }, step);
}

function wallUOf(wall: BasementWall, floorThickness: number, step: Step): number {
  const { conductivity, depth } = wall;
  const wallThickness = equivalentWallThickness(wall, step);
  const takesWall = wall.isoRule === true && wallThickness < floorThickness;
  const [d, thickness] = takesWall ? ["dw", wallThickness] : ["df", floorThickness];
  if (takesWall) {
    step.note({
      en: "dw < df, so dw replaces df, as in ISO 13370:2007",
      es: "dw < df, así que dw reemplaza a df, como en ISO 13370:2007",
    });
  }
  return step(
    `Ubw = 2·λ/(π·z)·(1 + 0.5·${d}/(${d} + z))·ln(z/dw + 1)`,
    ((2 * conductivity) / (Math.PI * depth)) *
      (1 + (0.5 * thickness) / (thickness + depth)) *
      Math.log1p(depth / wallThickness),
    "W/m²K",
  );
}

/** Ubf, in W/m²K (7.3.2). A basement under part of a floor counts as under all, at half its depth. */
export const basementFloorU = (floor: BasementFloor, step: Step = silent): number =>
  floorUOf(floor, equivalentFloorThickness(floor, step), step);

/** Ubw, in W/m²K (7.3.3). */
export function basementWallU(wall: BasementWall, step: Step = silent): number {
  if (wall.depth <= 0) {
    refuse({
      en: `${wall.depth} m leaves no wall below the ground; expected a depth above 0`,
      es: `${wall.depth} m no deja muro bajo el terreno; se espera una profundidad mayor que 0`,
      pt: `${wall.depth} m não deixa parede enterrada; espera-se uma profundidade superior a 0`,
    });
  }
  return wallUOf(wall, equivalentFloorThickness(wall, step), step);
}

export interface BasementUs {
  readonly floorU: number;
  readonly wallU: number;
}

/** Both at once. At no depth there is no wall, and its U is given as 0. */
export function basementUs(basement: Basement, step: Step = silent): BasementUs {
  const thickness = equivalentFloorThickness(basement, step);
  return {
    floorU: floorUOf(basement, thickness, step),
    wallU: basement.depth > 0 ? wallUOf(basement, thickness, step) : step("Ubw", 0, "W/m²K"),
  };
}

/** The mean U of all that touches the ground (7.3.4). */
export function basementU(basement: Basement, step: Step = silent): number {
  const { floorU, wallU } = basementUs(basement, step);
  const { area, perimeter, depth } = basement;
  return step(
    "Ueff = (A·Ubf + z·P·Ubw)/(A + z·P)",
    (area * floorU + depth * perimeter * wallU) / (area + depth * perimeter),
    "W/m²K",
    {
      misprint: {
        printed: "(A·Uf;b + z·P·Uw;b)/(A + z·P)",
        reason: {
          en: "the U-values that include the ground are meant, from 7.3.2 and 7.3.3",
          es: "son las transmitancias que incluyen el suelo, de 7.3.2 y 7.3.3",
        },
      },
    },
  );
}

/** Hg of a heated basement, in W/K (7.3.4). */
export function basementCoefficient(
  basement: Basement & { readonly junctionPsi?: number },
  step: Step = silent,
): number {
  const { floorU, wallU } = basementUs(basement, step);
  const { area, perimeter, depth, junctionPsi = 0 } = basement;
  return step(
    "Hg = A·Ubf + z·P·Ubw + P·Ψwf",
    area * floorU + perimeter * (depth * wallU + junctionPsi),
    "W/K",
    {
      where: { Ψwf: junctionPsi },
      misprint: {
        printed: "z·Pwg;b",
        reason: {
          en: "the wall's U has been lost from z·P·Uwg;b",
          es: "falta la U del muro en z·P·Uwg;b",
        },
      },
    },
  );
}

export interface UnheatedBasement extends Plan, Sunken {
  /** Uf, W/m²K: of the floor above it. */
  readonly deckU: number;
  /** h in m and Uw in W/m²K: of its walls above the ground. */
  readonly height: number;
  readonly upperWallU: number;
  /** m³. */
  readonly volume: number;
  /** In an hour. */
  readonly airChanges?: number;
}

export const USUAL_AIR_CHANGES = 0.3;

/** Uub, in W/m²K of the floor above (7.4). */
export function unheatedBasementU(
  basement: UnheatedBasement & BasementUs,
  step: Step = silent,
): number {
  const { area, perimeter, depth, deckU, floorU, wallU, height, upperWallU, volume } = basement;
  const { airChanges = USUAL_AIR_CHANGES } = basement;
  const outwards = step(
    "Hub = A·Ubf + z·P·Ubw + h·P·Uw + 0.28·ρ·n·V",
    area * floorU +
      perimeter * (depth * wallU + height * upperWallU) +
      0.28 * AIR.density * airChanges * volume,
    "W/K",
    { where: { ρ: AIR.density, n: airChanges } },
  );
  return step("Uub = 1/(1/Uf + A/Hub)", 1 / (1 / deckU + area / outwards), "W/m²K");
}

/** In W (7.5). The share is that of the area in contact with the ground. */
export const partlyHeatedFlow = (
  flows: { readonly heated: number; readonly unheated: number; readonly heatedShare: number },
  step: Step = silent,
): number =>
  step(
    "Φ = f·Φh + (1 − f)·Φu",
    flows.heatedShare * flows.heated + (1 - flows.heatedShare) * flows.unheated,
    "W",
  );
