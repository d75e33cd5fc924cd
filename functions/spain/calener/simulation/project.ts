import { refuse } from "../../../formula";
import {
  readBuilding,
  type Building,
  type CheckedBuilding,
} from "../../../simulation/building/building";
import { floorAreas, placeSurfaces, type Geometry } from "../../../simulation/building/geometry";
import { refuseAt } from "../../../simulation/building/names";
import type { BridgeKind } from "../reference";
import type { ProfileName } from "../tables/profiles";

/** How a zone is used. All but the profile may be left out. */
export interface Space {
  readonly profile: ProfileName | "uninhabited";
  /** A habitable space with no set points. Dwellings have none. */
  readonly unconditioned?: boolean;
  /** Level 1 to 5 of Tabla 6.1. An uninhabited space needs it. */
  readonly tightness?: number;
  /** 1/h of supplied air, which replaces infiltration while it runs. */
  readonly ventilation?: number;
  /** Installed W/m², outside dwellings. */
  readonly lighting?: number;
  /** The share of the lighting that its control saves while the sun is up. */
  readonly daylightSaving?: number;
  /** Sensible over total cooling of the coil that dries the space. Moisture is simulated only if one is given. */
  readonly sensibleRatio?: number;
}

/** What the method knows of a window beyond its row in the building. */
export interface Opening {
  /** `wood` and `metal` are solid doors with the default properties. */
  readonly kind?: "window" | "door" | "wood" | "metal";
  /** m³/h·m² at 100 Pa. */
  readonly permeability?: number;
  /** Seasonal multipliers of the sun on the glass, and of the window's U. */
  readonly winterShade?: number;
  readonly summerShade?: number;
  readonly winterU?: number;
  readonly summerU?: number;
}

/** A building and its use. Each list runs beside the building's table of the same subject. */
export interface Project {
  /** The fabric alone. Set points, air, gains and the engine's coefficients are replaced. */
  readonly building: Building;
  readonly spaces: readonly Space[];
  /** 1/h of outdoor air in every habitable zone, infiltration included. */
  readonly airChanges: number;
  /** Of the site, in m, for the air's density. That of the weather, if omitted. */
  readonly altitude?: number;
  readonly openings?: readonly Opening[];
  /** A bridge of no kind keeps its ψ in the reference building. */
  readonly bridgeKinds?: readonly (BridgeKind | undefined)[];
  /** The shades that are parts of the envelope, which the reference building keeps. */
  readonly envelopeShades?: readonly (boolean | undefined)[];
}

export const isHabitable = ({ profile }: Space): boolean => profile !== "uninhabited";

/** A door that is at least half glass is a window. */
export const isDoor = ({ kind = "window" }: Opening, frameShare = 0): boolean =>
  kind === "door" ? frameShare > 0.5 : kind !== "window";

export interface Survey {
  readonly checked: CheckedBuilding;
  readonly geometry: Geometry;
  /** m² of one copy of each zone. */
  readonly areas: readonly number[];
}

/** Checks a project's building, and measures it. */
export function survey({ building, spaces }: Pick<Project, "building" | "spaces">): Survey {
  const checked = readBuilding(building);
  if (spaces.length !== checked.zones.length || !spaces.some(isHabitable)) {
    refuse(
      {
        en: "each zone needs a use, and at least one must be habitable",
        es: "cada zona necesita un uso, y al menos una debe ser habitable",
      },
      "zones",
    );
  }
  const geometry = placeSurfaces(checked);
  const floorsOf = floorAreas(geometry);
  const areas = checked.zones.map((zone, i) => {
    const area = zone.floorArea ?? floorsOf(zone);
    if (area > 0 || !isHabitable(spaces[i])) return area;
    return refuseAt(zone, "floorArea", {
      en: "is missing: the zone has no floor to take it from",
      es: "falta: la zona no tiene un suelo del que tomarla",
    });
  });
  return { checked, geometry, areas };
}
