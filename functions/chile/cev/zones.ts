import { atMost, formula, keyword, refuse, type Step, type ValuesOf } from "../../formula";
import * as arg from "./arguments";
import { MANUAL, PBTD } from "./source";
import { CLIMATES } from "./tables/climates";
import type { ComunaPart } from "./tables/comunas";
import { REFERENCE_2007 } from "./tables/reference";

const PLACE = {
  comuna: arg.comuna,
  altitude: arg.altitude.optional(),
  longitude: arg.longitude.optional(),
};
type Place = ValuesOf<typeof PLACE>;

const SPLIT_COMUNAS = {
  en: "Some comunas are split by altitude or by a meridian. Desktop Excel passes a blank cell as an altitude of 0 m.",
  es: "Algunas comunas se dividen por altitud o por un meridiano. Excel de escritorio pasa una celda vacía como 0 m de altitud.",
};

export const isByAltitude = ({ from, below }: ComunaPart): boolean => (from ?? below) !== undefined;

function holds(part: ComunaPart, { altitude = NaN, longitude = NaN }: Place): boolean {
  const { from = -Infinity, below = Infinity, west } = part;
  if (isByAltitude(part) && !(altitude >= from && altitude < below)) return false;
  if (!west) return true;
  const [rule, meridian] = west;
  return {
    lt: longitude < meridian,
    le: longitude <= meridian,
    gt: longitude > meridian,
    ge: longitude >= meridian,
  }[rule];
}

function partOf(place: Place, step: Step): ComunaPart {
  const { name, parts } = place.comuna;
  const matches = parts.filter((part) => holds(part, place));
  const part = matches.find(({ zone }) => zone === "H") ?? matches.at(0);
  const lacksAltitude = place.altitude === undefined && parts.some(isByAltitude);
  if (!part) {
    refuse(
      { en: `is missing; ${name} lies in several zones`, es: `falta; ${name} abarca varias zonas` },
      lacksAltitude ? "altitude" : "longitude",
    );
  }
  if (lacksAltitude) {
    step.warn({
      en: `The heights of ${name} are in another zone: give the altitude`,
      es: `Las alturas de ${name} están en otra zona: indique la altitud`,
    });
  }
  return part;
}

export const zone = formula({
  id: "CL.CEV_ZONE",
  summary: { en: "Thermal zone of a comuna, A to I", es: "Zona térmica de una comuna, de A a I" },
  notes: SPLIT_COMUNAS,
  source: MANUAL.clause("Annex F"),
  args: PLACE,
  unit: "",
  example: ["Arica", 1100],
  compute: (place, step) => step("zona", partOf(place, step).zone),
});

export const zone2007 = formula({
  id: "CL.CEV_ZONE_2007",
  summary: {
    en: "Zone of the 2007 regulation, which sets the reference dwelling",
    es: "Zona de la reglamentación de 2007, que fija la vivienda de referencia",
  },
  notes: SPLIT_COMUNAS,
  source: PBTD.clause("03, Zona"),
  args: PLACE,
  unit: "",
  example: ["Santiago"],
  compute: (place, step) => step("zona", partOf(place, step).zone2007),
});

export const referenceU = formula({
  id: "CL.CEV_REFERENCE_U",
  summary: {
    en: "U of an element of the reference dwelling",
    es: "U de un elemento de la vivienda de referencia",
  },
  source: PBTD.clause("03, Zona"),
  args: {
    zone2007: arg.zone2007,
    element: keyword({
      label: { en: "Element", es: "Elemento" },
      options: {
        wall: { es: "muro" },
        roof: { es: "techo" },
        floor: { es: "piso ventilado", aliases: ["piso"] },
      },
    }),
  },
  unit: "W/m²K",
  example: [3, "wall"],
  compute: ({ zone2007, element }, step) =>
    step<number>("U", REFERENCE_2007[zone2007 - 1][element], "W/m²K"),
});

export const maxGlazing = formula({
  id: "CL.CEV_MAX_GLAZING",
  summary: {
    en: "Largest glazed share of the façades under the 2007 regulation",
    es: "Fracción vidriada máxima de las fachadas según la reglamentación de 2007",
  },
  source: PBTD.clause("03, Zona"),
  args: {
    zone2007: arg.zone2007,
    glassU: arg.transmittance("Uv", { en: "Glass U", es: "U del vidrio" }),
  },
  unit: "",
  example: [5, 2.85],
  compute({ zone2007, glassU }, step) {
    const column = atMost(glassU, 2.4) ? 2 : atMost(glassU, 3.6) ? 1 : 0;
    return step<number>("Smax", REFERENCE_2007[zone2007 - 1].glazing[column]);
  },
});

export const neutralTemperature = (monthlyMean: number): number => 18.9 + 0.255 * monthlyMean;

export const comfort = formula({
  id: "CL.CEV_COMFORT",
  summary: {
    en: "A set point, or a limit of the daytime comfort band",
    es: "Una consigna, o un límite de la banda diurna de confort",
  },
  notes: {
    en: "The set points are inferred from the one run that PBTD 02 stores. Night is from 22:00 to 07:00.",
    es: "Las consignas se infieren del único cálculo guardado en la PBTD 02. La noche va de 22:00 a 07:00.",
  },
  source: PBTD.clause("02 and 03"),
  args: {
    zone: arg.zone,
    month: arg.month,
    limit: keyword({
      label: { en: "Limit", es: "Límite" },
      options: {
        heat_day: { es: "calefacción día" },
        heat_night: { es: "calefacción noche" },
        cool: { es: "enfriamiento" },
        min: { es: "mínima" },
        max: { es: "máxima" },
      },
    }),
  },
  unit: "°C",
  example: ["D", 1, "cool"],
  compute({ zone, month, limit }, step) {
    const mean = step("Tm", CLIMATES[zone].mean[month - 1], "°C");
    const neutral = step("Tn = 18.9 + 0.255·Tm", neutralTemperature(mean), "°C");
    if (limit === "heat_night")
      return step("T = max(Tn − 4.5, 17)", Math.max(neutral - 4.5, 17), "°C");
    const offset = { heat_day: -2.5, cool: 2.5, min: -2.6, max: 2.6 }[limit];
    return step(`T = Tn ${offset < 0 ? "−" : "+"} ${Math.abs(offset)}`, neutral + offset, "°C");
  },
});
