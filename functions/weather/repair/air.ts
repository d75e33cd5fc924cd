import { clamp, largest, mean, smallest } from "../../formula";
import {
  dewPoint as dewPointAt,
  pressureAtAltitude,
  saturationPressure,
  ZERO_CELSIUS,
} from "../../physics/moist-air";
import { POSSIBLE } from "../quantities";
import { fillMissing, listRepair, type Draft } from "./draft";
import { closeGaps, interpolateShortGaps } from "./gaps";

export const STEFAN_BOLTZMANN = 5.670374419e-8;
export const HALF_COVERED = 5;

/** How far a year's mean pressure can lie from the standard atmosphere's, as a share of it. */
const PRESSURE_SPREAD = 0.04;
const PLACEHOLDER_SPREAD = 0.005;

const isConstant = (values: Float64Array): boolean => largest(values) === smallest(values);

export function completeDewPoint(draft: Draft): void {
  const { temperature, dewPoint, relativeHumidity } = draft.series;
  const fromHumidity = (hour: number): number => {
    const pressure = (relativeHumidity[hour] / 100) * saturationPressure(temperature[hour]);
    if (Number.isNaN(pressure)) return NaN;
    return clamp(dewPointAt(pressure), POSSIBLE.dewPoint[0], temperature[hour]);
  };
  fillMissing(draft, "dewPoint", fromHumidity, {
    en: "computed from the relative humidity",
    es: "se calculó con la humedad relativa",
    pt: "calculou-se com a humidade relativa",
  });
  closeGaps(draft, "dewPoint");

  const supersaturated = [...dewPoint.keys()].filter((hour) => dewPoint[hour] > temperature[hour]);
  for (const hour of supersaturated) dewPoint[hour] = temperature[hour];
  listRepair(draft, "dewPoint", supersaturated, {
    en: "above the dry bulb, so lowered to it",
    es: "superaba el bulbo seco; se igualó a él",
    pt: "excedia o bolbo seco; igualou-se a ele",
  });
}

export function completePressure(draft: Draft): void {
  const { pressure } = draft.series;
  const { elevation } = draft.site;
  const standard = Math.max(Math.round(pressureAtAltitude(elevation)), POSSIBLE.pressure[0]);
  interpolateShortGaps(draft, "pressure");
  fillMissing(draft, "pressure", () => standard, {
    en: `set to ${standard} Pa from the elevation`,
    es: `se tomó ${standard} Pa según la altitud`,
    pt: `tomou-se ${standard} Pa segundo a altitude`,
  });

  const given = Math.round(mean(pressure));
  const departure = Math.abs(given / standard - 1);
  if (isConstant(pressure) && departure > PLACEHOLDER_SPREAD) {
    pressure.fill(standard);
    draft.repairs.push({
      en: `Pressure: ${given} Pa all year is a placeholder at ${elevation} m, so ${standard} Pa is used.`,
      es: `Presión: ${given} Pa todo el año es un valor de relleno a ${elevation} m; se usa ${standard} Pa.`,
      pt: `Pressão: ${given} Pa todo o ano é um valor de preenchimento a ${elevation} m; usa-se ${standard} Pa.`,
    });
  } else if (departure > PRESSURE_SPREAD) {
    draft.repairs.push({
      en: `Pressure: its mean is ${given} Pa, but ${standard} Pa is usual at ${elevation} m. It was kept; check both.`,
      es: `Presión: su media es ${given} Pa, pero lo normal a ${elevation} m es ${standard} Pa. Se mantiene; revise ambas.`,
      pt: `Pressão: a média é ${given} Pa, mas o normal a ${elevation} m é ${standard} Pa. Manteve-se; verifique ambas.`,
    });
  }
}

/** With no direction known, each day's turns by the golden angle, so that no façade is favoured. */
export const turningWind = (hour: number): number => (137.5 * Math.floor(hour / 24)) % 360;

export function completeWind(draft: Draft): void {
  const { windSpeed, windDirection } = draft.series;
  closeGaps(draft, "windSpeed");
  if (windDirection.every(Number.isNaN)) {
    fillMissing(draft, "windDirection", turningWind, {
      en: "turned from day to day, with none prevailing",
      es: "se gira de un día a otro, sin ninguna dominante",
      pt: "roda de dia para dia, sem nenhuma dominante",
    });
  }
  fillMissing(draft, "windDirection", (hour) => (windSpeed[hour] === 0 ? 0 : NaN), {
    en: "set to 0 in calm air",
    es: "se tomó 0 con el aire en calma",
    pt: "tomou-se 0 com o ar calmo",
  });
  closeGaps(draft, "windDirection");
  if (!isConstant(windSpeed)) return;
  draft.repairs.push({
    en: `Wind speed: ${windSpeed[0]} m/s all year is a placeholder. It was kept; results that depend on the wind are doubtful.`,
    es: `Velocidad del viento: ${windSpeed[0]} m/s todo el año es un valor de relleno. Se mantiene; los resultados que dependen del viento son dudosos.`,
    pt: `Velocidade do vento: ${windSpeed[0]} m/s todo o ano é um valor de preenchimento. Manteve-se; os resultados que dependem do vento são duvidosos.`,
  });
}

/** W/m² on the horizontal, by Clark and Allen's emissivity with Walton's factor for tenths of cloud. */
export function skyInfraredOf(temperature: number, dewPoint: number, cover: number): number {
  const clear = 0.787 + 0.764 * Math.log((dewPoint + ZERO_CELSIUS) / ZERO_CELSIUS);
  const clouds = 1 + 0.0224 * cover - 0.0035 * cover ** 2 + 0.00028 * cover ** 3;
  return clear * clouds * STEFAN_BOLTZMANN * (temperature + ZERO_CELSIUS) ** 4;
}

export function completeInfrared(draft: Draft): void {
  const { temperature, dewPoint, skyCover } = draft.series;
  const under = (cover: number, hour: number): number =>
    skyInfraredOf(temperature[hour], dewPoint[hour], cover);
  fillMissing(draft, "skyInfrared", (hour) => under(skyCover[hour], hour), {
    en: "computed from the temperature, dew point and sky cover",
    es: "se calculó con la temperatura, el punto de rocío y la nubosidad",
    pt: "calculou-se com a temperatura, o ponto de orvalho e a nebulosidade",
  });
  interpolateShortGaps(draft, "skyInfrared");
  fillMissing(draft, "skyInfrared", (hour) => under(HALF_COVERED, hour), {
    en: "computed for a half-covered sky, as the sky cover is missing too",
    es: "se calculó para un cielo medio cubierto, pues también falta la nubosidad",
    pt: "calculou-se para um céu meio encoberto, pois também falta a nebulosidade",
  });
}
