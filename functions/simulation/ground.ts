import type { CheckedBuilding } from "./building/building";
import type { PlacedSurface } from "./building/geometry";
import type { Construction, Layer } from "./fabric/construction";

/** What lies beyond a surface on the ground (ISO 13370, Annex D). */
export interface GroundSide {
  /** From outside to inside: the virtual layer, then the soil. The surface's own layers follow. */
  readonly layers: readonly Layer[];
  /** The twelve temperatures of the virtual layer's far side, for the zone's monthly means. */
  virtualTemperatures(indoors: readonly number[]): number[];
}

export interface GroundClimate {
  /** Twelve monthly means. */
  readonly temperatures: readonly number[];
  /** The year's mean at 10 m, m/s. */
  readonly windSpeed: number;
}

/** The ground side of every surface whose other side is the ground. */
export function groundSides(
  _building: CheckedBuilding,
  _surfaces: readonly PlacedSurface[],
  _constructionOf: (surface: PlacedSurface) => Construction,
  _climate: GroundClimate,
): Map<PlacedSurface, GroundSide> {
  return new Map();
}
