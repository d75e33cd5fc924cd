import { sum, type Text } from "../../../formula";
import { readBuilding, simulate, type Building, type Results } from "../../../simulation";
import { MONTH_STARTS } from "../../../weather/calendar";
import type { Weather } from "../../../weather/weather";
import { comfortOf, type Comfort, type Occupants } from "./comfort";
import { operated, yearOf } from "./operation";
import { referenceElements, referenceFabric, type ReferenceElement } from "./reference";
import { planOf, type Space, type ZoneUse } from "./spaces";

export interface Project extends Occupants {
  /** Geometry and fabric only: the code supplies how it is used. */
  readonly building: Building;
  readonly uses: readonly ZoneUse[];
  readonly zone: number;
  readonly heatRecovery: number;
  readonly sensibleRatio: number;
}

/** Twelve months of kWh. Cooling includes the moisture that the coil takes out. */
export type MonthlyLoads = Readonly<Record<"heating" | "cooling" | "lighting", readonly number[]>>;

/** `fabric` is the proposed fabric with the reference services. */
export const RUNS = ["reference", "proposed", "fabric"] as const;
export type RunName = (typeof RUNS)[number];

export interface ThreeRuns {
  readonly loads: Readonly<Record<RunName, MonthlyLoads>>;
  /** Hours of each month in which any zone's plant or outdoor air runs. */
  readonly plantHours: readonly number[];
  readonly zones: readonly {
    readonly space: Space;
    readonly hours: number;
    readonly comfort: Comfort;
  }[];
  readonly elements: readonly ReferenceElement[];
  readonly warnings: readonly Text[];
}

const byMonth = (hourly: Float64Array): number[] =>
  Array.from({ length: 12 }, (_, month) =>
    sum(hourly.subarray(MONTH_STARTS[month], MONTH_STARTS[month + 1])),
  );

/** kWh by month of several hourly series, each times its factor in W. */
function energyOf(terms: readonly (readonly [Float64Array | undefined, number])[]): number[] {
  const months = terms.flatMap(([hourly, factor]) =>
    hourly ? [byMonth(hourly).map((each) => each * factor)] : [],
  );
  return Array.from({ length: 12 }, (_, month) => sum(months, (each) => each[month]) / 1000);
}

function loadsOf(
  results: Results,
  spaces: readonly Space[],
  lighting: keyof Space["lighting"],
): MonthlyLoads {
  const latent = results.zones.map(({ hourly, count }) => [hourly.dehumidifying, count] as const);
  return {
    heating: energyOf([[results.hourly.heating, 1]]),
    cooling: energyOf([[results.hourly.cooling, 1], ...latent]),
    lighting: energyOf(
      spaces.map((space) => [
        yearOf(space.profile, "lighting"),
        space.lighting[lighting] * space.zone.count,
      ]),
    ),
  };
}

function plantHoursOf(spaces: readonly Space[]): number[] {
  const served = spaces.filter(({ plant, outdoorAir }) => plant !== "none" || outdoorAir > 0);
  const years = [...new Set(served.map(({ profile }) => yearOf(profile, "hvac_on")))];
  return byMonth(years[0].map((_, hour) => Number(years.some((year) => year[hour]))));
}

/** The runs of JV3(a), and the comfort of the proposed building. */
export function threeRuns(
  project: Project,
  weather: Weather,
  progress?: (share: number) => void,
): ThreeRuns {
  const { building, uses, zone, heatRecovery, sensibleRatio } = project;
  const plan = planOf(readBuilding(building), uses);
  const { spaces } = plan;
  let done = 0;

  function run(fabric: Building, lighting: keyof Space["lighting"]): [Results, MonthlyLoads] {
    const services = {
      lighting,
      sensibleRatio,
      heatRecovery: lighting === "proposed" ? heatRecovery : 0,
    };
    const results = simulate(operated(fabric, spaces, services), weather, {
      progress: (share) => progress?.((done + share) / RUNS.length),
    });
    done++;
    return [results, loadsOf(results, spaces, lighting)];
  }

  // The user's own building goes first, so that a refusal names a row that they typed.
  const [results, proposed] = run(building, "proposed");
  const elements = referenceElements(plan, zone);
  const [ofReference, reference] = run(referenceFabric(building, elements), "reference");
  const [ofFabric, fabric] = run(building, "reference");
  return {
    loads: { reference, proposed, fabric },
    plantHours: plantHoursOf(spaces),
    zones: spaces.map((space, i) => ({
      space,
      hours: sum(yearOf(space.profile, "hvac_on")),
      comfort: comfortOf(space, results.zones[i].hourly, project),
    })),
    elements,
    warnings: [results, ofReference, ofFabric].flatMap(({ warnings }) => warnings),
  };
}
