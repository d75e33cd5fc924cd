import { largest, sum, type Text } from "../../formula";
import { cosDegrees } from "../../physics/angles";
import { erbsSplit } from "../../physics/sky";
import { extraterrestrialIrradiance } from "../../physics/sun";
import type { Observations } from "../formats/format";
import { IRRADIANCES } from "../quantities";
import { dayOfHour, sunInHour } from "../sun-path";
import { closureWarning, componentSum, findSunTime, normalBeam } from "./closure";
import type { Radiation, SunTime } from "./closure";
import { fillMissing, type Draft } from "./draft";
import { closeGaps } from "./gaps";

/** The sun moves at most 7.5° in half an hour, so from here down it is dark for the whole hour. */
const DARK_ZENITH = 98;
/** Of the year's global radiation. */
const MOST_IN_THE_DARK = 0.01;
/** The brightest hour of any real year has between these shares of the sun above the atmosphere. */
const BRIGHTEST = { least: 0.5, most: 1.1 };

const FROM_THE_OTHERS = {
  en: "computed from the other two components",
  es: "se calculó con las otras dos componentes",
  pt: "calculou-se com as outras duas componentes",
};

/** The year's highest global irradiance, as a share of the highest above the atmosphere. */
function brightestShare({ site, series }: Draft): number {
  const above = Array.from(series.globalHorizontal, (_, hour) => {
    const { zenith } = sunInHour(site, hour, 0);
    return extraterrestrialIrradiance(dayOfHour(hour)) * cosDegrees(zenith);
  });
  return largest(series.globalHorizontal.filter((value) => value >= 0)) / largest(above);
}

/** Files with several records an hour give either each record's mean, or its energy. */
function addUpEnergies(draft: Draft, recordsPerHour: number): void {
  if (recordsPerHour === 1) return;
  const share = brightestShare(draft);
  if (!(share > 0 && share < BRIGHTEST.least && share * recordsPerHour < BRIGHTEST.most)) return;
  for (const name of IRRADIANCES) {
    draft.series[name].set(draft.series[name].map((value) => value * recordsPerHour));
  }
  draft.repairs.push({
    en: "The records' radiation is too low to be W/m², so it was read as Wh/m² and added up over each hour.",
    es: "La radiación de los registros es demasiado baja para ser W/m²; se leyó como Wh/m² y se sumó en cada hora.",
    pt: "A radiação dos registos é baixa demais para ser W/m²; foi lida como Wh/m² e somada em cada hora.",
  });
}

function fillComponents(draft: Draft, radiation: Radiation, zeniths: Float64Array): void {
  const { globalHorizontal: global, directNormal, diffuseHorizontal: diffuse } = draft.series;
  for (const name of IRRADIANCES) {
    fillMissing(draft, name, (hour) => (zeniths[hour] > DARK_ZENITH ? 0 : NaN), {
      en: "set to 0 at night",
      es: "se tomó 0 de noche",
      pt: "tomou-se 0 de noite",
    });
  }
  fillMissing(draft, "globalHorizontal", (hour) => componentSum(radiation, hour), FROM_THE_OTHERS);
  closeGaps(draft, "globalHorizontal");

  const diffuseLeft = (hour: number): number =>
    Math.max(0, global[hour] - directNormal[hour] * Math.max(0, cosDegrees(zeniths[hour])));
  fillMissing(draft, "diffuseHorizontal", diffuseLeft, FROM_THE_OTHERS);
  const diffusePart = (hour: number): number =>
    erbsSplit(global[hour], zeniths[hour], extraterrestrialIrradiance(dayOfHour(hour)))
      .diffuseHorizontal;
  fillMissing(draft, "diffuseHorizontal", diffusePart, {
    en: "estimated from the global by Erbs's model",
    es: "se estimó con la global según el modelo de Erbs",
    pt: "estimou-se com a global segundo o modelo de Erbs",
  });
  const beamLeft = (hour: number): number =>
    normalBeam(global[hour] - diffuse[hour], zeniths[hour], hour);
  fillMissing(draft, "directNormal", beamLeft, FROM_THE_OTHERS);
}

function shiftNotice({ shift, closes }: SunTime): Text | undefined {
  if (shift === 0) return undefined;
  const signed = `${shift > 0 ? "+" : ""}${shift} h`;
  if (!closes) {
    return {
      en: `The radiation fits the sun best at ${signed} from mid-hour, but too loosely to use that. Check the file's time zone.`,
      es: `La radiación se ajusta mejor al sol a ${signed} de la mitad de la hora, pero no lo bastante para usarlo. Revise el huso horario del archivo.`,
      pt: `A radiação ajusta-se melhor ao sol a ${signed} do meio da hora, mas não o bastante para o usar. Verifique o fuso horário do ficheiro.`,
    };
  }
  return {
    en: `The radiation agrees with the sun at ${signed} from mid-hour, so the sun is taken then.`,
    es: `La radiación concuerda con el sol a ${signed} de la mitad de la hora; el sol se toma en ese instante.`,
    pt: `A radiação concorda com o sol a ${signed} do meio da hora; o sol é tomado nesse instante.`,
  };
}

function darknessWarning(global: Float64Array, zeniths: Float64Array): Text | undefined {
  const share =
    sum(global, (value, hour) => (zeniths[hour] > DARK_ZENITH ? value : 0)) / sum(global);
  if (!(share > MOST_IN_THE_DARK)) return undefined;
  const percent = Math.round(100 * share);
  return {
    en: `${percent} % of the radiation falls at night. Check the file's latitude, longitude and time zone.`,
    es: `El ${percent} % de la radiación cae de noche. Revise la latitud, la longitud y el huso horario del archivo.`,
    pt: `${percent} % da radiação cai de noite. Verifique a latitude, a longitude e o fuso horário do ficheiro.`,
  };
}

function dimnessWarning(draft: Draft): Text | undefined {
  if (brightestShare(draft) >= BRIGHTEST.least) return undefined;
  const peak = Math.round(largest(draft.series.globalHorizontal));
  return {
    en: `Global horizontal: it never exceeds ${peak} W/m², which is too low for this site. Check its units.`,
    es: `Global horizontal: nunca supera ${peak} W/m², demasiado poco para este lugar. Revise sus unidades.`,
    pt: `Global horizontal: nunca excede ${peak} W/m², muito pouco para este local. Verifique as unidades.`,
  };
}

/** Completes the three irradiances, lists what is doubtful, and returns the sun's time shift. */
export function completeRadiation(draft: Draft, observations: Observations): number {
  const { site, series } = draft;
  const { recordsPerHour, sunTimeShift: shift } = observations;
  addUpEnergies(draft, recordsPerHour);
  const found = findSunTime({ site, ...series });
  const sunTime = found.closes || shift === undefined ? found : { shift, closes: true };
  const sunTimeShift = sunTime.closes ? sunTime.shift : 0;
  const radiation = { site, sunTimeShift, ...series };
  const zeniths = series.globalHorizontal.map((_, h) => sunInHour(site, h, sunTimeShift).zenith);
  fillComponents(draft, radiation, zeniths);

  const remarks = [
    shiftNotice(sunTime),
    darknessWarning(series.globalHorizontal, zeniths),
    dimnessWarning(draft),
    closureWarning(radiation),
  ];
  draft.repairs.push(...remarks.filter((remark) => remark !== undefined));
  return sunTimeShift;
}
