import * as cev from "../../functions/chile/cev/arguments";
import { doorU, windowU } from "../../functions/chile/cev/openings";
import type {
  Dwelling,
  Mass,
  Opaque,
  Opening,
  Plate,
} from "../../functions/chile/cev/simulation/dwelling";
import { refuse } from "../../functions/formula";
import type { ValuesRead } from "../language/run";
import { AIR } from "./air";
import { ELEMENT } from "./library";
import { CAVITY, FLOOR_KIND, SURFACE } from "./opaque";
import { DOOR, OBSTACLE, SHADING, WINDOW } from "./openings";
import { amount, NAME } from "./parts";

const figure = amount("Valor", "Value", "", {});
const PLANE = { ...SURFACE, u: figure };

/** The cells that describe the dwelling, results among them. */
export const DWELLING = {
  ...{
    zone: cev.zone,
    area: cev.floorArea,
    volume: cev.volume,
    bedrooms: cev.bedrooms,
    lighting: figure,
    junctions: figure,
  },
  ...{ ...AIR, fanRate: AIR.fanRate.optional() },
  types: { ...ELEMENT, u: ELEMENT.u.optional() },
  glasses: { name: NAME, u: figure, solarFactor: figure },
  frames: { name: NAME, u: figure, glazedShare: windowU.args.fm },
  doorTypes: {
    name: NAME,
    glass: NAME.optional(),
    glassShare: doorU.args.glassShare,
    opaqueU: figure,
  },
  walls: { ...PLANE, azimuth: cev.azimuth },
  roofs: { ...PLANE, cavity: CAVITY },
  floors: { ...PLANE, kind: FLOOR_KIND },
  windows: WINDOW,
  doors: DOOR,
  shades: SHADING,
  obstacles: OBSTACLE,
};
type Values = ValuesRead<typeof DWELLING>;

const isNamed =
  (name: string | undefined) =>
  (row: { name: string }): boolean =>
    row.name.toLowerCase() === name?.toLowerCase();

function find<Row extends { name: string }>(
  rows: readonly Row[],
  name: string | undefined,
  table: string,
): Row {
  return (
    rows.find(isNamed(name)) ??
    refuse({ en: `has no row named "${name}"`, es: `no tiene una fila llamada "${name}"` }, table)
  );
}

function opaqueOf(values: Values): Opaque[] {
  const plane = ({
    type,
    area,
    u,
    adiabatic,
  }: Values["walls" | "roofs" | "floors"][number]): Omit<Opaque, "kind"> => {
    const { wood, thickness, density, insulation } = find(values.types, type, "types");
    const mass: Mass = { wood, thickness: thickness / 100, density, insulation };
    return { area, u, adiabatic, mass };
  };
  return [
    ...values.walls.map((row): Opaque => ({ ...plane(row), kind: "wall", azimuth: row.azimuth })),
    ...values.roofs.map((row): Opaque => ({
      ...plane(row),
      kind: "roof",
      ventilatedCavity: row.cavity,
    })),
    ...values.floors.map((row): Opaque => ({ ...plane(row), kind: row.kind })),
    ...values.doors.map(({ type, azimuth, height, width }): Opaque => {
      const { opaqueU, glassShare } = find(values.doorTypes, type, "doorTypes");
      return { kind: "door", area: height * width * (1 - glassShare), u: opaqueU, azimuth };
    }),
  ];
}

const plate = (depth?: number, gap = 0): Plate | undefined => (depth ? { depth, gap } : undefined);

function shadingOf(row: Values["shades"][number] | undefined): Partial<Opening> {
  if (!row) return {};
  const { slats, slatDepth = 0, slatPitch = 1, slatAngle = 0 } = row;
  return {
    overhang: plate(row.overhang, row.overhangGap),
    leftFin: plate(row.leftFin, row.leftGap),
    rightFin: plate(row.rightFin, row.rightGap),
    louvres: slats && {
      vertical: slats === "vertical",
      depthOverPitch: slatDepth / slatPitch,
      angle: slatAngle,
    },
    openness: row.openness,
  };
}

function openingsOf(values: Values): Opening[] {
  const glassOf = (name?: string): Pick<Opening, "glassU" | "solarFactor"> => {
    const { u, solarFactor } = find(values.glasses, name, "glasses");
    return { glassU: u, solarFactor };
  };
  const windows = values.windows.map(({ name, glass, frame, tilt = 90, ...window }): Opening => {
    const { u: frameU, glazedShare } = find(values.frames, frame, "frames");
    return {
      ...window,
      tilt,
      frameU,
      glazedShare,
      ...glassOf(glass),
      ...shadingOf(values.shades.find(isNamed(name))),
    };
  });
  const inDoors = values.doors.flatMap(({ type, azimuth, height, width }): Opening[] => {
    const { glass, glassShare, opaqueU } = find(values.doorTypes, type, "doorTypes");
    if (glassShare === 0) return [];
    return [
      {
        ...glassOf(glass),
        azimuth,
        tilt: 90,
        width,
        height: height * glassShare,
        frameU: opaqueU,
        glazedShare: 1,
        inDoor: true,
      },
    ];
  });
  return [...windows, ...inDoors];
}

export function dwellingOf(values: Values): Dwelling {
  const { zone, area, volume, bedrooms, junctions, obstacles, fans, fanRate = 0 } = values;
  const hasFans = fans !== "none" && fans !== "natural";
  return {
    ...{ zone, area, volume, bedrooms, junctions, obstacles },
    lighting: values.lighting * area,
    opaque: opaqueOf(values),
    openings: openingsOf(values),
    infiltration: { summer: values.summerInfiltration, winter: values.winterInfiltration },
    fans: hasFans
      ? { rate: fanRate, recovery: fans === "recovery" ? values.recovery : 0 }
      : undefined,
  };
}
