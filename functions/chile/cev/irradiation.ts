import {
  flag,
  formula,
  fraction,
  quantity,
  refuse,
  sum,
  type Step,
  type ValuesOf,
} from "../../formula";
import { cosDegrees as cos, sinDegrees as sin } from "../../physics/angles";
import * as arg from "./arguments";
import { MANUAL, PBTD } from "./source";
import { CLIMATES } from "./tables/climates";
import type { Comuna } from "./tables/comunas";
import { IRRADIATION } from "./tables/irradiation";
import { FIRST_SOLAR_HOUR, SOLAR_DAYS } from "./tables/solar-days";

export const SITE = { comuna: arg.comuna, zone: arg.zone };
export const PLANE = { tilt: arg.tilt, azimuth: arg.azimuth };
type Plane = ValuesOf<typeof SITE & typeof PLANE>;

export const LOWEST_SUN = cos(85);
const ALBEDO = 0.2;

export const DEPARTURES = {
  en: "Unlike PBTD v2.2, the beam ratio is bounded with the sun under 5°, and zones H, I and Calama take their own diffuse profile.",
  es: "A diferencia de la PBTD v2.2, la razón directa se acota con el sol bajo 5°, y las zonas H, I y Calama toman su propio perfil difuso.",
};

export function horizontalIrradiation({ name }: Comuna): readonly number[] {
  return (
    IRRADIATION[name] ??
    refuse(
      { en: `${name} has no irradiation data`, es: `${name} no tiene datos de radiación` },
      "comuna",
    )
  );
}

/** What the plane gets for each unit on the horizontal, in a month counted from 0. */
function tiltRatio({ zone, tilt, azimuth }: Plane, month: number): number {
  const { latitude } = CLIMATES[zone];
  const { day, beam, diffuse } = SOLAR_DAYS[zone][month];
  const declination = 23.45 * sin((360 * (284 + day)) / 365);
  return sum(beam, (direct, index) => {
    const angle = 15 * (FIRST_SOLAR_HOUR + index - 12);
    const up = sin(latitude) * sin(declination) + cos(latitude) * cos(declination) * cos(angle);
    const north = cos(latitude) * sin(declination) - sin(latitude) * cos(declination) * cos(angle);
    const east = -cos(declination) * sin(angle);
    const incidence = up * cos(tilt) + sin(tilt) * (north * cos(azimuth) + east * sin(azimuth));
    const beamRatio = up > 0 && incidence > 0 ? incidence / Math.max(up, LOWEST_SUN) : 0;
    const skyView = (1 + cos(tilt)) / 2;
    return (
      direct * beamRatio +
      diffuse[index] * skyView +
      ALBEDO * (direct + diffuse[index]) * (1 - skyView)
    );
  });
}

/** kWh/m² on the plane, unshaded, in a month counted from 0. */
export function irradiationIn(plane: Plane, month: number, step: Step): number {
  const [H, T] = [horizontalIrradiation(plane.comuna)[month], tiltRatio(plane, month)];
  return step(`HT${month + 1} = H·T`, H * T, "kWh/m²", { where: { H, T } });
}

function yearlyIrradiation(plane: Plane, step: Step): number {
  step.note(DEPARTURES);
  return step(
    "HT = Σ HTm",
    sum(SOLAR_DAYS[plane.zone], (_, month) => irradiationIn(plane, month, step)),
    "kWh/m²",
  );
}

export const tiltedIrradiation = formula({
  id: "CL.CEV_TILTED_IRRADIATION",
  summary: {
    en: "Sun on a tilted plane, in a year or a month",
    es: "Radiación sobre un plano inclinado, en un año o un mes",
  },
  notes: DEPARTURES,
  source: PBTD.clause("03, R6 and R7"),
  args: { ...SITE, ...PLANE, month: arg.month.optional() },
  unit: "kWh/m²",
  example: ["Santiago", "D", 30, 0],
  compute: ({ month, ...plane }, step) =>
    month === undefined ? yearlyIrradiation(plane, step) : irradiationIn(plane, month - 1, step),
});

export const pvYield = formula({
  id: "CL.CEV_PV_YIELD",
  summary: {
    en: "Yearly yield of a photovoltaic array",
    es: "Generación anual de un sistema fotovoltaico",
  },
  notes: DEPARTURES,
  source: PBTD.clause("03"),
  args: {
    ...SITE,
    peak: quantity({
      label: { en: "Peak power", es: "Potencia pico" },
      symbol: "P",
      unit: "W",
      min: 0,
    }),
    ...PLANE,
    shading: arg.shading.default(1),
    inverter: fraction({
      label: { en: "Inverter efficiency", es: "Eficiencia del inversor" },
      symbol: "ηi",
      above: 0,
    }).default(0.92),
    onGrid: flag({ label: { en: "On the grid", es: "Conectado a la red" } }).default(true),
  },
  unit: "kWh",
  example: ["Santiago", "D", 1000, 30, 0],
  compute({ peak, shading, inverter, onGrid, ...plane }, step) {
    const sun = yearlyIrradiation(plane, step);
    const used = step("Fr", onGrid ? 1 : 0.5);
    return step(
      "E = FCO·HT·P/1000·ηi·Fr",
      ((shading * sun * peak) / 1000) * inverter * used,
      "kWh",
    );
  },
});

export const shadingFactor = formula({
  id: "CL.CEV_SHADING_FACTOR",
  summary: {
    en: "Shading factor of collectors or panels",
    es: "Factor de corrección por obstrucción de colectores o paneles",
  },
  source: MANUAL.clause("equations 9 and 12"),
  args: {
    lost: fraction({
      label: { en: "Share of the sun lost", es: "Pérdida por sombras" },
      symbol: "PS",
    }),
  },
  unit: "",
  example: [0.12],
  compute: ({ lost }, step) => step("FCO = 1 − PS", 1 - lost),
});
