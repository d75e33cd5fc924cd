import { REFERENCE_2007 } from "../tables/reference";
import type { Dwelling, Glazing, Opaque } from "./dwelling";

/** What the ministry has not published of the reference. Whatever is omitted is the dwelling's own. */
export interface Assumptions extends Glazing {
  readonly windowPsi?: number;
  readonly junctions?: number;
  readonly infiltration?: number;
}

export const REFERENCE_TURNS = [0, 90, 180, 270];

/** The same architecture built to the regulation of 2007, with no fans. */
export function referenceOf(dwelling: Dwelling, zone2007: number, assumed: Assumptions): Dwelling {
  const { windowPsi, junctions = dwelling.junctions, infiltration, ...glazing } = assumed;
  const rebuilt = (element: Opaque): Opaque =>
    element.kind === "door" || element.kind === "slab" || element.adiabatic
      ? element
      : { ...element, u: REFERENCE_2007[zone2007 - 1][element.kind], ventilatedCavity: false };
  return {
    ...dwelling,
    opaque: dwelling.opaque.map(rebuilt),
    openings: dwelling.openings.map((opening) =>
      opening.inDoor ? opening : { ...opening, ...glazing, psi: windowPsi ?? opening.psi },
    ),
    junctions,
    infiltration:
      infiltration === undefined
        ? dwelling.infiltration
        : { summer: infiltration, winter: infiltration },
    fans: undefined,
  };
}
