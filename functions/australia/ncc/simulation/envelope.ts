import { at, sum } from "../../../formula";
import { isFloor, type PlacedSurface } from "../../../simulation/building/geometry";
import { KINDS, namesOf } from "../../../simulation/building/names";
import type { Aspect } from "../arguments";
import { soilR, subfloorR } from "../roofs-and-floors";
import { aspectOf } from "../wall-glazing";
import type { Plan, Space } from "./spaces";

/** A surface between a conditioned space and anything else. */
export interface EnvelopePart {
  readonly surface: PlacedSurface;
  readonly space: Space;
  readonly kind: "roof" | "floor" | Aspect | "internal";
}

/** The code's roof lights end here. */
const STEEPEST_ROOF = 70;

function kindOf({ source, azimuth }: PlacedSurface, tilt: number): EnvelopePart["kind"] {
  if (tilt <= STEEPEST_ROOF) return "roof";
  if (isFloor(tilt)) return "floor";
  return source.outside === "outdoors" ? aspectOf({ azimuth }) : "internal";
}

export function envelopeOf({ geometry, spaces }: Plan): EnvelopePart[] {
  return geometry.surfaces.flatMap((surface) => {
    const [own, other] = [surface.zone, surface.otherZone].map((zone) => {
      const space = zone && spaces[zone.row - 1];
      return space?.plant === "none" ? undefined : space;
    });
    const space = own ?? other;
    if (!space || (own && other) || surface.source.outside === "adiabatic") return [];
    return [{ surface, space, kind: kindOf(surface, own ? surface.tilt : 180 - surface.tilt) }];
  });
}

/** What the soil or the sub-floor space adds to a floor's Total R-Value. */
export function groundResistance({ source }: PlacedSurface, { checked, geometry }: Plan): number {
  const grounds = namesOf(KINDS.ground, checked.grounds);
  const ground = grounds.get(source, "neighbour");
  const area = sum(geometry.surfaces, (each) =>
    each.source.outside === "ground" &&
    isFloor(each.tilt) &&
    grounds.get(each.source, "neighbour") === ground
      ? each.grossArea
      : 0,
  );
  const { perimeter, wallThickness, kind, row } = ground;
  return at({ argument: "grounds", row, column: "perimeter" }, () =>
    kind === "suspended"
      ? subfloorR({ area, perimeter })
      : soilR({ area, perimeter, thickness: Math.max(50, 1000 * wallThickness) }),
  );
}
