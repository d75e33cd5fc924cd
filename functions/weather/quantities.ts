import type { Text } from "../formula";
import { WEATHER_UNITS, type WeatherSeries } from "./weather";

/** What a file may give: the series of a year, and two more that serve only to complete those. */
export type Quantity = WeatherSeries | "relativeHumidity" | "skyCover";

export const UNITS: Readonly<Record<Quantity, string>> = {
  ...WEATHER_UNITS,
  relativeHumidity: "%",
  skyCover: "/10",
};

export const QUANTITIES = Object.keys(UNITS) as Quantity[];

export const IRRADIANCES = ["globalHorizontal", "directNormal", "diffuseHorizontal"] as const;

/** The least and the most that can be weather. Anything else is a code or a slip. */
export const POSSIBLE: Readonly<Record<Quantity, readonly [number, number]>> = {
  temperature: [-70, 70],
  dewPoint: [-70, 70],
  pressure: [31000, 120000],
  globalHorizontal: [0, 2000],
  directNormal: [0, 2000],
  diffuseHorizontal: [0, 2000],
  skyInfrared: [30, 900],
  windSpeed: [0, 40],
  windDirection: [0, 360],
  relativeHumidity: [1, 110],
  skyCover: [0, 10],
};

export const LABELS: Readonly<Record<Quantity, Required<Text>>> = {
  temperature: { en: "Dry bulb", es: "Bulbo seco", pt: "Bolbo seco" },
  dewPoint: { en: "Dew point", es: "Punto de rocío", pt: "Ponto de orvalho" },
  pressure: { en: "Pressure", es: "Presión", pt: "Pressão" },
  globalHorizontal: { en: "Global horizontal", es: "Global horizontal", pt: "Global horizontal" },
  directNormal: { en: "Direct normal", es: "Directa normal", pt: "Direta normal" },
  diffuseHorizontal: { en: "Diffuse horizontal", es: "Difusa horizontal", pt: "Difusa horizontal" },
  skyInfrared: { en: "Sky infrared", es: "Infrarrojo del cielo", pt: "Infravermelho do céu" },
  windSpeed: { en: "Wind speed", es: "Velocidad del viento", pt: "Velocidade do vento" },
  windDirection: { en: "Wind direction", es: "Dirección del viento", pt: "Direção do vento" },
  relativeHumidity: { en: "Relative humidity", es: "Humedad relativa", pt: "Humidade relativa" },
  skyCover: { en: "Sky cover", es: "Nubosidad", pt: "Nebulosidade" },
};

/** What places a site, with the least and the most that each can be. */
export const SITE_FIELDS = {
  latitude: {
    label: { en: "Latitude", es: "Latitud", pt: "Latitude" },
    unit: "° N",
    min: -90,
    max: 90,
  },
  longitude: {
    label: { en: "Longitude", es: "Longitud", pt: "Longitude" },
    unit: "° E",
    min: -180,
    max: 180,
  },
  timeZone: {
    label: { en: "Time zone", es: "Huso horario", pt: "Fuso horário" },
    unit: "h",
    min: -12,
    max: 14,
  },
  elevation: {
    label: { en: "Elevation", es: "Altitud", pt: "Altitude" },
    unit: "m",
    min: -500,
    max: 9000,
  },
};
