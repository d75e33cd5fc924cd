import { flag, keyword, quantity, text, type Bounds } from "../../functions/formula";
import { LABELS, POSSIBLE, SITE_FIELDS, UNITS } from "../../functions/weather/quantities";
import type { Quantity } from "../../functions/weather/quantities";
import type { Site } from "../../functions/weather/weather";

export const SOURCES = {
  automatic: { en: "Automatic", es: "Automática", pt: "Automática" },
  hourly: { en: "Hourly year", es: "Año horario", pt: "Ano horário" },
  normals: { en: "Typed normals", es: "Normales escritas", pt: "Normais escritas" },
  place: { en: "Built-in place", es: "Lugar incluido", pt: "Local incluído" },
};

export type Source = keyof typeof SOURCES;

export const CHOICE = {
  weatherSource: keyword({
    label: { en: "Source of the weather", es: "Fuente del clima", pt: "Fonte do clima" },
    options: SOURCES,
  }).default("automatic"),
  weatherPlace: text({ label: SOURCES.place }).optional(),
  weatherRebuildBeam: flag({
    label: {
      en: "Rebuild the beam if the radiation does not add up",
      es: "Reconstruir la directa si la radiación no cuadra",
      pt: "Reconstruir a direta se a radiação não fechar",
    },
  }).default(false),
};

export const SITE = {
  name: text({ label: { en: "Station", es: "Estación", pt: "Estação" } }).optional(),
  latitude: quantity(SITE_FIELDS.latitude),
  longitude: quantity(SITE_FIELDS.longitude),
  timeZone: quantity(SITE_FIELDS.timeZone),
  elevation: quantity(SITE_FIELDS.elevation),
};

/** The tables that each have a site of their own. */
export type Sited = "weatherHours" | "weatherNormals";

/** "weatherHoursLatitude". */
export const siteKey = (table: Sited, part: keyof Site): string =>
  table + part[0].toUpperCase() + part.slice(1);

export const solarTime = flag({
  label: {
    en: "The hours are in solar time",
    es: "Las horas son solares",
    pt: "As horas são solares",
  },
}).default(false);

function meanOf(name: Quantity, bounds?: Bounds): ReturnType<typeof quantity> {
  const [min, max] = POSSIBLE[name];
  return quantity({ label: LABELS[name], unit: UNITS[name], min, max, ...bounds });
}

export const NORMALS = {
  temperature: meanOf("temperature", { min: -50, max: 45 }),
  range: quantity({
    label: { en: "Daily range", es: "Oscilación diaria", pt: "Amplitude diária" },
    ...{ unit: "K", min: 0, max: 30 },
  }),
  global: quantity({ label: LABELS.globalHorizontal, unit: "kWh/m²", min: 0, max: 400 }),
  dewPoint: meanOf("dewPoint"),
  wind: meanOf("windSpeed"),
  spread: quantity({
    label: { en: "Spread of days", es: "Dispersión diaria", pt: "Dispersão diária" },
    ...{ unit: "K", min: 0, max: 10 },
  }).optional(),
};
