import { MOST_ZONES } from "../../functions/simulation";
import { named, words, type Words } from "../../functions/simulation/building/columns";
import { HOURS_IN_YEAR } from "../../functions/weather/weather";
import { chart, compare, form, heading, input, note, output, result, runRecord } from "../language";
import { sheet, signature, table, type Cell } from "../language";
import { DATE_COLUMNS, FIRST_HOURS_PRINTED, MONTH, printsFirstHours } from "../weather/sheets";
import { TERMS } from "./balance";

export const shownZone = named([
  "Zone shown hour by hour",
  "Zona que se muestra hora a hora",
  "Zona mostrada hora a hora",
]).optional();

const figure = (label: Words, unit: string, decimals: number): Cell =>
  output(words(label), { unit, decimals });
const degrees = (label: Words): Cell => figure(label, "°C", 1);
const ENERGY = { unit: "kWh", decimals: 0 };

const DEMAND = words(["Sensible demand", "Demanda sensible", "Necessidade sensível"]);
const PER_AREA = words(["Per floor area", "Por superficie útil", "Por área útil"]);
const perArea = (demand: string): Cell =>
  result(PER_AREA, `[${demand}]/[floorArea]`, { unit: "kWh/m²", decimals: 1, strong: true });
const peak = figure(
  ["Peak, as an hour's mean", "Punta, media de una hora", "Pico, média de uma hora"],
  "kW",
  2,
);
const peakTime = output(
  words(["Its day/month and hour", "Su día/mes y hora", "O seu dia/mês e hora"]),
  { width: 13 },
);
const latent = figure(
  [
    "Latent, where humidity is controlled",
    "Latente, donde se controla la humedad",
    "Latente, onde se controla a humidade",
  ],
  "kWh",
  0,
);
const PEAKS = {
  peakHeating: figure(["Peak heating", "Punta de calefacción", "Pico de aquecimento"], "kW", 2),
  peakCooling: figure(["Peak cooling", "Punta de refrigeración", "Pico de arrefecimento"], "kW", 2),
};
const FLOOR_AREA = figure(["Floor area", "Superficie útil", "Área útil"], "m²", 1);
const OUTDOORS = degrees(["Outdoors", "Exterior", "Exterior"]);

const RESULTS = words(["Results", "Resultados", "Resultados"]);

export const resultsSheet = sheet(RESULTS, RESULTS, [
  heading(words(["Whole building", "Edificio completo", "Edifício completo"])),
  form({
    resultsOf: result(words(["Building", "Edificio", "Edifício"]), "[buildingName]", { width: 44 }),
    weatherUsed: output(words(["Weather", "Clima", "Clima"]), { width: 90 }),
  }),
  compare(
    [TERMS.heating, TERMS.cooling],
    [
      { heating: output(DEMAND, ENERGY), cooling: output(DEMAND, ENERGY) },
      { heatingPerArea: perArea("heating"), coolingPerArea: perArea("cooling") },
      { peakHeating: peak, peakCooling: peak },
      { peakHeatingAt: peakTime, peakCoolingAt: peakTime },
      { humidifying: latent, dehumidifying: latent },
    ],
  ),
  form({
    floorArea: FLOOR_AREA,
    coldHours: figure(
      ["Cold hours, worst zone", "Horas de frío, peor zona", "Horas de frio, pior zona"],
      "h",
      0,
    ),
    hotHours: figure(
      ["Hot hours, worst zone", "Horas de calor, peor zona", "Horas de calor, pior zona"],
      "h",
      0,
    ),
    warnings: output(words(["Warnings", "Avisos", "Avisos"]), { width: 320 }),
  }),
  heading(words(["By month", "Por mes", "Por mês"])),
  table("monthly", {
    month: MONTH,
    heating: output(TERMS.heating, ENERGY),
    cooling: output(TERMS.cooling, ENERGY),
    ...PEAKS,
    outdoors: OUTDOORS,
    operative: degrees([
      "Zone shown, operative",
      "Zona mostrada, operativa",
      "Zona mostrada, operativa",
    ]),
  }),
  chart({
    title: DEMAND,
    type: "column",
    categories: "monthly.month",
    series: ["monthly.heating", "monthly.cooling"],
  }),
  heading(words(["The zone shown", "La zona mostrada", "A zona mostrada"])),
  form({
    shownZone: input(shownZone, {
      width: 17,
      note: words(["The first, if blank", "La primera, si está vacía", "A primeira, se vazia"]),
      rules: [
        {
          holds: 'COUNTIF([zones.name], "="&[shownZone])>0',
          message: words(["unknown zone", "zona desconocida", "zona desconhecida"]),
        },
      ],
    }),
    zoneOfResults: output(
      words(["Zone of these results", "Zona de estos resultados", "Zona destes resultados"]),
      { width: 17 },
    ),
  }),
  chart({
    title: words(["Daily temperatures", "Temperaturas diarias", "Temperaturas diárias"]),
    type: "line",
    categories: "daily.day",
    series: ["daily.highest", "daily.lowest", "daily.outdoors"],
  }),
  heading(words(["Record of the run", "Registro del cálculo", "Registo do cálculo"])),
  runRecord,
  signature,
]);

