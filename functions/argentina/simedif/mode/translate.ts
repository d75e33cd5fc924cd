import type { Building, RowOf } from "../../../simulation";
import { doorSize, ventSize } from "../air";
import { AIR_SPECIFIC_HEAT, WATER } from "../constants";
import { capacityOf, slicesOf } from "../layers";
import type { Conditions } from "./conditions";
import type { Connections, Face, Passage, Solid, Zone } from "./connections";
import { refuseAt, type CheckedProject, type Row } from "./project";

/** m²K/W, the least that the engine takes. Across it, a water wall's two faces are one node. */
const WELL_MIXED = 1e-5;

/** The engine's name for a row, which no name of the user's can clash with. */
const idOf = ({ table, row }: Pick<Zone, "table" | "row">): string => `${table}${row}`;

/** The engine's inner face looks into a zone, so an element with side 2 outdoors is turned round. */
export const isTurned = ({ faces }: Solid): boolean => faces[1].side === undefined;

export const outerAndInner = (solid: Solid): readonly [Face, Face] =>
  isTurned(solid) ? [solid.faces[1], solid.faces[0]] : solid.faces;

function layersOf(solid: Solid): RowOf<"layers">[] {
  const { source, layers } = solid;
  const construction = idOf(source);
  if ("conductance" in source)
    return [{ construction, resistance: Math.max(WELL_MIXED, 1 / source.conductance) }];
  if ("thickness" in source) {
    const { thickness } = source;
    return [{ construction, thickness, ...WATER, resistance: WELL_MIXED, slices: 1 }];
  }
  return (isTurned(solid) ? [...layers].reverse() : layers).map((layer) => {
    const { thickness, conductivity, density, specificHeat } = layer;
    const mass = capacityOf(layer) > 0 && { density, specificHeat, slices: slicesOf(layer) };
    return { construction, thickness, conductivity, ...mass };
  });
}

function surfaceOf(solid: Solid): RowOf<"surfaces"> {
  const [outer, inner] = outerAndInner(solid);
  return {
    name: idOf(solid.source),
    construction: idOf(solid.source),
    zone: idOf(inner.side as Zone),
    outside: outer.side ? "zone" : "sheltered",
    neighbour: outer.side && idOf(outer.side),
    // With fixed coefficients and placed sun, the tilt has no effect.
    tilt: 90,
    area: solid.source.area,
    ...{ innerConvection: inner.h, outerConvection: outer.h, innerRadiation: 0, outerRadiation: 0 },
  };
}

function sunOn(solid: Solid): RowOf<"sources">[] {
  return outerAndInner(solid).flatMap(({ sun }, index) =>
    sun === undefined
      ? []
      : {
          surface: idOf(solid.source),
          face: index === 0 ? "outer" : "inner",
          power: sun.aperture,
          schedule: idOf(sun.indicator),
        },
  );
}

/** A schedule that is `open` between two whole hours, and otherwise `shut`. */
function timed(
  name: string,
  [opens, closes]: readonly [number, number],
  [open, shut]: readonly [number, number],
): RowOf<"schedules">[] {
  const [fromHour, toHour] = [opens % 24, closes % 24];
  if (fromHour === toHour) return [{ name, value: open }];
  return [
    { name, value: shut },
    { name, value: open, fromHour, toHour },
  ];
}

function hoursOf(door: Row<"doors">): [number, number] {
  const { opens, closes } = door;
  if ((opens === undefined) !== (closes === undefined)) {
    refuseAt(door, opens === undefined ? "opens" : "closes", {
      en: "is missing; give both hours, or neither for a door that is always open",
      es: "falta; indique ambas horas, o ninguna si la puerta está siempre abierta",
    });
  }
  return [opens ?? 0, Math.ceil(closes ?? 0)];
}

function linkOf(
  { source, zone, other }: Passage<Pick<Zone, "table" | "row">>,
  kind: RowOf<"links">["kind"],
  size: number | string = idOf(source),
): RowOf<"links"> {
  return { zone: idOf(zone), neighbour: other && idOf(other), kind, size };
}

/** The engine's building for a project. Its zones and surfaces keep the order of zones and solids. */
export function buildingOf(
  project: CheckedProject,
  { solids, glazing, doors, vents, heatInputs }: Connections,
  { hours, airDensity: density, startTemperature, leadInDays }: Conditions,
  irradiances: readonly ArrayLike<number>[],
): Building {
  const { zones, indicators, days, stepsPerHour, doorForm } = project;
  const shutters = [project.shuttersOpen, project.shuttersClose] as const;
  return {
    settings: {
      ...{ firstDay: hours[0] / 24 + 1, days, warmUpDays: leadInDays, stepsPerHour },
      ...{ startTemperature, hourlyTemperatures: "end" },
      ...{ airDensity: density, airSpecificHeat: AIR_SPECIFIC_HEAT },
    },
    zones: zones.map((zone) => ({
      ...{ name: idOf(zone), volume: zone.volume, infiltration: zone.airChanges },
      ...{ heating: zone.setPoint, cooling: zone.setPoint, masslessAir: true },
    })),
    constructions: solids.map(({ source }) => ({ name: idOf(source) })),
    layers: solids.flatMap(layersOf),
    surfaces: solids.map(surfaceOf),
    sources: solids.flatMap(sunOn),
    series: indicators.map((each, index) => ({ name: idOf(each), values: irradiances[index] })),
    gains: [
      ...zones.map((zone) => ({ zone: idOf(zone), sensible: zone.gain ?? 0, radiant: 0 })),
      ...heatInputs.map(({ source, zone }) => ({
        ...{ zone: idOf(zone), sensible: source.power },
        ...{ radiant: 0, schedule: idOf(source) },
      })),
    ],
    links: [
      ...glazing.map((each) => linkOf(each, "conductance")),
      ...doors.map((each) => linkOf(each, "door")),
      ...vents.map((each) => linkOf(each, "vent", ventSize({ ...each.source, density }))),
    ],
    schedules: [
      ...project.glazing.flatMap((each) =>
        timed(idOf(each), shutters, [each.area * each.uDay, each.area * each.uNight]),
      ),
      ...project.doors.flatMap((door) =>
        timed(idOf(door), hoursOf(door), [doorSize({ ...door, density }, doorForm), 0]),
      ),
      ...project.heatInputs.flatMap((each) => timed(idOf(each), [each.from, each.to], [1, 0])),
    ],
  };
}
