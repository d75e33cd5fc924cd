import type { SimedifResults } from "../../functions/argentina/simedif/mode/simulate";
import { largest, mean, round, smallest, sum } from "../../functions/formula";
import { dateOfHour } from "../../functions/weather/calendar";
import type { Outputs } from "../language";
import { CHARTED, HOURS_CHARTED } from "./hourly";

/** The zones, indicators and elements that the hourly sheets show. */
export type Recorded = Pick<SimedifResults, "zones" | "indicators" | "elements">;

const rounded = (hourly: ArrayLike<number>): number[] =>
  Array.from(hourly, (value) => round(value, 3));

const keyTo = (items: readonly { name: string }[]): string =>
  items.map(({ name }, index) => `${index + 1}: ${name}`).join("; ");

function numbered<T>(
  items: readonly T[],
  keyOf: (n: number) => string,
  hourlyOf: (item: T) => ArrayLike<number>,
): Record<string, number[]> {
  return Object.fromEntries(
    items.map((item, index) => [keyOf(index + 1), rounded(hourlyOf(item))]),
  );
}

export function hourlyOutputs(
  hours: readonly number[],
  outdoors: readonly number[],
  { zones, indicators, elements }: Recorded,
): Outputs {
  const dates = hours.map(dateOfHour);
  const dateColumns = {
    month: dates.map((date) => date.month),
    day: dates.map((date) => date.day),
    hour: dates.map((date) => date.hour),
  };
  const charted = zones.slice(0, CHARTED.length);
  return {
    airKey: keyTo(zones),
    air: {
      ...{ ...dateColumns, outdoors },
      ...numbered(
        zones,
        (n) => `zone${n}`,
        (zone) => zone.air,
      ),
      ...numbered(
        zones,
        (n) => `power${n}`,
        (zone) => zone.auxiliary,
      ),
    },
    facesKey: keyTo(elements),
    faces: {
      ...dateColumns,
      ...numbered(
        elements,
        (n) => `element${n}side1`,
        (element) => element.face1,
      ),
      ...numbered(
        elements,
        (n) => `element${n}side2`,
        (element) => element.face2,
      ),
    },
    irradianceKey: keyTo(indicators),
    irradiance: {
      ...dateColumns,
      ...numbered(
        indicators,
        (n) => `indicator${n}`,
        (indicator) => indicator.irradiance,
      ),
    },
    chartedZones: keyTo(charted),
    week: {
      time: dates
        .slice(0, HOURS_CHARTED)
        .map(({ month, day, hour }) => `${day}/${month}, ${hour} h`),
      outdoors: outdoors.slice(0, HOURS_CHARTED),
      ...numbered(
        charted,
        (n) => `air${n}`,
        (zone) => zone.air.slice(0, HOURS_CHARTED),
      ),
    },
  };
}

export function summaryOutputs({ zones, elements }: SimedifResults): Outputs {
  const heating = zones.map(({ auxiliary }) => auxiliary.map((power) => Math.max(0, power)));
  const cooling = zones.map(({ auxiliary }) => auxiliary.map((power) => Math.max(0, -power)));
  const range = (series: Float64Array[], suffix = ""): Record<string, number[]> => ({
    [`lowest${suffix}`]: series.map(smallest),
    [`mean${suffix}`]: series.map(mean),
    [`highest${suffix}`]: series.map(largest),
  });
  const air = range(zones.map((zone) => zone.air));
  return {
    lowest: smallest(air.lowest),
    highest: largest(air.highest),
    zoneResults: {
      ...{ name: zones.map((zone) => zone.name), ...air },
      heating: heating.map((hourly) => sum(hourly) / 1000),
      cooling: cooling.map((hourly) => sum(hourly) / 1000),
      peakHeating: heating.map(largest),
      peakCooling: cooling.map(largest),
    },
    elementResults: {
      name: elements.map((element) => element.name),
      ...range(
        elements.map((element) => element.face1),
        "1",
      ),
      ...range(
        elements.map((element) => element.face2),
        "2",
      ),
    },
  };
}
