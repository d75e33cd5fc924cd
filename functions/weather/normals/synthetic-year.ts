import { refuse } from "../../formula";
import { pressureAtAltitude } from "../../physics/moist-air";
import { dateOfHour } from "../calendar";
import { HALF_COVERED, skyInfraredOf, turningWind } from "../repair/air";
import type { Weather } from "../weather";
import { airOf } from "./air";
import type { Normals } from "./normals";
import { sunshineOf } from "./sunshine";

const SYNTHETIC = {
  en: "A synthetic year, made from monthly normals: not measured, and not an official file. Do not size plant from it.",
  es: "Año sintético, generado con normales mensuales: no es medido ni es un archivo oficial. No dimensione equipos con él.",
  pt: "Ano sintético, gerado com normais mensais: não é medido nem é um ficheiro oficial. Não dimensione equipamentos com ele.",
};

const ASSUMED = {
  en: "The sky is half covered, and the wind holds its monthly mean speed with no prevailing direction.",
  es: "El cielo está medio cubierto, y el viento mantiene su velocidad media mensual sin dirección dominante.",
  pt: "O céu está meio encoberto, e o vento mantém a velocidade média mensal sem direção dominante.",
};

/** A year of hours that has these monthly normals. The same normals always give the same year. */
export function syntheticYear(normals: Normals): Weather {
  const { site, origin, months } = normals;
  if (months.length !== 12) {
    refuse({
      en: `has ${months.length} months; expected 12`,
      es: `tiene ${months.length} meses; se esperan 12`,
      pt: `tem ${months.length} meses; esperam-se 12`,
    });
  }
  const { temperature, dewPoint } = airOf(normals);
  const hourly = (value: (hour: number) => number): Float64Array =>
    temperature.map((_, hour) => value(hour));
  return {
    ...sunshineOf(normals),
    ...{ temperature, dewPoint },
    pressure: temperature.slice().fill(Math.round(pressureAtAltitude(site.elevation))),
    skyInfrared: hourly((hour) => skyInfraredOf(temperature[hour], dewPoint[hour], HALF_COVERED)),
    windSpeed: hourly((hour) => months[dateOfHour(hour).month - 1].wind),
    windDirection: hourly(turningWind),
    ...{ site, origin, synthetic: true, sunTimeShift: 0, repairs: [SYNTHETIC, ASSUMED] },
  };
}
