// Duffie and Beckman, Solar Engineering of Thermal Processes, 2.9 to 2.13.
import { clamp, refuse, sum } from "../../formula";
import { acosDegrees, cosDegrees as cos, sinDegrees as sin } from "../../physics/angles";
import { erbsSplit } from "../../physics/sky";
import { extraterrestrialIrradiance } from "../../physics/sun";
import { DAYS_IN_MONTH, MONTH_STARTS } from "../calendar";
import type { IRRADIANCES } from "../quantities";
import { dayOfHour, solarHour, sunInHour } from "../sun-path";
import { HOURS_IN_YEAR, type Site, type Weather } from "../weather";
import { dayQuantiles } from "./day-order";
import type { Normals } from "./normals";

/** No month anywhere gets a smaller or a larger share of the sun above the atmosphere. */
const CLEARNESS = { least: 0.1, most: 0.85 };
const DARKEST_DAY = 0.05;

/** The clearness of the day at a quantile, in a month of that mean clearness (Bendt et al., 1981). */
function dailyClearness(monthly: number, quantile: number): number {
  const clearest = Math.max(
    0.6313 + 0.267 * monthly - 11.9 * (monthly - 0.75) ** 8,
    monthly + 0.02,
  );
  const span = clearest - DARKEST_DAY;
  const xi = span / (clearest - monthly);
  const gamma = -1.498 + (1.184 * xi - 27.182 * Math.exp(-1.5 * xi)) / span;
  if (Math.abs(gamma) < 1e-6) return DARKEST_DAY + quantile * span;
  return DARKEST_DAY + Math.log(1 + quantile * Math.expm1(gamma * span)) / gamma;
}

/** How much clearer than its day an hour is (Collares-Pereira and Rabl, 1979). */
function hourlyWeight(site: Site, hour: number): number {
  const declination = 23.45 * sin((360 * (284 + dayOfHour(hour))) / 365);
  const tangents =
    (sin(site.latitude) * sin(declination)) / (cos(site.latitude) * cos(declination));
  const season = sin(acosDegrees(clamp(-tangents, -1, 1)) - 60);
  const hourAngle = 15 * (solarHour(site, hour) + 0.5 - 12);
  return Math.max(0, 0.409 + 0.5016 * season + (0.6609 - 0.4767 * season) * cos(hourAngle));
}

/** Catches a daily figure typed for a monthly one, MJ for kWh, and a latitude of the wrong sign. */
function requirePossible(global: number, above: number, month: number): void {
  const [least, most] = [Math.floor(CLEARNESS.least * above), Math.ceil(CLEARNESS.most * above)];
  if (global >= least && global <= most) return;
  refuse(
    {
      en: `${global} kWh/m² is not possible in this month at this latitude; expected ${least} to ${most}. Check the unit, and the latitude's sign`,
      es: `${global} kWh/m² no es posible en este mes a esta latitud; se espera de ${least} a ${most}. Revise la unidad y el signo de la latitud`,
      pt: `${global} kWh/m² não é possível neste mês a esta latitude; espera-se de ${least} a ${most}. Verifique a unidade e o sinal da latitude`,
    },
    { row: month + 1, column: "global" },
  );
}

function scaleTo(total: number, values: Float64Array): void {
  const factor = total / sum(values);
  values.set(values.map((value) => (value > 0 ? value * factor : 0)));
}

export function sunshineOf({ site, months }: Normals): Pick<Weather, (typeof IRRADIANCES)[number]> {
  const zeniths = new Float64Array(HOURS_IN_YEAR).map((_, hour) => sunInHour(site, hour, 0).zenith);
  const normal = zeniths.map((_, hour) => extraterrestrialIrradiance(dayOfHour(hour)));
  const above = zeniths.map((zenith, hour) => normal[hour] * Math.max(0, cos(zenith)));
  const globalHorizontal = above.map((value, hour) => value && value * hourlyWeight(site, hour));

  months.forEach(({ global }, month) => {
    const [start, end] = MONTH_STARTS.slice(month);
    const available = sum(above.subarray(start, end)) / 1000;
    requirePossible(global, available, month);
    const clearness = clamp(global / available, CLEARNESS.least, CLEARNESS.most);
    dayQuantiles(DAYS_IN_MONTH[month], "clearness").forEach((quantile, day) => {
      const hours = [start + 24 * day, start + 24 * day + 24];
      const total = dailyClearness(clearness, quantile) * sum(above.subarray(...hours));
      scaleTo(total, globalHorizontal.subarray(...hours));
    });
    scaleTo(1000 * global, globalHorizontal.subarray(start, end));
  });

  const parts = Array.from(globalHorizontal, (global, h) =>
    erbsSplit(global, zeniths[h], normal[h]),
  );
  return {
    globalHorizontal,
    directNormal: Float64Array.from(parts, (part) => part.directNormal),
    diffuseHorizontal: Float64Array.from(parts, (part) => part.diffuseHorizontal),
  };
}
