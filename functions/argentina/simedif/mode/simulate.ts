import { quote, type Text } from "../../../formula";
import { simulate, type SurfaceResults, type ZoneResults } from "../../../simulation";
import type { Weather } from "../../../weather/weather";
import { balanceOf, type EnergyBalance } from "./balance";
import { conditionsOf, type Conditions } from "./conditions";
import { connect, type Solid, type Zone } from "./connections";
import { irradianceOf } from "./irradiance";
import { readProject, refuseAt, type Project } from "./project";
import { buildingOf, isTurned } from "./translate";
import { warningsAbout } from "./warnings";

export interface SimedifOptions {
  readonly progress?: (share: number) => void;
  /** A year of hourly W/m² for an indicator, by its name, in place of that from the weather. */
  readonly irradiance?: (indicator: string) => ArrayLike<number> | undefined;
}

/** Temperatures are those at the end of each hour; powers are its mean. */
export interface SimedifResults extends Conditions {
  readonly indicators: readonly { readonly name: string; readonly irradiance: Float64Array }[];
  readonly zones: readonly {
    readonly name: string;
    readonly air: Float64Array;
    /** W that hold the set point, positive when heating. */
    readonly auxiliary: Float64Array;
  }[];
  /** Massive walls, partitions and water walls, in that order. */
  readonly elements: readonly {
    readonly name: string;
    readonly face1: Float64Array;
    readonly face2: Float64Array;
  }[];
  readonly balance: EnergyBalance;
  readonly warnings: readonly Text[];
}

/** °C. Air stores no heat here, so a zone that cannot shed its gains leaves this range at once. */
const PLAUSIBLE = { min: -100, max: 300 };

function zoneResults(zone: Zone, { hourly, temperature }: ZoneResults): SimedifResults["zones"][0] {
  if (!(temperature.min > PLAUSIBLE.min && temperature.max < PLAUSIBLE.max)) {
    const [name, range] = [quote(zone.name), `${PLAUSIBLE.min}…${PLAUSIBLE.max} °C`];
    refuseAt(zone, "name", {
      en: `the air of ${name} leaves the range ${range}; check its gains, and that it can lose heat`,
      es: `el aire de ${name} sale del intervalo ${range}; revise sus ganancias y que pueda perder calor`,
    });
  }
  const auxiliary = hourly.heating.map((heating, hour) => heating - hourly.cooling[hour]);
  return { name: zone.name, air: hourly.air, auxiliary };
}

function faceResults(solid: Solid, { faces }: SurfaceResults): SimedifResults["elements"][0] {
  const { outer, inner } = faces as NonNullable<typeof faces>;
  const [face1, face2] = isTurned(solid) ? [inner, outer] : [outer, inner];
  return { name: solid.source.name, face1, face2 };
}

/** SIMEDIF's method as published, computed by Termo's engine. A refusal names table, row and column. */
export function simulateSimedif(
  description: Project,
  weather: Weather,
  { progress, irradiance }: SimedifOptions = {},
): SimedifResults {
  const project = readProject(description);
  const connections = connect(project);
  const conditions = conditionsOf(project, weather);
  const years = project.indicators.map(
    (indicator) => irradiance?.(indicator.name) ?? irradianceOf(indicator, weather, project.sky),
  );
  const building = buildingOf(project, connections, conditions, years);
  const results = simulate(building, weather, { progress, faceTemperatures: true });

  const { solids } = connections;
  const irradiances = years.map((year) =>
    Float64Array.from(conditions.hours, (hour) => year[hour]),
  );
  return {
    ...conditions,
    indicators: project.indicators.map(({ name }, i) => ({ name, irradiance: irradiances[i] })),
    zones: project.zones.map((zone, i) => zoneResults(zone, results.zones[i])),
    elements: solids.map((solid, i) => faceResults(solid, results.surfaces[i])),
    balance: balanceOf(project, solids, irradiances, results),
    warnings: [...warningsAbout(project, connections), ...results.warnings],
  };
}
