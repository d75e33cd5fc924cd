// U-values are in W/m²K, air flows in m³/s and temperatures in °C.
import { refuse, silent, type Step } from "../../formula";
import { INSIDE_SURFACE } from "../tables/resistances";
import { basementUs } from "./basement";
import { characteristicDimension, equivalentFloorThickness, lightlyInsulatedU } from "./dimensions";
import type { FloorSection, Plan } from "./dimensions";
import { withEdge } from "./edge";
import { NCH3117 } from "./source";
import { AIR } from "./tables";

/** The ground under a void. Its `floorResistance` is that of any insulation laid on it. */
export interface VoidBase extends Plan, FloorSection {
  /** z, m: below the ground outside. */
  readonly depth?: number;
  /** Of the void's walls below the ground. */
  readonly wallResistance?: number;
  /** Ψed, found with dg. */
  readonly edgePsi?: number;
}

export interface VoidWalls {
  /** h, m: of the floor above the ground outside. */
  readonly height: number;
  readonly upperWallU: number;
}

export interface Vents {
  /** ε, m² for each metre of perimeter. */
  readonly ventArea: number;
  /** The mean at 10 m, m/s. */
  readonly windSpeed: number;
  /** fw. */
  readonly shielding: number;
}

interface Deck {
  /** Uf: of the floor itself, with its bridges and both its surfaces. */
  readonly deckU: number;
}

const SHALLOW = 0.5;

/** Uf of a deck with no bridges. Both its faces are indoors. */
export const deckU = (resistance: number, step: Step = silent): number =>
  step("Uf = 1/(Rf + 2·Rsi)", 1 / (resistance + 2 * INSIDE_SURFACE.down), "W/m²K", {
    where: { Rf: resistance, Rsi: INSIDE_SURFACE.down },
  });

function deepGroundU(base: VoidBase, depth: number, step: Step): number {
  const wallResistance =
    base.wallResistance ??
    refuse({
      en: `a void deeper than ${SHALLOW} m needs the resistance of its walls`,
      es: `un entrepiso de más de ${SHALLOW} m de profundidad necesita la resistencia de sus muros`,
      pt: `um desvão com mais de ${SHALLOW} m de profundidade precisa da resistência das paredes`,
    });
  const { floorU, wallU } = basementUs({ ...base, depth, wallResistance }, step);
  return step(
    `${base.edgePsi ? "U0" : "Ug"} = Ubf + z·P·Ubw/A`,
    floorU + (depth * base.perimeter * wallU) / base.area,
    "W/m²K",
    { source: NCH3117.clause("equation E.2") },
  );
}

function shallowGroundU(base: VoidBase, step: Step): number {
  const dimension = characteristicDimension(base, step);
  const thickness = equivalentFloorThickness(base, step, "dg");
  const symbols = [base.edgePsi ? "U0" : "Ug", "dg"] as const;
  const misprint = {
    printed: "Ug = 1/Rf,eff",
    reason: {
      en: "Ug is that of the ground alone, which 7.2 goes on to give from dg, in metres",
      es: "Ug es solo la del suelo, que 7.2 da a continuación a partir de dg, en metros",
    },
  };
  const { conductivity } = base;
  return lightlyInsulatedU({ symbols, dimension, thickness, conductivity }, step, { misprint });
}

/** Ug: from the void, through the ground. */
export function voidGroundU(base: VoidBase, step: Step = silent): number {
  const { depth = 0, edgePsi: psi = 0 } = base;
  const bareU = depth > SHALLOW ? deepGroundU(base, depth, step) : shallowGroundU(base, step);
  if (psi === 0) return bareU;
  return withEdge("Ug", { bareU, psi, dimension: characteristicDimension(base) }, step);
}

/** Ux: from the void, through its walls and vents. `dimension` is the floor's B. */
export const voidSideU = (
  { height, upperWallU, ventArea, windSpeed, shielding }: VoidWalls & Vents,
  dimension: number,
  step: Step = silent,
): number =>
  step(
    "Ux = 2·h·Uw/B + 1450·ε·v·fw/B",
    (2 * height * upperWallU + 1450 * ventArea * windSpeed * shielding) / dimension,
    "W/m²K",
    { where: { fw: shielding } },
  );

export type SuspendedFloor = Deck & VoidBase & VoidWalls & Vents;

/** The U of a floor over a naturally ventilated void (7.2). */
export function suspendedU(floor: SuspendedFloor, step: Step = silent): number {
  const groundU = voidGroundU(floor, step);
  const sideU = voidSideU(floor, characteristicDimension(floor), step);
  return step("U = 1/(1/Uf + 1/(Ug + Ux))", 1 / (1 / floor.deckU + 1 / (groundU + sideU)), "W/m²K");
}

/** E.2. It implies 1463 where Ux has 1450; each is kept as printed. */
export const naturalFlow = (
  { ventArea, windSpeed, shielding }: Vents,
  perimeter: number,
  step: Step = silent,
): number =>
  step("V̇ = 0.59·ε·v·fw·P", 0.59 * ventArea * windSpeed * shielding * perimeter, "m³/s", {
    where: { fw: shielding },
  });

/** A void whose air flow is known (Annex E). With no flow, it is unventilated. */
export interface VentedVoid extends Plan, Deck, VoidWalls {
  /** Ug. */
  readonly groundU: number;
  readonly flow: number;
}

/** W/K from the void to the room, to the air that flows through it, and to outside. */
function conductancesOf(
  space: VentedVoid,
  step: Step,
): { deck: number; air: number; outwards: number } {
  const { area, perimeter, groundU, height, upperWallU, flow } = space;
  return {
    deck: area * space.deckU,
    air: step("c = V̇·cp·ρ", flow * AIR.specificHeat * AIR.density, "W/K", {
      where: { cp: AIR.specificHeat, ρ: AIR.density },
    }),
    outwards: step("K = A·Ug + h·P·Uw", area * groundU + height * perimeter * upperWallU, "W/K"),
  };
}

export function voidTemperature(
  space: VentedVoid,
  temperatures: { readonly indoors: number; readonly outdoors: number; readonly supply?: number },
  step: Step = silent,
): number {
  const { deck, air, outwards } = conductancesOf(space, step);
  const { indoors, outdoors, supply = outdoors } = temperatures;
  return step(
    "θus = (A·Uf·θi + c·θve + K·θe)/(A·Uf + c + K)",
    (deck * indoors + air * supply + outwards * outdoors) / (deck + air + outwards),
    "°C",
    { where: { θve: supply } },
  );
}

/** `supply` is where the air comes from, or else the ratio (θi − θve)/(θi − θe). */
export function ventedU(
  space: VentedVoid,
  supply: "inside" | "outside" | number,
  step: Step = silent,
): number {
  const { deck, air, outwards } = conductancesOf(space, step);
  const ratio = step("r", supply === "inside" ? 0 : supply === "outside" ? 1 : supply, "", {
    note: {
      en: "(θi − θve)/(θi − θe): 0 for air from inside, 1 for air from outside",
      es: "(θi − θve)/(θi − θe): 0 con aire del interior, 1 con aire del exterior",
    },
  });
  return step(
    "U = Uf·(K + c·r)/(A·Uf + K + c)",
    (space.deckU * (outwards + air * ratio)) / (deck + outwards + air),
    "W/m²K",
  );
}
