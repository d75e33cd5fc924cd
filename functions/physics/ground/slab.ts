import { silent, type Step } from "../../formula";
import { characteristicDimension, contactU, equivalentFloorThickness } from "./dimensions";
import type { FloorSection, Plan } from "./dimensions";
import { withEdge } from "./edge";
import { NCH3117 } from "./source";

export interface Slab extends Plan, FloorSection {
  /** Ψed, W/mK. */
  readonly edgePsi?: number;
}

/** The U of a slab on the ground, in W/m²K (7.1). */
export function slabU(slab: Slab, step: Step = silent): number {
  const { conductivity, edgePsi: psi = 0 } = slab;
  const dimension = characteristicDimension(slab, step);
  const thickness = equivalentFloorThickness(slab, step);
  const symbols = [psi === 0 ? "U" : "U0", "df"] as const;
  const bareU = contactU({ symbols, dimension, thickness, conductivity }, step);
  return psi === 0 ? bareU : withEdge("U", { bareU, psi, dimension }, step);
}

export interface SteadyFloor extends Plan {
  readonly u: number;
  /** Ψwf, W/mK: the junction of wall and floor. */
  readonly junctionPsi?: number;
  /** Ψed, unless `u` or `junctionPsi` already counts it. */
  readonly edgePsi?: number;
}

/** Hg, in W/K. */
export function steadyCoefficient(floor: SteadyFloor, step: Step = silent): number {
  const { area, perimeter, u, junctionPsi = 0, edgePsi = 0 } = floor;
  return step("Hg = A·U + P·(Ψwf + Ψed)", area * u + perimeter * (junctionPsi + edgePsi), "W/K", {
    where: { Ψwf: junctionPsi, Ψed: edgePsi },
  });
}

export const withGroundwater = (steady: number, factor: number, step: Step = silent): number =>
  step("Hg,w = Gw·Hg", factor * steady, "W/K", {
    where: { Gw: factor, Hg: steady },
    source: NCH3117.clause("6.6.4"),
  });
