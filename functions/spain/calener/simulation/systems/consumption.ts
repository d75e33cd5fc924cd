import { sum } from "../../../../formula";
import type { Results } from "../../../../simulation";
import { HOURS_IN_YEAR, type Weather } from "../../../../weather/weather";
import type { Fuel } from "../../../arguments";
import { REFERENCE_EFFICIENCY } from "../../reference";
import type { Space } from "../project";
import { profileAt, yearOf } from "../year";
import { drawOf, standardHotWater, type WaterUse } from "./hot-water";
import { OutdoorAir, type ZoneHours } from "./hours";
import type { Layout } from "./layout";
import { Operation, type Service, type Use } from "./operation";

export interface Consumption {
  /** By unit and service. What no system met is charged to a stand-in, which has no name. */
  readonly uses: readonly Use[];
  readonly unmet: Readonly<Record<Service, { readonly energy: number; readonly hours: number }>>;
  /** kWh a year at the taps, and the part of it that the sun gives. */
  readonly hotWater: number;
  readonly solarHotWater: number;
}

/** CTE DB-HE (2022) for dwellings. For other buildings the sources name none, so the reference's plant serves. */
const STAND_INS: Record<
  "dwelling" | "other",
  Record<Service, readonly [Fuel, efficiency: number]>
> = {
  dwelling: { heating: ["gas", 0.92], cooling: ["electricity", 2.6], hotWater: ["gas", 0.92] },
  other: {
    heating: ["oil", REFERENCE_EFFICIENCY.heating],
    cooling: ["electricity", REFERENCE_EFFICIENCY.cooling],
    hotWater: ["electricity", REFERENCE_EFFICIENCY.dhw],
  },
};

/** kJ/kgK, as the engine has it. */
const AIR_HEAT = 1.006;
/** kW below which a load is rounding. */
const NOISE = 1e-6;

function added(
  series: readonly Float64Array[],
  weightOf: (index: number) => number = () => 1,
): Float64Array {
  const total = new Float64Array(HOURS_IN_YEAR);
  series.forEach((values, index) => {
    const weight = weightOf(index);
    for (let hour = 0; hour < HOURS_IN_YEAR; hour++) total[hour] += weight * values[hour];
  });
  return total;
}

const inKilowatts = (watts: Float64Array): Float64Array => added([watts], () => 1e-3);

export interface Operating {
  readonly results: Pick<Results, "zones">;
  readonly spaces: readonly Space[];
  /** In clock time. */
  readonly weather: Weather;
  readonly airDensity: number;
  readonly water: WaterUse;
}

/** Runs the systems, in their order, on the zones' hourly loads. */
export function consumptionOf(
  layout: Layout,
  { results, spaces, weather, airDensity, water }: Operating,
): Consumption {
  const zones = results.zones.map(({ hourly }, i): ZoneHours => {
    const { profile } = spaces[i];
    return {
      ...{ air: hourly.air, humidity: hourly.humidity },
      heating: inKilowatts(hourly.heating),
      cooling: inKilowatts(hourly.cooling),
      ventilating: profile === "uninhabited" ? () => 0 : profileAt(profile, "ventilation"),
    };
  });
  const outdoors = new OutdoorAir(weather, (airDensity * AIR_HEAT) / 3600);
  const draws = layout.hotWater.map(({ source, system }) => ({
    system,
    draw: drawOf(source, water),
  }));
  const listed = sum(draws, ({ draw }) => sum(draw));
  // Dwellings that no row covers still use hot water.
  const unlisted = layout.hotWater.some(({ source }) => source.litres !== undefined)
    ? 0
    : Math.max(0, standardHotWater(water) - listed);
  const share = profileAt("residential", "dhw");
  const unmetWater = [
    ...draws.filter(({ system }) => !system).map(({ draw }) => draw),
    yearOf((hour) => (unlisted / 365) * share(hour)),
  ];

  const uses = layout.systems.flatMap((system) => {
    const own = draws.filter((each) => each.system === system).map(({ draw }) => draw);
    const operation = new Operation(system, zones, outdoors);
    if (own.length > 0) unmetWater.push(operation.unmetWater);
    return operation.run(own.length > 0 ? added(own) : undefined);
  });

  function leftOf(service: Service): Consumption["unmet"][Service] {
    const loads =
      service === "hotWater"
        ? added(unmetWater)
        : added(
            zones.map((zone) => zone[service]),
            (i) => results.zones[i].count,
          );
    const unmet = loads.filter((load) => load > NOISE);
    return { energy: sum(unmet), hours: unmet.length };
  }
  const unmet = {
    heating: leftOf("heating"),
    cooling: leftOf("cooling"),
    hotWater: leftOf("hotWater"),
  };
  const standIns = (Object.keys(unmet) as Service[]).map((service): Use => {
    const [fuel, efficiency] = STAND_INS[water.type === "other" ? "other" : "dwelling"][service];
    const { energy } = unmet[service];
    return { name: "", service, fuel, output: energy, latent: 0, input: energy / efficiency };
  });
  return {
    uses: [...uses, ...standIns.filter(({ input }) => input > 0)],
    unmet,
    hotWater: listed + unlisted,
    solarHotWater: sum(draws, ({ system, draw }) => (system?.source.solarShare ?? 0) * sum(draw)),
  };
}
