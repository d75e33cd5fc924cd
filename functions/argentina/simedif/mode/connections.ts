import { fold, quote, refuse } from "../../../formula";
import { requireWall } from "../layers";
import { byName, placeOf, refuseAt, unknownName, type CheckedProject, type Row } from "./project";

export type Zone = Row<"zones">;
export type Indicator = Row<"indicators">;
type SolidRow = Row<"walls"> | Row<"partitions"> | Row<"waterWalls">;

/** A zone, or `undefined` for outdoors. */
export type Side = Zone | undefined;

export interface Face {
  readonly side: Side;
  readonly h: number;
  /** The face absorbs `aperture` (α times the sunlit area, m²) times the indicator's irradiance. */
  readonly sun?: { readonly indicator: Indicator; readonly aperture: number };
}

/** A massive wall, a partition or a water wall. */
export interface Solid {
  readonly source: SolidRow;
  readonly faces: readonly [Face, Face];
  /** Those of a massive wall, from side 1. */
  readonly layers: readonly Row<"layers">[];
}

/** Glazing, a door or a pair of vents, from the air of `zone` to that of another side. */
export interface Passage<R> {
  readonly source: R;
  readonly zone: Zone;
  readonly other: Side;
}

/** A project with its names resolved. */
export interface Connections {
  readonly solids: readonly Solid[];
  readonly glazing: readonly Passage<Row<"glazing">>[];
  readonly doors: readonly Passage<Row<"doors">>[];
  /** `zone` is the one at the top vent. */
  readonly vents: readonly Passage<Row<"vents">>[];
  readonly heatInputs: readonly { readonly source: Row<"heatInputs">; readonly zone: Zone }[];
}

const isOutdoors = (name: string): boolean =>
  ["exterior", "outdoors", "outside"].some((word) => fold(word) === fold(name));

const NEEDS_A_ZONE = {
  en: "is outdoors; expected a zone",
  es: "es el exterior; se espera una zona",
};
const BOTH_OUTDOORS = {
  en: "both sides are outdoors; one must be a zone",
  es: "ambos lados son el exterior; uno debe ser una zona",
};
const SAME_ZONE = {
  en: "both sides are the same zone, so nothing would pass",
  es: "ambos lados son la misma zona, así que no pasaría calor",
};
const SUNLIT = {
  en: "is missing; a face with a sunlit area needs an absorptance and an indicator",
  es: "falta; una cara con área asoleada necesita absortancia e indicador",
};
const NO_SUNLIT_AREA = {
  en: "is missing; a face with an indicator needs a sunlit area, which may be 0",
  es: "falta; una cara con indicador necesita un área asoleada, que puede ser 0",
};

class Resolver {
  private readonly zoneNamed: (name: string) => Zone | undefined;
  private readonly indicatorNamed: (name: string) => Indicator | undefined;

  constructor(private readonly project: CheckedProject) {
    this.zoneNamed = byName(project.zones);
    this.indicatorNamed = byName(project.indicators);
  }

  side<C extends string>(row: Pick<Zone, "table" | "row"> & Record<C, string>, column: C): Side {
    const name: string = row[column];
    if (isOutdoors(name)) return undefined;
    const known = ["Exterior", ...this.project.zones.map((zone) => zone.name)];
    return this.zoneNamed(name) ?? refuseAt(row, column, unknownName(name, known));
  }

  solid(source: SolidRow): Solid {
    const faces = [this.face(source, 1), this.face(source, 2)] as const;
    if (!faces[0].side && !faces[1].side) refuseAt(source, "side2", BOTH_OUTDOORS);
    return { source, faces, layers: "construction" in source ? this.layers(source) : [] };
  }

  passage<R extends Row<"glazing"> | Row<"doors">>(source: R): Passage<R> {
    const [one, two] = [this.side(source, "side1"), this.side(source, "side2")];
    const zone = two ?? one ?? refuseAt(source, "side2", BOTH_OUTDOORS);
    if (one === two) refuseAt(source, "side2", SAME_ZONE);
    return { source, zone, other: two && one };
  }

