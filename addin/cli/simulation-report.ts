import { round, sum } from "../../functions/formula";
import { BALANCE_TERMS, type Loads, type Results } from "../../functions/simulation";
import { reportedQuantities } from "../../functions/simulation/bestest/quantities";
import { inColumns } from "./print";

const megawattHours = (kilowattHours: number): number => kilowattHours / 1000;

/** Never "-0.0". */
export const fixed = (value: number, decimals: number): string =>
  (round(value, decimals) + 0).toFixed(decimals);

/** "annual_heating" as "Annual heating". */
export const inWords = (key: string): string =>
  key[0].toUpperCase() + key.slice(1).replaceAll("_", " ");

function loadsAsJson(loads: Loads): object {
  const byTerm = (value: (months: readonly number[]) => unknown): object =>
    Object.fromEntries(BALANCE_TERMS.map((term) => [term, value(loads.balance[term])]));
  return {
    annual_heating: megawattHours(loads.heating),
    annual_cooling: megawattHours(loads.cooling),
    annual_humidifying: megawattHours(loads.humidifying),
    annual_dehumidifying: megawattHours(loads.dehumidifying),
    peak_heating: loads.peakHeating,
    peak_cooling: loads.peakCooling,
    floor_area: loads.floorArea,
    balance: byTerm((months) => megawattHours(sum(months))),
    monthly_balance: byTerm((months) => months.map(megawattHours)),
  };
}

/** In the units of ASHRAE 140 throughout: MWh, kW, °C and kWh/m². */
export const simulationAsJson = (results: Results): object => ({
  ...reportedQuantities(results),
  ...loadsAsJson(results),
  imbalance: results.imbalance,
  zones: results.zones.map((zone) => ({
    name: zone.name,
    count: zone.count,
    max_temperature: zone.temperature.max,
    min_temperature: zone.temperature.min,
    mean_temperature: zone.temperature.mean,
    occupied_hours: zone.comfort.occupied,
    cold_hours: zone.comfort.cold,
    hot_hours: zone.comfort.hot,
    ...loadsAsJson(zone),
  })),
});

/** A table whose first column is words, and whose others are figures, set to the right. */
function figuresTable(rows: readonly (readonly string[])[]): string[] {
  const widths = rows[0].map((_, at) => Math.max(...rows.map((row) => row[at].length)));
  return inColumns(rows.map((row) => row.map((text, at) => text.padStart(at && widths[at]))));
}

export function simulationAsText(results: Results): string[] {
  const { zones, balance, humidifying, dehumidifying, imbalance } = results;
  const loads = ({ heating, cooling, peakHeating, peakCooling }: Loads): string[] => [
    ...[heating, cooling].map((energy) => fixed(energy, 0)),
    ...[peakHeating, peakCooling].map((power) => fixed(power, 2)),
  ];
  const latent = `Humidifying ${fixed(humidifying, 0)} kWh, dehumidifying ${fixed(dehumidifying, 0)} kWh`;
  const terms = BALANCE_TERMS.filter((term) => balance[term].some((month) => month !== 0));
  return [
    ...figuresTable([
      ["Zone", "Heating", "Cooling", "Peak heating", "Peak cooling", "Min", "Mean", "Max"],
      ["", "kWh", "kWh", "kW", "kW", "°C", "°C", "°C"],
      ...zones.map((zone) => {
        const { name, count, temperature } = zone;
        return [
          count === 1 ? name : `${name} (each of ${count})`,
          ...loads(zone),
          ...[temperature.min, temperature.mean, temperature.max].map((each) => fixed(each, 1)),
        ];
      }),
      ["Building", ...loads(results), "", "", ""],
    ]),
    ...(humidifying + dehumidifying > 0 ? ["", latent] : []),
    "",
    ...figuresTable([
      ["Heat balance", "kWh"],
      ...terms.map((term) => [inWords(term), fixed(sum(balance[term]), 0)]),
    ]),
    "",
    `A loss is negative. The balance closes within ${fixed(100 * imbalance, 4)} %.`,
  ];
}
