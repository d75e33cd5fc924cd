import { silent, type Step } from "../../formula";
import { NCH3117 } from "./source";
import { SOILS } from "./tables";

export interface Soil {
  /** λ, W/mK. */
  readonly conductivity: number;
  /** δ, m: how deep the yearly swing of temperature reaches. */
  readonly penetration: number;
}

export type SoilKind = keyof typeof SOILS;

export const soilConductivity = (kind: SoilKind, step: Step = silent): number =>
  step("λ", SOILS[kind].conductivity, "W/mK", { source: NCH3117.clause("Table 6") });

export const tabulatedSoil = (kind: SoilKind, step: Step = silent): Soil => ({
  conductivity: soilConductivity(kind, step),
  penetration: step("δ", SOILS[kind].penetration, "m", { source: NCH3117.clause("Table F.1") }),
});

/** For a soil that is not in the table. Its heat capacity is in J/m³K. */
export const penetrationDepth = (
  conductivity: number,
  heatCapacity: number,
  step: Step = silent,
): number =>
  step(
    "δ = √(3.15·10⁷·λ/(π·ρc))",
    Math.sqrt((3.15e7 * conductivity) / (Math.PI * heatCapacity)),
    "m",
    { source: NCH3117.clause("F.2") },
  );