const BY_ZONE = words(["Results by zone", "Resultados por zona", "Resultados por zona"]);

export const zonesSheet = sheet(BY_ZONE, BY_ZONE, [
  note(
    words([
      "For one copy of each zone. Cold and hot hours are occupied hours with the operative temperature outside the zone's band.",
      "Para una repetición de cada zona. Las horas de frío y calor son horas ocupadas con la temperatura operativa fuera de su banda.",
      "Para uma repetição de cada zona. As horas de frio e calor são horas ocupadas com a temperatura operativa fora da sua banda.",
    ]),
  ),
  table(
    "byZone",
    {
      name: output(words(["Zone", "Zona", "Zona"]), { width: 17 }),
      floorArea: FLOOR_AREA,
      heating: output(TERMS.heating, ENERGY),
      cooling: output(TERMS.cooling, ENERGY),
      ...PEAKS,
      lowest: degrees(["Lowest air", "Aire, mínima", "Ar, mínima"]),
      mean: degrees(["Mean air", "Aire, media", "Ar, média"]),
      highest: degrees(["Highest air", "Aire, máxima", "Ar, máxima"]),
      occupied: figure(["Occupied", "Ocupada", "Ocupada"], "h", 0),
      cold: figure(["Cold", "Frío", "Frio"], "h", 0),
      hot: figure(["Hot", "Calor", "Calor"], "h", 0),
    },
    { rows: MOST_ZONES },
  ),
]);

const BY_DAY = words(["Results by day", "Resultados por día", "Resultados por dia"]);

export const dailySheet = sheet(BY_DAY, BY_DAY, [
  note(
    words([
      "Operative temperatures of the zone shown. Only the first 31 days are printed.",
      "Temperaturas operativas de la zona mostrada. Solo se imprimen los primeros 31 días.",
      "Temperaturas operativas da zona mostrada. Só os primeiros 31 dias são impressos.",
    ]),
  ),
  table(
    "daily",
    {
      day: output(words(["Day of the run", "Día del cálculo", "Dia do cálculo"]), { decimals: 0 }),
      highest: degrees(["Zone, highest", "Zona, máxima", "Zona, máxima"]),
      lowest: degrees(["Zone, lowest", "Zona, mínima", "Zona, mínima"]),
      outdoors: degrees(["Outdoors, mean", "Exterior, media", "Exterior, média"]),
    },
    { rows: 365, printedRows: 31 },
  ),
]);

const BY_HOUR = words(["Results by hour", "Resultados por hora", "Resultados por hora"]);

export const hourlySheet = sheet(BY_HOUR, BY_HOUR, [
  printsFirstHours,
  table(
    "hourly",
    {
      ...DATE_COLUMNS,
      outdoors: OUTDOORS,
      heating: figure(
        ["Building, heating", "Edificio, calefacción", "Edifício, aquecimento"],
        "W",
        0,
      ),
      cooling: figure(
        ["Building, cooling", "Edificio, refrigeración", "Edifício, arrefecimento"],
        "W",
        0,
      ),
      air: degrees(["Zone, air", "Zona, aire", "Zona, ar"]),
      operative: degrees(["Zone, operative", "Zona, operativa", "Zona, operativa"]),
      zoneHeating: figure(["Zone, heating", "Zona, calefacción", "Zona, aquecimento"], "W", 0),
      zoneCooling: figure(["Zone, cooling", "Zona, refrigeración", "Zona, arrefecimento"], "W", 0),
      humidity: output(words(["Zone, humidity", "Zona, humedad", "Zona, humidade"]), {
        percent: true,
        decimals: 0,
      }),
      airChanges: figure(
        ["Zone, air by openings", "Zona, aire por aberturas", "Zona, ar por aberturas"],
        "1/h",
        2,
      ),
    },
    { rows: HOURS_IN_YEAR, printedRows: FIRST_HOURS_PRINTED },
  ),
]);
