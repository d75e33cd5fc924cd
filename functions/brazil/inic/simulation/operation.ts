import { fold } from "../../../formula";
import type { Building, RowOf } from "../../../simulation";
import { REFERENCE_USES, SET_POINT, type Use } from "../tables/reference";
import { occupancyOf } from "./occupancy";

/** How a zone is used. A zone with no use is one of passage: empty, and not conditioned. */
export interface ZoneUse {
  readonly use?: Use;
  /** W/m², where it is not Annex A's. */
  readonly equipment?: number;
}

/** What Annex C asks to be the same in both models, and leaves to the modeller. */
export interface Operation {
  readonly zones: readonly ZoneUse[];
  readonly startHour: number;
  /** W a person. */
  readonly sensibleHeat: number;
  readonly latentHeat: number;
  /** L/s a person. */
  readonly freshAir: number;
  readonly sensibleRatio: number;
  readonly heatingSetPoint?: number;
}

const scheduleName = (kind: string, use: Use): string => `INI-C ${kind} ${use}`;

function usedZones({ zones = [] }: Building, operation: Operation) {
  return zones.flatMap(({ name, floorArea = 0 }, index) => {
    const { use, equipment } = operation.zones[index];
    return use
      ? { name, floorArea, use, equipment, persons: floorArea / REFERENCE_USES[use].occupancy }
      : [];
  });
}

/** With people, lights and equipment. Without `lighting`, each use has its reference W/m². */
export function occupied(building: Building, operation: Operation, lighting?: number): Building {
  const zones = usedZones(building, operation);
  const series = [...new Set(zones.map(({ use }) => use))].flatMap((use) => {
    const shares = occupancyOf(use, operation.startHour);
    const whileUsed = (value?: number): (number | null)[] =>
      shares.map((share) => (share > 0 ? (value ?? null) : null));
    return [
      { name: scheduleName("occupancy", use), values: shares },
      { name: scheduleName("cooling", use), values: whileUsed(SET_POINT) },
      { name: scheduleName("heating", use), values: whileUsed(operation.heatingSetPoint) },
    ];
  });
  const gains = zones.map(({ name, floorArea, use, equipment, persons }) => {
    const { dpi, dpe } = REFERENCE_USES[use];
    return {
      zone: name,
      sensible:
        persons * operation.sensibleHeat + floorArea * ((lighting ?? dpi) + (equipment ?? dpe)),
      latent: persons * operation.latentHeat,
      schedule: scheduleName("occupancy", use),
    };
  });
  return { ...building, series, gains };
}

/** Shut, with fresh air and an ideal system in the hours of use. */
export function conditioned(building: Building, operation: Operation): Building {
  const zones = building.zones?.map((zone, index): RowOf<"zones"> => {
    const { use } = operation.zones[index];
    if (!use) return zone;
    const [cooling, heating] = [scheduleName("cooling", use), scheduleName("heating", use)];
    return { ...zone, cooling, heating, sensibleRatio: operation.sensibleRatio };
  });
  const ventilation = usedZones(building, operation).map(({ name, use, persons }) => ({
    zone: name,
    flow: 3.6 * operation.freshAir * persons,
    schedule: scheduleName("occupancy", use),
  }));
  return { ...building, zones, ventilation, openings: [] };
}

/** With no system. A zone's openings open while it is in use and at least so warm. */
export function ventilated(building: Building, operation: Operation, opensAbove: number): Building {
  const zones = usedZones(building, operation);
  const named = <T extends { name: string }>(rows: readonly T[] = [], name = ""): T | undefined =>
    rows.find((row) => fold(row.name) === fold(name));
  const openings = building.openings?.map((opening) => {
    const surface = named(
      building.surfaces,
      named(building.windows, opening.on)?.surface ?? opening.on,
    );
    const { use } = named(zones, surface?.zone) ?? named(zones, surface?.neighbour) ?? zones[0];
    return { ...opening, when: scheduleName("open", use) };
  });
  const rules = [...new Set(zones.map(({ use }) => use))].map((use) => ({
    name: scheduleName("open", use),
    schedule: scheduleName("occupancy", use),
    indoorAbove: opensAbove,
  }));
  return { ...building, openings, rules };
}
