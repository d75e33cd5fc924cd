import { fold, sum } from "../../../formula";
import { withinTurn } from "../../../physics/angles";
import type { RowOf } from "../../../simulation";
import {
  isFloor,
  isRoof,
  type PlacedSurface,
  type PlacedWindow,
} from "../../../simulation/building/geometry";
import { groupBy, needed } from "../../../simulation/building/names";
import type { Zone } from "../../arguments";
import type { Sector } from "../arguments";
import { layersOfReference, referencePsi, referenceU } from "../reference";
import {
  orientation,
  referenceG,
  referencePermeability,
  referenceSkylightFactor,
  referenceSummerFactor,
  referenceWindowU,
} from "../reference-windows";
import type { ElementKind } from "../tables/reference";
import { isDoor, isHabitable, survey, type Opening, type Project } from "./project";
import { meanGains } from "./year";

const MOST_GLAZED = { facade: 0.6, roof: 0.05 };
const SKYLIGHT_G = 0.7;

/** The windows of one sector, or the skylights, and what they become. */
export interface Facade {
  readonly sector: Sector | "roof";
  /** Gross m², and the share of it that is windows in the object. */
  readonly area: number;
  readonly share: number;
  /** Multiplies the windows' areas. */
  readonly shrink: number;
  readonly u: number;
  readonly g: number;
}

export interface ReferenceProject extends Project {
  readonly facades: readonly Facade[];
  /** For each of its zones, the index of the object's. */
  readonly objectZones: readonly number[];
}

/** A surface of a habitable zone, seen from that zone. */
interface Kept {
  readonly placed: PlacedSurface;
  readonly zone: PlacedSurface["zone"];
  readonly row: RowOf<"surfaces">;
  /** Where it faces, if outwards. */
  readonly sector?: Facade["sector"];
  /** It faced the ground or a non-habitable space. */
  readonly isLaidBare: boolean;
}

/** The engine lists layers from the far side, so a floor's run upwards. */
const CONSTRUCTIONS = {
  wall: ["wall", false],
  roof: ["roof", false],
  floor: ["floor", true],
  party: ["party", false],
  partition: ["partition", false],
  ceiling: ["slab", false],
  slab: ["slab", true],
} as const satisfies Record<string, readonly [ElementKind, upwards: boolean]>;

const named = (part: string): string => `LIDER ref. ${part}`;

const BECOMES_A_FACADE = {
  en: "this surface faces outdoors in the reference building",
  es: "esta superficie da al exterior en el edificio de referencia",
};

function keep(placed: PlacedSurface, lives: (zone: Kept["zone"]) => boolean): Kept[] {
  const { source, otherZone } = placed;
  const isFlipped = !lives(placed.zone);
  const zone = isFlipped ? otherZone : placed.zone;
  if (!zone || !lives(zone)) return [];
  const isLaidBare = source.outside === "ground" || isFlipped || (!!otherZone && !lives(otherZone));
  if (isLaidBare && source.tilt % 180 !== 0) needed(source, "azimuth", BECOMES_A_FACADE);

  const turn = isFlipped ? 180 : 0;
  const tilt = Math.abs(turn - source.tilt);
  const outside = isLaidBare ? "outdoors" : source.outside;
  const byTilt = <T>(roof: T, wall: T, floor: T): T =>
    isRoof(tilt) ? roof : isFloor(tilt) ? floor : wall;
  const isOuter = outside === "outdoors" || outside === "sheltered";
  const construction = isOuter
    ? byTilt("roof", "wall", "floor")
    : byTilt("ceiling", outside === "zone" ? "partition" : "party", "slab");
  const { name, width, height, area, level, temperature } = source;
  const row = {
    ...{ name, width, height, area, level, temperature, tilt, outside },
    zone: zone.name,
    construction: named(construction),
    neighbour: outside === "zone" ? source.neighbour : undefined,
    azimuth: source.azimuth === undefined ? undefined : withinTurn(source.azimuth + turn),
  };
  // A window in a floor sees no more sun than a northern one.
  const sector = byTilt<Facade["sector"]>(
    "roof",
    orientation({ azimuth: placed.azimuth + turn }),
    "N",
  );
  return [{ placed, zone, row, isLaidBare, sector: isOuter ? sector : undefined }];
}

