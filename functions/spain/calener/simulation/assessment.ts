import { refuse, sum, type Text } from "../../../formula";
import { inClockTime } from "../../../weather/clock-time";
import type { Weather } from "../../../weather/weather";
import type { Zone } from "../../arguments";
import { airDensity } from "../air";
import { referenceLighting } from "../reference";
import { standardDemands, type DemandOptions, type Demands } from "./demands";
import { leakageOf, type AirSupply } from "./leakage";
import { isHabitable, survey, type Project, type Space } from "./project";
import { referenceBuilding, type ReferenceProject } from "./reference-building";
import { consumptionOf, type Consumption } from "./systems/consumption";
import { layOut, suppliedAir, type Layout } from "./systems/layout";
import type { Plant } from "./systems/tables";
import { lightingAt, yearOf } from "./year";

export interface RatedSpace extends Space {
  /** W/m² per 100 lx: the installation's, and the limit of DB-HE3. */
  readonly veei?: number;
  readonly veeiLimit?: number;
}

/** All that CALENER asks for. */
export interface Submission extends Omit<Project, "airChanges">, AirSupply {
  readonly zone: Zone;
  readonly spaces: readonly RatedSpace[];
  readonly altitude: number;
  /** Replaces the rates that the permeabilities give, in the reference building too. */
  readonly airChanges?: number;
  /** The annual mean of the mains water, °C. */
  readonly mains: number;
  readonly plant?: Plant;
}

export interface Assessment {
  readonly object: Project;
  readonly reference: ReferenceProject;
  readonly demands: Demands;
  readonly referenceDemands: Demands;
  readonly consumption: Consumption;
  /** kWh a year. Dwellings have none. */
  readonly lighting: { readonly object: number; readonly reference: number };
}

const refuseSpace = (index: number, column: keyof RatedSpace, problem: Text): never =>
  refuse(problem, { argument: "zones", row: index + 1, column });

const TERTIARY_COLUMNS = ["ventilation", "lighting", "veei", "veeiLimit"] as const;

function requireUse(space: RatedSpace, index: number, isDwelling: boolean): void {
  const { profile } = space;
  if (profile !== "uninhabited" && (profile === "residential") !== isDwelling) {
    refuseSpace(index, "profile", {
      en: "the habitable spaces of dwellings, and only those, take the residential profile",
      es: "los espacios habitables de las viviendas, y solo ellos, llevan el perfil residencial",
    });
  }
  if (isDwelling && space.unconditioned && isHabitable(space)) {
    refuseSpace(index, "unconditioned", {
      en: "every habitable space of a dwelling is conditioned",
      es: "todo espacio habitable de una vivienda está acondicionado",
    });
  }
  const missing =
    !isDwelling &&
    isHabitable(space) &&
    TERTIARY_COLUMNS.find((column) => space[column] === undefined);
  if (missing)
    refuseSpace(index, missing, {
      en: "is missing: a non-residential space needs it",
      es: "falta: un espacio no residencial lo necesita",
    });
}

/** A space gets at least the outdoor air that its systems blow, and is dried by their coils. */
function asServed(space: Space, index: number, volume: number, { systems }: Layout): Space {
  let [air, sensibleRatio]: [number, number | undefined] = [0, undefined];
  for (const { source, terminals, generators } of systems) {
    const terminal = terminals.find(({ zone }) => zone === index);
    if (!terminal) continue;
    const share =
      terminals.length === 1 ? 1 / terminal.copies : terminal.airFlow / suppliedAir(terminals);
    air += share * (source.outdoorAir ?? 0);
    sensibleRatio ??= generators[0].sensibleRatio;
  }
  return {
    ...space,
    ventilation: Math.max(space.ventilation ?? 0, air / volume),
    // The engine's coil goes no lower.
    sensibleRatio: sensibleRatio && Math.max(0.3, sensibleRatio),
  };
}

function lightingOf(
  spaces: readonly RatedSpace[],
  { zones }: Demands,
  weather: Weather,
): Assessment["lighting"] {
  const uses = spaces.flatMap(
    ({ profile, lighting = 0, daylightSaving = 0, veei = 1, veeiLimit = 1 }, i) => {
      if (profile === "uninhabited" || profile === "residential") return [];
      const energy = (saving: number): number =>
        (zones[i].floorArea * lighting * sum(yearOf(lightingAt(profile, saving, weather)))) / 1000;
      return {
        object: energy(daylightSaving),
        reference: referenceLighting({ lighting: energy(0), veei, veeiLimit }),
      };
    },
  );
  return { object: sum(uses, (use) => use.object), reference: sum(uses, (use) => use.reference) };
}

/** The whole method: the building's demand and systems, and its reference building's demand. */
export function assess(
  submission: Submission,
  year: Weather,
  options: DemandOptions = {},
): Assessment {
  const { type, altitude, mains } = submission;
  const weather = inClockTime(year);
  const { zones } = survey(submission).checked;
  submission.spaces.forEach((space, i) => requireUse(space, i, type !== "other"));
  const layout = layOut(
    submission.plant ?? {},
    zones.map(({ name, count }, i) => ({
      name,
      count,
      isConditioned: isHabitable(submission.spaces[i]) && !submission.spaces[i].unconditioned,
    })),
  );
  const spaces = submission.spaces.map((space, i) => asServed(space, i, zones[i].volume, layout));

  const leakage =
    submission.airChanges === undefined ? leakageOf(submission, submission) : undefined;
  const object = {
    ...submission,
    spaces,
    airChanges: leakage?.airChanges ?? submission.airChanges ?? 0,
  };
  const transformed = referenceBuilding(object, submission.zone);
  const reference = leakage
    ? {
        ...transformed,
        airChanges: leakageOf(transformed, { ...submission, vents: leakage.vents }).airChanges,
      }
    : transformed;

  const half = (done: number): DemandOptions => ({
    ...options,
    progress: (share) => options.progress?.((done + share) / 2),
  });
  const demands = standardDemands(object, weather, half(0));
  const consumption = consumptionOf(layout, {
    ...{ results: demands.results, spaces, weather },
    airDensity: airDensity({ altitude }),
    water: { type, mains, floorArea: demands.floorArea },
  });
  return {
    ...{ object, reference, demands, consumption },
    referenceDemands: standardDemands(reference, weather, half(1)),
    lighting: lightingOf(submission.spaces, demands, weather),
  };
}
