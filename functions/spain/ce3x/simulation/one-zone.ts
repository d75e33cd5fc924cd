import { clamp } from "../../../formula";
import type { Building, RowOf } from "../../../simulation";
import type { ORIENTATIONS } from "../../arguments";
import type { DEFAULT_ELEMENTS } from "../tables/defaults";

export type Element = keyof typeof DEFAULT_ELEMENTS;

export interface Opaque {
  readonly name: string;
  readonly element: Element;
  readonly orientation?: keyof typeof ORIENTATIONS | "horizontal";
  /** m², with its openings. */
  readonly area: number;
  readonly u: number;
  readonly adjustment: number;
  /** kg/m². */
  readonly mass: number;
}

export interface Glazed {
  /** The name of the opaque element that holds it. */
  readonly host: string;
  readonly area: number;
  readonly glassU: number;
  readonly frameU: number;
  readonly frameShare: number;
  readonly g: number;
  readonly absorptance: number;
  readonly shade: number;
}

/** A building as CE3X describes it: one space, and elements known only by U and mass. */
export interface Envelope {
  readonly area: number;
  readonly storeyHeight: number;
  /** kg per m² of floor. */
  readonly partitionMass: number;
  readonly opaque: readonly Opaque[];
  readonly windows: readonly Glazed[];
  readonly bridges: readonly { readonly psi: number; readonly length: number }[];
}

/** The U of an element next to an unheated space already holds its b, so it faces shaded outdoor air. */
const PLACES: Record<
  Element,
  readonly [outside: "outdoors" | "sheltered" | "temperature" | "adiabatic", tilt: number]
> = {
  wall: ["outdoors", 90],
  roof_pitched: ["outdoors", 0],
  roof_flat: ["outdoors", 0],
  floor_air: ["outdoors", 180],
  buried_wall: ["temperature", 90],
  buried_roof: ["temperature", 0],
  slab: ["temperature", 180],
  deep_slab: ["temperature", 180],
  party_heavy: ["adiabatic", 90],
  party_light: ["adiabatic", 90],
  partition_vertical: ["sheltered", 90],
  attic: ["sheltered", 0],
  ceiling_other: ["sheltered", 0],
  crawl: ["sheltered", 180],
  garage: ["sheltered", 180],
  floor_over_room: ["sheltered", 180],
};
const AZIMUTHS = { n: 0, ne: 45, e: 90, se: 135, s: 180, sw: 225, w: 270, nw: 315, horizontal: 0 };

const ZONE = "edificio";
/** m²K/W of the two faces under the standard conditions, and the least left for the fabric. */
const [INNER_FILM, OUTER_FILM, LEAST_RESISTANCE] = [0.13, 0.04, 0.01];
const MASONRY = { density: 1500, specificHeat: 1000, conductivity: 0.7 };
/** Inner floors and partitions, as multiples of the floor area. */
const INTERIOR = [
  { tilt: 180, share: 1 },
  { tilt: 90, share: 2 },
];

/** One even layer, since the tables do not say where the insulation lies. */
function layerOf(construction: string, mass: number, resistance?: number): RowOf<"layers"> {
  const thickness = mass / MASONRY.density;
  if (thickness < 0.005) return { construction, resistance: resistance ?? INNER_FILM };
  const conductivity = resistance ? Math.max(0.001, thickness / resistance) : MASONRY.conductivity;
  return { construction, ...MASONRY, thickness, conductivity };
}

/** The building for the engine. As in CE3, the ground is at the year's mean outdoor temperature. */
export function oneZone(envelope: Envelope, meanOutdoors: number): Building {
  const { area, storeyHeight, partitionMass, opaque, windows, bridges } = envelope;
  const outer = opaque.map((item, i) => {
    const [name, [outside, tilt]] = [`cerramiento ${i + 1}`, PLACES[item.element]];
    const fabric = Math.max(
      LEAST_RESISTANCE,
      1 / (item.u * item.adjustment) - INNER_FILM - OUTER_FILM,
    );
    const isAdiabatic = outside === "adiabatic" || !Number.isFinite(fabric);
    const isFlat = item.element === "wall" && item.orientation === "horizontal";
    const surface: RowOf<"surfaces"> = {
      ...{ name, zone: ZONE, construction: name, area: item.area },
      outside: isAdiabatic ? "adiabatic" : outside,
      tilt: isFlat ? 0 : tilt,
      azimuth: AZIMUTHS[item.orientation ?? "horizontal"],
      ...(outside === "temperature" &&
        !isAdiabatic && { temperature: meanOutdoors, outerConvection: 1 / OUTER_FILM }),
    };
    return { surface, layer: layerOf(name, item.mass, isAdiabatic ? undefined : fabric) };
  });
  const inner = INTERIOR.map(({ tilt, share }, i) => {
    const name = `interior ${i + 1}`;
    const surface: RowOf<"surfaces"> = {
      name,
      zone: ZONE,
      construction: name,
      outside: "adiabatic",
      tilt,
      azimuth: 0,
      area: share * area,
    };
    return { surface, layer: layerOf(name, partitionMass / 3) };
  });
  const parts = [...outer, ...inner];
  const hostOf = (host: string): string =>
    outer[opaque.findIndex(({ name }) => name.toLowerCase() === host.toLowerCase())]?.surface
      .name ?? host;

  return {
    format: 1,
    zones: [{ name: ZONE, volume: area * storeyHeight, floorArea: area }],
    constructions: parts.map(({ surface }) => ({ name: surface.name })),
    layers: parts.map(({ layer }) => layer),
    surfaces: parts.map(({ surface }) => surface),
    glazings: windows.map(({ glassU, g }, i) => ({
      name: `hueco ${i + 1}`,
      u: glassU,
      g: clamp(g, 0, 0.95),
    })),
    windows: windows.map((window, i) => ({
      name: `hueco ${i + 1}`,
      glazing: `hueco ${i + 1}`,
      surface: hostOf(window.host),
      area: window.area,
      frameShare: Math.min(window.frameShare, 0.99),
      frameU: window.frameU,
      frameAbsorptance: window.absorptance,
      shadeFactor: window.shade,
    })),
    bridges: bridges
      .filter(({ length }) => length > 0)
      .map((bridge) => ({ zone: ZONE, ...bridge })),
  };
}