function facadesOf(
  kept: readonly Kept[],
  zone: Zone,
  isGlazed: (window: PlacedWindow) => boolean,
): Facade[] {
  const counted = kept.filter(
    ({ placed, row, isLaidBare }) =>
      placed.windows.length > 0 || !(isLaidBare || isFloor(row.tilt)),
  );
  const inSector = groupBy(counted, ({ sector }) => sector);
  return (["N", "E", "SE", "S", "SW", "W", "roof"] as const).flatMap((sector) => {
    const total = (areaOf: (surface: PlacedSurface) => number): number =>
      sum(inSector(sector), (each) => each.zone.count * areaOf(each.placed));
    const area = total(({ grossArea }) => grossArea);
    if (area === 0) return [];
    const share = Math.min(
      1,
      total(({ windows }) => sum(windows.filter(isGlazed), (window) => window.area)) / area,
    );
    const isTop = sector === "roof";
    const u = isTop
      ? referenceU({ element: "skylight", zone })
      : referenceWindowU({ zone, sector, share });
    const shrink = Math.min(1, MOST_GLAZED[isTop ? "roof" : "facade"] / share);
    return { sector, area, share, shrink, u, g: isTop ? SKYLIGHT_G : referenceG({ u }) };
  });
}

/**
 * The reference building of the Condiciones de aceptación, 8, as a project for `standardDemands`.
 * It keeps the object's use and air change rate. A wall on the ground or on a non-habitable space
 * becomes a façade, so it needs an azimuth.
 */
export function referenceBuilding(project: Project, zone: Zone): ReferenceProject {
  const { building, spaces, openings = [], bridgeKinds = [], envelopeShades = [] } = project;
  const { checked, geometry, areas } = survey(project);
  const lives = ({ row }: Kept["zone"]): boolean => isHabitable(spaces[row - 1]);
  const kept = geometry.surfaces.flatMap((surface) => keep(surface, lives));
  const isGlazed = ({ source }: PlacedWindow): boolean =>
    !isDoor(openings[source.row - 1] ?? {}, source.frameShare);
  const facades = facadesOf(kept, zone, isGlazed);

  function windowOf(window: PlacedWindow, host: Kept): [RowOf<"windows">, Opening] {
    const { name, surface, width, height, left, sill, reveal, row } = window.source;
    const facade = facades.find(({ sector }) => sector === host.sector);
    if (!facade || !isGlazed(window))
      return [(building.windows ?? [])[row - 1], openings[row - 1] ?? {}];
    const { sector, share, shrink, g } = facade;
    const gains = meanGains(spaces[host.zone.row - 1]);
    const summer =
      sector === "roof"
        ? referenceSkylightFactor({ zone })
        : referenceSummerFactor({ zone, sector, share, gains });
    const scaled = (length?: number): number | undefined => length && length * Math.sqrt(shrink);
    const size = { width: scaled(width), height: scaled(height), area: window.area * shrink };
    return [
      { name, surface, left, sill, reveal, ...size, glazing: named(sector) },
      { summerShade: summer / g, permeability: referencePermeability({ zone }) },
    ];
  }

  const windows = kept.flatMap((host) => host.placed.windows.map((each) => windowOf(each, host)));
  const parts = new Set(
    [...kept.map(({ row }) => row), ...windows.map(([row]) => row)].map(({ name }) => fold(name)),
  );
  const zones = checked.zones.filter(lives);
  const bridges = checked.bridges.filter((bridge) => lives(geometry.zones.get(bridge, "zone")));
  return {
    ...{ facades, airChanges: project.airChanges, altitude: project.altitude },
    objectZones: zones.map(({ row }) => row - 1),
    spaces: spaces.filter(isHabitable).map((space) => ({ ...space, sensibleRatio: undefined })),
    openings: windows.map(([, opening]) => opening),
    building: {
      ...{ settings: building.settings, panes: building.panes },
      ...{ schedules: building.schedules, series: building.series, rules: building.rules },
      zones: zones.map(({ name, volume, count, row }) => ({
        name,
        volume,
        count,
        floorArea: areas[row - 1],
      })),
      constructions: Object.keys(CONSTRUCTIONS).map((key) => ({ name: named(key) })),
      layers: Object.entries(CONSTRUCTIONS).flatMap(([key, [element, upwards]]) => {
        const layers = layersOfReference(element, zone).map((layer) => ({
          ...layer,
          construction: named(key),
        }));
        return upwards ? layers.reverse() : layers;
      }),
      glazings: [
        ...(building.glazings ?? []),
        ...facades.map(({ sector, u, g }) => ({ name: named(sector), u, g })),
      ],
      surfaces: kept.map(({ row }) => row),
      windows: windows.map(([row]) => row),
      shades: building.shades?.filter(({ on }, i) => envelopeShades[i] && parts.has(fold(on))),
      obstacles: building.obstacles?.filter(({ surface }) => !surface || parts.has(fold(surface))),
      bridges: bridges.map((bridge) => {
        const kind = bridgeKinds[bridge.row - 1];
        return {
          name: bridge.name,
          zone: bridge.zone,
          length: bridge.length,
          psi: kind ? referencePsi({ kind, zone }) : bridge.psi,
        };
      }),
    },
  };
}