  vent(source: Row<"vents">): Passage<Row<"vents">> {
    const zone = this.side(source, "top") ?? refuseAt(source, "top", NEEDS_A_ZONE);
    const other = this.side(source, "source");
    if (zone === other) refuseAt(source, "top", SAME_ZONE);
    return { source, zone, other };
  }

  private face(row: SolidRow, n: 1 | 2): Face {
    const face = { side: this.side(row, `side${n}`), h: row[`h${n}`] };
    const [sunlit, name] = [row[`sunlit${n}`], row[`indicator${n}`]];
    if (sunlit === undefined && name !== undefined) refuseAt(row, `sunlit${n}`, NO_SUNLIT_AREA);
    if (!sunlit) return face;
    // Indoors, the sunlit area is a window's, which may well be the larger.
    if (!face.side && sunlit > row.area) {
      refuseAt(row, `sunlit${n}`, {
        en: `${sunlit} m² is more than the element's ${row.area} m²`,
        es: `${sunlit} m² es más que los ${row.area} m² del elemento`,
      });
    }
    const absorptance = row[`absorptance${n}`] ?? refuseAt(row, `absorptance${n}`, SUNLIT);
    if (name === undefined) refuseAt(row, `indicator${n}`, SUNLIT);
    const known = this.project.indicators.map((indicator) => indicator.name);
    const indicator =
      this.indicatorNamed(name) ?? refuseAt(row, `indicator${n}`, unknownName(name, known));
    return { ...face, sun: { indicator, aperture: absorptance * sunlit } };
  }

  private layers(wall: Row<"walls">): Row<"layers">[] {
    const { layers: all } = this.project;
    const layers = all.filter((layer) => fold(layer.construction) === fold(wall.construction));
    if (layers.length === 0) {
      const known = all.map((layer) => layer.construction);
      refuseAt(wall, "construction", unknownName(wall.construction, known));
    }
    requireWall(layers, (layer) => placeOf(layer));
    return layers;
  }
}

function requireZones({ zones }: CheckedProject): void {
  if (zones.length === 0) {
    refuse({ en: "a building needs a zone", es: "un edificio necesita una zona" }, "zones");
  }
  for (const zone of zones.filter(({ name }) => isOutdoors(name))) {
    refuseAt(zone, "name", {
      en: `${quote(zone.name)} means outdoors; give the zone another name`,
      es: `${quote(zone.name)} designa el exterior; dé otro nombre a la zona`,
    });
  }
}

function requireConnected(zones: readonly Zone[], connections: Connections): void {
  const { solids, glazing, doors, vents } = connections;
  const connected = new Set([
    ...solids.flatMap(({ faces }) => faces.map((face) => face.side)),
    ...[...glazing, ...doors, ...vents].flatMap(({ zone, other }) => [zone, other]),
  ]);
  for (const zone of zones.filter((zone) => !connected.has(zone))) {
    refuseAt(zone, "name", {
      en: `no element faces ${quote(zone.name)}`,
      es: `ningún elemento da a ${quote(zone.name)}`,
    });
  }
}

/** Resolves a project's names, and refuses what cannot be built. */
export function connect(project: CheckedProject): Connections {
  requireZones(project);
  const resolver = new Resolver(project);
  const solids = [...project.walls, ...project.partitions, ...project.waterWalls];
  byName(solids);
  const connections = {
    solids: solids.map((row) => resolver.solid(row)),
    glazing: project.glazing.map((row) => resolver.passage(row)),
    doors: project.doors.map((row) => resolver.passage(row)),
    vents: project.vents.map((row) => resolver.vent(row)),
    heatInputs: project.heatInputs.map((source) => ({
      source,
      zone: resolver.side(source, "zone") ?? refuseAt(source, "zone", NEEDS_A_ZONE),
    })),
  };
  requireConnected(project.zones, connections);
  return connections;
}
