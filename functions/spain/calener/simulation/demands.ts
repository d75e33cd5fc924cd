import { sum } from "../../../formula";
import { simulate, type Results, type SimulationOptions } from "../../../simulation";
import { MONTH_STARTS } from "../../../weather/calendar";
import { inClockTime } from "../../../weather/clock-time";
import type { Weather } from "../../../weather/weather";
import { countedMonth } from "../profiles";
import { underStandardConditions } from "./conditions";
import { isHabitable, survey, type Project } from "./project";

export type { Opening, Project, Space } from "./project";
export { referenceBuilding, type ReferenceProject } from "./reference-building";

/** Sensible demands in kWh per m² of habitable floor. The twelve months add up to the year. */
export interface Demand {
  readonly heating: number;
  readonly cooling: number;
  readonly monthly: Readonly<Record<"heating" | "cooling", readonly number[]>>;
  /** m², with every copy of a zone. 0 for a non-habitable zone, whose demands are 0 too. */
  readonly floorArea: number;
}

export interface Demands extends Demand {
  /** In the order of the building's zones. */
  readonly zones: readonly Demand[];
  /** The engine's own results: hours, heat balance and warnings, with no month dropped. */
  readonly results: Results;
}

export interface DemandOptions extends Pick<SimulationOptions, "progress"> {
  /**
   * Leaves out a zone's months of at most 1.2 kWh/m² of heating or 1.5 of cooling, as the conditions
   * of 2009 do (4.7.6). On unless told; HULC counts every month.
   */
  readonly dropSmallMonths?: boolean;
}

function demandOf(
  floorArea: number,
  inMonth: (service: "heating" | "cooling", month: number) => number,
): Demand {
  const [heating, cooling] = (["heating", "cooling"] as const).map((service) =>
    Array.from({ length: 12 }, (_, month) => (floorArea > 0 ? inMonth(service, month) : 0)),
  );
  return { floorArea, heating: sum(heating), cooling: sum(cooling), monthly: { heating, cooling } };
}

/**
 * A building's heating and cooling demand under the standard conditions of LIDER and CALENER: the
 * profiles, blinds, summer night air, furniture, optics and surface coefficients. The weather is
 * moved to clock time unless it already is.
 *
 * ```ts
 * const project = { building, spaces: [{ profile: "residential" }], airChanges: 0.63 };
 * const { heating, cooling, monthly } = standardDemands(project, builtInYear("CTE D3"));
 * const reference = standardDemands(referenceBuilding(project, "D3"), builtInYear("CTE D3"));
 * ```
 */
export function standardDemands(
  project: Project,
  weather: Weather,
  { dropSmallMonths = true, progress }: DemandOptions = {},
): Demands {
  const [year, surveyed] = [inClockTime(weather), survey(project)];
  const results = simulate(underStandardConditions(project, year, surveyed), year, { progress });
  const zones = results.zones.map(({ hourly, count }, i) => {
    const area = isHabitable(project.spaces[i]) ? surveyed.areas[i] : 0;
    return demandOf(area * count, (service, month) => {
      const demand =
        sum(hourly[service].subarray(MONTH_STARTS[month], MONTH_STARTS[month + 1])) / 1000 / area;
      return dropSmallMonths ? countedMonth(demand, service) : demand;
    });
  });
  const floorArea = sum(zones, (zone) => zone.floorArea);
  const whole = demandOf(
    floorArea,
    (service, month) =>
      sum(zones, (zone) => zone.floorArea * zone.monthly[service][month]) / floorArea,
  );
  return { ...whole, zones, results };
}
