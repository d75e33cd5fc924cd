// Lengths are in m, resistances in m²K/W without their surfaces, and conductivities in W/mK.
import { silent, type Step, type StepDetails } from "../../formula";
import { INSIDE_SURFACE, OUTSIDE_SURFACE } from "../tables/resistances";

export interface Plan {
  readonly area: number;
  /** Along walls to outside and to unheated spaces, never party walls. */
  readonly perimeter: number;
}

/** Surface resistances of a floor that depart from the usual ones. */
export interface Films {
  /** 0.17; under a cooled building heat flows up, and it is 0.10. */
  readonly insideFilm?: number;
  /** 0.04; 0 where the temperature of the ground's surface replaces that of the air. */
  readonly outsideFilm?: number;
}

export interface FloorSection extends Films {
  readonly wallThickness: number;
  readonly floorResistance: number;
  /** The soil's. */
  readonly conductivity: number;
}

export interface WallSection extends Pick<Films, "outsideFilm"> {
  readonly wallResistance: number;
  /** The soil's. */
  readonly conductivity: number;
}

export const characteristicDimension = ({ area, perimeter }: Plan, step: Step = silent): number =>
  step("B = A/(0.5·P)", area / (0.5 * perimeter), "m");

/** The depth of soil that resists as the floor does. Under a suspended floor it is called dg. */
export function equivalentFloorThickness(
  floor: FloorSection,
  step: Step = silent,
  symbol: "df" | "dg" = "df",
): number {
  const { insideFilm: Rsi = INSIDE_SURFACE.down, outsideFilm: Rse = OUTSIDE_SURFACE } = floor;
  return step(
    `${symbol} = w + λ·(Rsi + Rf + Rse)`,
    floor.wallThickness + floor.conductivity * (Rsi + floor.floorResistance + Rse),
    "m",
    { where: { Rsi, Rf: floor.floorResistance, Rse } },
  );
}

export function equivalentWallThickness(wall: WallSection, step: Step = silent): number {
  const [Rsi, Rse] = [INSIDE_SURFACE.horizontal, wall.outsideFilm ?? OUTSIDE_SURFACE];
  return step(
    "dw = λ·(Rsi + Rw + Rse)",
    wall.conductivity * (Rsi + wall.wallResistance + Rse),
    "m",
    { where: { Rsi, Rse } },
  );
}

/** A floor of width B and equivalent thickness d, and the symbols of its U and of d. */
export interface Strip {
  readonly symbols: readonly [u: string, d: string];
  readonly dimension: number;
  readonly thickness: number;
  readonly conductivity: number;
}

export const lightlyInsulatedU = (
  { symbols: [u, d], dimension, thickness, conductivity }: Strip,
  step: Step,
  details?: StepDetails,
): number =>
  step(
    `${u} = 2·λ/(π·B + ${d})·ln(π·B/${d} + 1)`,
    ((2 * conductivity) / (Math.PI * dimension + thickness)) *
      Math.log1p((Math.PI * dimension) / thickness),
    "W/m²K",
    details,
  );

/** The U of a floor in contact with the ground, by the branch that its insulation calls for. */
export function contactU(strip: Strip, step: Step): number {
  const { symbols, dimension, thickness, conductivity } = strip;
  const [u, d] = symbols;
  if (thickness < dimension) {
    return lightlyInsulatedU(strip, step, {
      note: {
        en: `${d} < B: a floor with little or no insulation`,
        es: `${d} < B: piso sin aislamiento o moderadamente aislado`,
      },
    });
  }
  return step(
    `${u} = λ/(0.457·B + ${d})`,
    conductivity / (0.457 * dimension + thickness),
    "W/m²K",
    {
      note: { en: `${d} ≥ B: a well insulated floor`, es: `${d} ≥ B: piso bien aislado` },
    },
  );
}
