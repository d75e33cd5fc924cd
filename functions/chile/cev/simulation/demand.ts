import { mean, sum } from "../../../formula";
import { simulate, type Building, type Results } from "../../../simulation";
import { DAYS_IN_MONTH, MONTH_STARTS } from "../../../weather/calendar";
import type { Weather } from "../../../weather/weather";
import { comfort } from "../zones";
import type { Dwelling } from "./dwelling";
import { envelopeOf, FILMS } from "./envelope";
import { isNight, operationOf } from "./operation";
import { REFERENCE_TURNS } from "./reference";

/** The official engine's air holds 1/3 Wh/m³K. */
const SETTINGS = {
  ...{ outerConvection: FILMS.glass, outerRadiation: 0 },
  ...{ airDensity: 1.2, airSpecificHeat: 1000 },
};
const AIR_CAPACITY = (SETTINGS.airDensity * SETTINGS.airSpecificHeat) / 3600;
const NIGHT_ALLOWANCE = 2;

function joined(parts: readonly Building[]): Building {
  const tables: Record<string, unknown[]> = {};
  for (const [table, rows] of parts.flatMap((part) => Object.entries(part))) {
    (tables[table] ??= []).push(...(rows as unknown[]));
  }
  return tables;
}

function buildingOf(
  dwelling: Dwelling,
  weather: Weather,
  conditioned: boolean,
  turn = 0,
): Building {
  return {
    ...joined([
      operationOf(dwelling, weather, conditioned),
      ...envelopeOf(dwelling, turn, weather),
    ]),
    settings: SETTINGS,
  };
}

/** The last day of a month, by when its one day has repeated often enough to settle. */
export const settledDay = (year: Float64Array, month: number): number[] => [
  ...year.subarray(MONTH_STARTS[month + 1] - 24, MONTH_STARTS[month + 1]),
];

/** By month: kWh, and the hours of a free-running day that are outside the comfort band. */
export interface Demand {
  readonly heating: readonly number[];
  readonly cooling: readonly number[];
  readonly hot: readonly number[];
  readonly cold: readonly number[];
  /** °C indoors with no plant, through the year. */
  readonly free: Float64Array;
  readonly conditioned: Results;
}

export function demandOf(dwelling: Dwelling, weather: Weather, turn = 0): Demand {
  const conditioned = simulate(buildingOf(dwelling, weather, true, turn), weather);
  const free = simulate(buildingOf(dwelling, weather, false, turn), weather).zones[0].hourly.air;
  const hoursBeyond = (limit: "min" | "max"): number[] =>
    DAYS_IN_MONTH.map((_, month) => {
      const edge = comfort({ zone: dwelling.zone, month: month + 1, limit });
      return settledDay(free, month).filter((air, hour) =>
        limit === "max" ? air > edge : air < edge - (isNight(hour) ? NIGHT_ALLOWANCE : 0),
      ).length;
    });
  return {
    heating: conditioned.balance.heating,
    cooling: conditioned.balance.cooling.map(Math.abs),
    hot: hoursBeyond("max"),
    cold: hoursBeyond("min"),
    free,
    conditioned,
  };
}

export type MonthlyDemand = Pick<Demand, "heating" | "cooling" | "hot" | "cold">;

/** The reference facing each of four ways, and their mean. */
export function referenceDemand(
  reference: Dwelling,
  weather: Weather,
  progress?: (share: number) => void,
): MonthlyDemand & { readonly turned: readonly Demand[] } {
  const turned = REFERENCE_TURNS.map((turn, index) => {
    progress?.(index / REFERENCE_TURNS.length);
    return demandOf(reference, weather, turn);
  });
  const meanOf = (part: keyof MonthlyDemand): number[] =>
    DAYS_IN_MONTH.map((_, month) => mean(turned.map((demand) => demand[part][month])));
  return {
    turned,
    heating: meanOf("heating"),
    cooling: meanOf("cooling"),
    hot: meanOf("hot"),
    cold: meanOf("cold"),
  };
}

export type HeatFlows = Readonly<
  Record<
    | "recovered"
    | "bridges"
    | "ground"
    | "floors"
    | "windows"
    | "walls"
    | "roofs"
    | "infiltration"
    | "ventilation"
    | "sun",
    number
  >
>;

/** kWh into the conditioned dwelling in a month counted from 0. Ventilation is before recovery. */
export function heatFlows(dwelling: Dwelling, weather: Weather, month: number): HeatFlows {
  const settings = {
    ...SETTINGS,
    firstDay: MONTH_STARTS[month] / 24 + 1,
    days: DAYS_IN_MONTH[month],
  };
  const { balance, surfaces, zones, firstHour } = simulate(
    { ...buildingOf(dwelling, weather, true), settings },
    weather,
  );
  const { rate = 0, recovery = 0 } = dwelling.fans ?? {};
  const degreeHours = sum(
    zones[0].hourly.air,
    (air, hour) => air - weather.temperature[firstHour + hour],
  );
  const recovered = (recovery * rate * dwelling.volume * AIR_CAPACITY * degreeHours) / 1000;
  const isSlab = (name: string): boolean => name.startsWith("slab");
  const ground = -sum(
    surfaces.filter(({ name }) => isSlab(name)),
    (slab) => slab.enteredInner,
  );
  const of = (term: keyof typeof balance): number => balance[term][month];
  return {
    ...{
      recovered,
      ground,
      floors: of("floors") - ground,
      ventilation: of("ventilation") - recovered,
    },
    ...{ bridges: of("bridges"), windows: of("windows"), walls: of("walls"), roofs: of("roofs") },
    ...{ infiltration: of("infiltration"), sun: of("sun") },
  };
}
