import { at, count, keyword, refuse, type ValuesOf } from "../../../formula";
import type { Checked, CheckedBuilding } from "../../../simulation/building/building";
import { floorAreas, placeSurfaces, type Geometry } from "../../../simulation/building/geometry";
import {
  buildingClass,
  keysOf,
  needed,
  nonNegative,
  oneOf,
  perimeter,
  positive,
} from "../arguments";
import { lightingAllowance, listedSpace } from "../lighting";
import type { PROFILES } from "../tables/profiles";

export type ProfileName = keyof typeof PROFILES;

/** W of equipment, and of sensible and latent heat from a person. */
interface Use {
  readonly profile: ProfileName;
  readonly perArea?: number;
  readonly perRoom?: number;
  readonly perPerson?: number;
  readonly person?: readonly [number, number];
}

/** NCC 2022, Specification 35. */
const USES = {
  "class2-common": { profile: "class2-common" },
  hotel: { profile: "hotel", perRoom: 160 },
  office: { profile: "office", perArea: 11 },
  laboratory: { profile: "office", perArea: 15 },
  clinic: { profile: "office", perArea: 15 },
  warehouse: { profile: "office" },
  shop: { profile: "shop", perArea: 5 },
  restaurant: { profile: "restaurant", perArea: 5, person: [80, 80] },
  ward: { profile: "ward", perArea: 5 },
  theatre: { profile: "theatre" },
  conference: { profile: "conference", perRoom: 150, perPerson: 10 },
  school: { profile: "school", perArea: 5 },
  "aged-care": { profile: "aged-care", perRoom: 160 },
} satisfies Record<string, Use>;

const PERSON = [75, 55] as const;

/** What Section J needs to know of each zone, beside its geometry. */
export const ZONE_USE = {
  class: buildingClass,
  use: oneOf("Schedules", keysOf(USES)),
  plant: keyword({
    label: { en: "Air-conditioning" },
    options: { full: { en: "21 to 24 °C" }, transit: { en: "18 to 26 °C" }, none: { en: "None" } },
  }),
  space: listedSpace,
  lighting: nonNegative("Proposed lighting", undefined, "W/m²"),
  areaPerPerson: positive("Area for a person", undefined, "m²").optional(),
  outdoorAir: nonNegative("Outdoor air for a person", undefined, "L/s"),
  rooms: count({ label: { en: "Rooms" }, min: 1 }).optional(),
  perimeter: perimeter
    .describedAs({ label: { en: "Perimeter, if one room" }, symbol: undefined })
    .optional(),
};

export type ZoneUse = ValuesOf<typeof ZONE_USE>;

/** One copy of a zone, with its peak gains in W and its outdoor air in m³/h. */
export interface Space {
  readonly zone: Checked<"zones">;
  readonly class: ZoneUse["class"];
  readonly plant: ZoneUse["plant"];
  readonly profile: ProfileName;
  readonly area: number;
  readonly people: { readonly sensible: number; readonly latent: number };
  readonly equipment: number;
  readonly lighting: { readonly proposed: number; readonly reference: number };
  readonly outdoorAir: number;
}

function spaceOf(zone: Checked<"zones">, area: number, given: ZoneUse): Space {
  const { profile, perArea = 0, perRoom, perPerson = 0, person = PERSON }: Use = USES[given.use];
  if (area === 0) refuse({ en: "has no floor, and so no area" });
  const mayBeEmpty = given.plant === "none" || profile === "class2-common";
  const density = mayBeEmpty
    ? given.areaPerPerson
    : at({ column: "areaPerPerson" }, () =>
        needed(given.areaPerPerson, "zones", "a conditioned zone needs it"),
      );
  const people = density ? area / density : 0;
  const inRooms = perRoom
    ? perRoom *
      at({ column: "rooms" }, () => needed(given.rooms, "zones", "its equipment is by the room"))
    : 0;
  const room = given.perimeter ? { perimeter: given.perimeter, height: zone.volume / area } : {};
  return {
    zone,
    area,
    profile,
    class: given.class,
    plant: given.plant,
    people: { sensible: people * person[0], latent: people * person[1] },
    equipment: perArea * area + inRooms + perPerson * people,
    lighting: {
      proposed: area * given.lighting,
      reference: lightingAllowance({ space: given.space, area, ...room }),
    },
    outdoorAir: 3.6 * given.outdoorAir * people,
  };
}

export interface Plan {
  readonly checked: CheckedBuilding;
  readonly geometry: Geometry;
  /** In the order of the zones. */
  readonly spaces: readonly Space[];
}

export function planOf(checked: CheckedBuilding, uses: readonly ZoneUse[]): Plan {
  const geometry = placeSurfaces(checked);
  const floorsOf = floorAreas(geometry);
  const spaces = checked.zones.map((zone, i) =>
    at({ argument: "zones", row: zone.row }, () =>
      spaceOf(zone, zone.floorArea ?? floorsOf(zone), uses[i]),
    ),
  );
  if (spaces.every(({ plant }) => plant === "none")) {
    refuse({ en: "no zone is air-conditioned; JV3 needs at least one" }, "zones");
  }
  return { checked, geometry, spaces };
}
