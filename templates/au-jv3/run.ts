import { CLASSES, zone } from "../../functions/australia/ncc/arguments";
import { OCCUPANTS } from "../../functions/australia/ncc/simulation/comfort";
import {
  RUNS,
  threeRuns,
  type ThreeRuns,
} from "../../functions/australia/ncc/simulation/three-runs";
import type { CellValue } from "../../functions/formula";
import { run, type Outputs } from "../language";
import { model, SIMULATED } from "./model";
import { heatRecovery, sensibleRatio } from "./services";

const KINDS = {
  n: "North",
  e: "East",
  s: "South",
  w: "West",
  internal: "Internal",
  roof: "Roof",
  floor: "Floor",
};

const columnsOf = <Row>(
  rows: readonly Row[],
  columns: Record<string, (row: Row) => CellValue | undefined>,
): Outputs[string] =>
  Object.fromEntries(
    Object.entries(columns).map(([name, of]) => [name, rows.map((row) => of(row) ?? null)]),
  );

function outputsOf({ loads, plantHours, zones, elements }: ThreeRuns): Outputs {
  const named = {
    name: ({ space }: (typeof zones)[number]): string => space.zone.name,
    area: ({ space }: (typeof zones)[number]): number => space.area * space.zone.count,
  };
  const monthly = RUNS.flatMap(
    (name) =>
      [
        [`${name}Heating`, loads[name].heating],
        [`${name}Cooling`, loads[name].cooling],
        [`${name}Lighting`, loads[name].lighting],
      ] as const,
  );
  return {
    loads: { ...Object.fromEntries(monthly), plantHours },
    conditioned: columnsOf(
      zones.filter(({ space }) => space.plant !== "none"),
      {
        ...named,
        class: ({ space }) => CLASSES[space.class].en,
        hours: ({ hours }) => hours,
      },
    ),
    comfort: columnsOf(
      zones.filter(({ comfort }) => comfort.hours > 0),
      {
        ...named,
        share: ({ comfort }) => 1 - (comfort.cold + comfort.hot) / comfort.hours,
        hours: ({ comfort }) => comfort.hours,
        cold: ({ comfort }) => comfort.cold,
        hot: ({ comfort }) => comfort.hot,
      },
    ),
    elements: columnsOf(elements, {
      name: ({ part }) => part.surface.source.name,
      kind: ({ part }) => KINDS[part.kind],
      total: ({ totalR }) => totalR,
      beyond: ({ beyondLayers }) => beyondLayers,
      absorptance: ({ absorptance }) => absorptance,
      u: ({ glazing }) => glazing?.u,
      shgc: ({ glazing }) => glazing?.g,
      kept: ({ glazing }) => glazing?.scale,
    }),
  };
}

export const jv3Runs = run({
  title: {
    en: "The three runs of JV3",
    es: "Las tres simulaciones de JV3",
    pt: "As três simulações de JV3",
  },
  ...SIMULATED,
  weather: true,
  reads: { ...model.reads, zone, heatRecovery, sensibleRatio, ...OCCUPANTS },
  compute(values, { weather, progress }) {
    const typed = model.read(values);
    const doubts = typed.check();
    const project = { ...values, building: typed.building, uses: typed.added.zones };
    const runs = typed.pointing(() => threeRuns(project, weather, progress));
    const remarks = [...new Set([...doubts, ...runs.warnings].map(({ en }) => en))];
    return { ...outputsOf(runs), remarks: { text: remarks }, remarkCount: remarks.length };
  },
});
