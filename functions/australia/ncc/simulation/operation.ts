import type { Building, RowOf, Series } from "../../../simulation";
import { HOURS_IN_YEAR } from "../../../weather/weather";
import { dayProfile } from "../whole-building";
import type { ProfileName, Space } from "./spaces";

type Column = "occupancy" | "lighting" | "equipment" | "hvac_on";

const years = new Map<string, Float64Array>();

/** A schedule through a year that starts on a Monday. Equipment that has none never stops. */
export function yearOf(profile: ProfileName, column: Column): Float64Array {
  const key = `${profile} ${column}`;
  const year =
    years.get(key) ??
    Float64Array.from({ length: HOURS_IN_YEAR }, (_, hour) => {
      const day = dayProfile(profile, (Math.floor(hour / 24) % 7) + 1);
      return (day[column]?.[hour % 24] ?? 100) / 100;
    });
  years.set(key, year);
  return year;
}

/** Specification JVb, clause 2. */
const SET_POINTS = { full: [21, 24], transit: [18, 26] };
const AIR_CHANGES = { supplied: 0.35, otherwise: 0.7 };

export interface Services {
  readonly lighting: keyof Space["lighting"];
  readonly heatRecovery: number;
  readonly sensibleRatio: number;
}

/** The fabric with the code's people, equipment, infiltration and set points, and these services. */
export function operated(fabric: Building, spaces: readonly Space[], services: Services): Building {
  const series = new Map<string, Series>();
  function schedule(profile: ProfileName, column: Column): string {
    const name = `${profile} ${column}`;
    series.set(name, { name, values: yearOf(profile, column) });
    return name;
  }
  function withPlant(profile: ProfileName, on: number, off = NaN): string {
    const name = `${profile} at ${on}`;
    if (!series.has(name)) {
      series.set(name, {
        name,
        values: yearOf(profile, "hvac_on").map((runs) => (runs ? on : off)),
      });
    }
    return name;
  }

  const zones = (fabric.zones ?? []).map((zone, i): RowOf<"zones"> => {
    const { profile, plant, outdoorAir } = spaces[i];
    const { supplied, otherwise } = AIR_CHANGES;
    const infiltration = outdoorAir > 0 ? withPlant(profile, supplied, otherwise) : otherwise;
    if (plant === "none") return { ...zone, infiltration };
    const [heating, cooling] = SET_POINTS[plant].map((degrees) => withPlant(profile, degrees));
    return { ...zone, infiltration, heating, cooling, sensibleRatio: services.sensibleRatio };
  });
  const gains = spaces.flatMap(({ zone: { name: zone }, profile, people, equipment, lighting }) => [
    { zone, ...people, schedule: schedule(profile, "occupancy") },
    { zone, sensible: equipment, schedule: schedule(profile, "equipment") },
    { zone, sensible: lighting[services.lighting], schedule: schedule(profile, "lighting") },
  ]);
  const ventilation = spaces.map(({ zone, profile, outdoorAir }) => ({
    zone: zone.name,
    flow: outdoorAir,
    schedule: schedule(profile, "hvac_on"),
    recovery: services.heatRecovery,
  }));
  return { ...fabric, zones, gains, ventilation, series: [...series.values()] };
}
