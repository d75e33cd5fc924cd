import type { Text } from "../../functions/formula";
import { HOURS_IN_YEAR, WEATHER_UNITS, type WeatherSeries } from "../../functions/weather/weather";
import {
  form,
  given,
  heading,
  note,
  output,
  sheet,
  table,
  type Cell,
  type Sheet,
} from "../language";

export const MONTH = given({ en: "Month", es: "Mes", pt: "Mês" }, [
  { en: "January", es: "Enero", pt: "Janeiro" },
  { en: "February", es: "Febrero", pt: "Fevereiro" },
  { en: "March", es: "Marzo", pt: "Março" },
  { en: "April", es: "Abril", pt: "Abril" },
  { en: "May", es: "Mayo", pt: "Maio" },
  { en: "June", es: "Junio", pt: "Junho" },
  { en: "July", es: "Julio", pt: "Julho" },
  { en: "August", es: "Agosto", pt: "Agosto" },
  { en: "September", es: "Septiembre", pt: "Setembro" },
  { en: "October", es: "Octubre", pt: "Outubro" },
  { en: "November", es: "Noviembre", pt: "Novembro" },
  { en: "December", es: "Diciembre", pt: "Dezembro" },
]);

/** The first columns of an hourly table. `dateColumns` fills them. */
export const DATE_COLUMNS = {
  month: output({ en: "Month", es: "Mes", pt: "Mês" }, { decimals: 0, width: 6 }),
  day: output({ en: "Day", es: "Día", pt: "Dia" }, { decimals: 0, width: 6 }),
  hour: output({ en: "Hour", es: "Hora", pt: "Hora" }, { decimals: 0, width: 6 }),
};

export const FIRST_HOURS_PRINTED = 48;

export const printsFirstHours = note({
  en: `Only the first ${FIRST_HOURS_PRINTED} hours are printed.`,
  es: `Solo se imprimen las primeras ${FIRST_HOURS_PRINTED} horas.`,
  pt: `Só as primeiras ${FIRST_HOURS_PRINTED} horas são impressas.`,
});

const SERIES_LABELS: Record<WeatherSeries, Text> = {
  temperature: { en: "Dry bulb", es: "Bulbo seco", pt: "Bolbo seco" },
  dewPoint: { en: "Dew point", es: "Punto de rocío", pt: "Ponto de orvalho" },
  pressure: { en: "Pressure", es: "Presión", pt: "Pressão" },
  globalHorizontal: { en: "Global horizontal", es: "Global horizontal", pt: "Global horizontal" },
  directNormal: { en: "Direct normal", es: "Directa normal", pt: "Direta normal" },
  diffuseHorizontal: { en: "Diffuse horizontal", es: "Difusa horizontal", pt: "Difusa horizontal" },
  skyInfrared: { en: "Sky infrared", es: "Infrarrojo del cielo", pt: "Infravermelho do céu" },
  windSpeed: { en: "Wind speed", es: "Velocidad del viento", pt: "Velocidade do vento" },
  windDirection: { en: "Wind direction", es: "Dirección del viento", pt: "Direção do vento" },
};

export const SERIES = Object.keys(WEATHER_UNITS) as WeatherSeries[];

function seriesColumn(series: WeatherSeries): [string, Cell] {
  const unit = WEATHER_UNITS[series];
  return [series, output(SERIES_LABELS[series], { unit, decimals: /°C|m\/s/.test(unit) ? 1 : 0 })];
}

const WEATHER = { en: "Weather", es: "Clima", pt: "Clima" };
const HOURLY = { en: "Hourly weather", es: "Clima horario", pt: "Clima horário" };

/** The year that a run used, kept so that the workbook can run again without the file. */
export const weatherSheets: readonly Sheet[] = [
  sheet(WEATHER, WEATHER, [
    heading({ en: "Site", es: "Emplazamiento", pt: "Local" }),
    form({
      weatherOrigin: output({ en: "Origin", es: "Origen", pt: "Origem" }, { width: 44 }),
      weatherSite: output({ en: "Station", es: "Estación", pt: "Estação" }, { width: 44 }),
      weatherLatitude: output({ en: "Latitude", es: "Latitud", pt: "Latitude" }, { unit: "° N" }),
      weatherLongitude: output(
        { en: "Longitude", es: "Longitud", pt: "Longitude" },
        { unit: "° E" },
      ),
      weatherTimeZone: output(
        { en: "Time zone", es: "Huso horario", pt: "Fuso horário" },
        { unit: "h", decimals: 1 },
      ),
      weatherElevation: output(
        { en: "Elevation", es: "Altitud", pt: "Altitude" },
        { unit: "m", decimals: 0 },
      ),
      weatherShift: output(
        {
          en: "Shift of the sun's time",
          es: "Desfase de la hora solar",
          pt: "Desvio da hora solar",
        },
        { unit: "h" },
      ),
    }),
    heading({ en: "Months", es: "Meses", pt: "Meses" }),
    table("weatherMonths", {
      month: MONTH,
      mean: output({ en: "Mean", es: "Media", pt: "Média" }, { unit: "°C", decimals: 1 }),
      lowest: output({ en: "Lowest", es: "Mínima", pt: "Mínima" }, { unit: "°C", decimals: 1 }),
      highest: output({ en: "Highest", es: "Máxima", pt: "Máxima" }, { unit: "°C", decimals: 1 }),
      global: output(SERIES_LABELS.globalHorizontal, { unit: "kWh/m²", decimals: 1 }),
      wind: output(SERIES_LABELS.windSpeed, { unit: "m/s", decimals: 1 }),
    }),
    heading({ en: "Repairs and warnings", es: "Reparaciones y avisos", pt: "Reparações e avisos" }),
    form({
      weatherRepairs: output(
        { en: "Made on reading", es: "Al leer el archivo", pt: "Ao ler o ficheiro" },
        { width: 700 },
      ),
    }),
  ]),
  sheet(HOURLY, HOURLY, [
    printsFirstHours,
    table(
      "weatherHours",
      { ...DATE_COLUMNS, ...Object.fromEntries(SERIES.map(seriesColumn)) },
      { rows: HOURS_IN_YEAR, printedRows: FIRST_HOURS_PRINTED },
    ),
  ]),
];

/** An edit to any of these puts a run's results out of date. */
export const WEATHER_FINGERPRINTED = [
  "weatherLatitude",
  "weatherLongitude",
  "weatherTimeZone",
  "weatherElevation",
  "weatherShift",
  `weatherHours.${SERIES[0]}:${SERIES[SERIES.length - 1]}`,
];
