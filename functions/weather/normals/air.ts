// Erbs, Klein and Beckman (1983), "Estimation of degree-days and ambient temperature bin data".
import { mean, refuse, sum } from "../../formula";
import { DAYS_IN_MONTH, MONTH_STARTS } from "../calendar";
import { solarHour } from "../sun-path";
import { HOURS_IN_YEAR, type Weather } from "../weather";
import { dayQuantiles } from "./day-order";
import { standardDeviation, type MonthNormals, type Normals } from "./normals";

/** Amplitude, as a share of the daily range, and phase. */
const HARMONICS = [
  [0.4632, 3.805],
  [0.0984, 0.36],
  [0.0168, 0.822],
  [0.0138, 3.513],
];
/** The standard deviation of a logistic distribution of scale 1. */
const LOGISTIC_DEVIATION = 1.814;
const DEW_POINT_PASSES = 20;

function dailySwing(solarTime: number): number {
  const angle = (2 * Math.PI * (solarTime - 1)) / 24;
  return sum(HARMONICS, ([size, phase], index) => size * Math.cos((index + 1) * angle - phase));
}

const SWINGS = Array.from({ length: 24 }, (_, hour) => dailySwing(hour));
/** The harmonics span 2 % more than the range that they are given, which is taken out again. */
const SPAN = Math.max(...SWINGS) - Math.min(...SWINGS);

/** Each day's mean less the month's, K. */
function departures({ temperature, spread }: MonthNormals, days: number, yearly: number): number[] {
  const betweenYears = Math.max(0, 1.45 - 0.029 * temperature + 0.0664 * yearly);
  const scale =
    spread === undefined ? (betweenYears * Math.sqrt(days)) / 3.396 : spread / LOGISTIC_DEVIATION;
  return dayQuantiles(days, "temperature").map((share) => scale * Math.log(share / (1 - share)));
}

function requireUnsaturated({ temperature, dewPoint }: MonthNormals, month: number): void {
  if (dewPoint <= temperature) return;
  refuse(
    {
      en: `the dew point, ${dewPoint} °C, is above the mean temperature, ${temperature} °C`,
      es: `el punto de rocío, ${dewPoint} °C, supera la temperatura media, ${temperature} °C`,
      pt: `o ponto de orvalho, ${dewPoint} °C, excede a temperatura média, ${temperature} °C`,
    },
    { row: month + 1, column: "dewPoint" },
  );
}

export function airOf({ site, months }: Normals): Pick<Weather, "temperature" | "dewPoint"> {
  const temperature = new Float64Array(HOURS_IN_YEAR);
  const dewPoint = new Float64Array(HOURS_IN_YEAR);
  const yearly = standardDeviation(months.map((month) => month.temperature));
  months.forEach((normal, month) => {
    requireUnsaturated(normal, month);
    const [start, end] = MONTH_STARTS.slice(month);
    const daily = departures(normal, DAYS_IN_MONTH[month], yearly);
    const departure = (hour: number): number => daily[Math.floor(hour / 24)];
    const dry = temperature.subarray(start, end).map((_, hour) => {
      const swing = dailySwing(solarHour(site, start + hour) + 1);
      return normal.temperature + departure(hour) + (normal.range * swing) / SPAN;
    });
    // Saturation at night lowers the mean, so the other hours make up for it.
    const dewAbout = (level: number): Float64Array =>
      dry.map((limit, hour) => Math.min(limit, level + departure(hour)));
    let level = normal.dewPoint;
    for (let pass = 0; pass < DEW_POINT_PASSES; pass++) {
      level += normal.dewPoint - mean(dewAbout(level));
    }
    temperature.set(dry, start);
    dewPoint.set(dewAbout(level), start);
  });
  return { temperature, dewPoint };
}
