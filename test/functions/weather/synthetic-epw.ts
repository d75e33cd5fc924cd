import { readWeather } from "../../../functions/weather/read-weather";

const RADIANS = Math.PI / 180;
const DAYS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** Where each quantity is in a row, from 0. */
export const FIELD = {
  ...{ month: 1, day: 2, hour: 3, minute: 4, temperature: 6, dewPoint: 7, humidity: 8 },
  ...{ pressure: 9, infrared: 12, global: 13, direct: 14, diffuse: 15 },
  ...{ direction: 20, wind: 21, totalCover: 22, opaqueCover: 23 },
};

/** Textbook geometry for 37° S on the zone's meridian, independent of the product's. */
function cosZenith(time) {
  const year = (2 * Math.PI * time) / 8760;
  const [c1, s1, c2, s2] = [1, 2].flatMap((n) => [Math.cos(n * year), Math.sin(n * year)]);
  const declination = 0.006918 - 0.399912 * c1 + 0.070257 * s1 - 0.006758 * c2 + 0.000907 * s2;
  const equation = 0.000075 + 0.001868 * c1 - 0.032077 * s1 - 0.014615 * c2 - 0.040849 * s2;
  const angle = 15 * ((time % 24) - 12) * RADIANS + equation;
  const latitude = -37 * RADIANS;
  return (
    Math.sin(latitude) * Math.sin(declination) +
    Math.cos(latitude) * Math.cos(declination) * Math.cos(angle)
  );
}

function rowAt(month, day, hour, index, shift) {
  const sun = Math.max(0, cosZenith(index + 0.5 + shift));
  const [direct, diffuse] = sun > 0.06 ? [800, Math.round(150 * sun)] : [0, 0];
  const temperature = (10.5 + Math.abs(((hour + 10) % 24) - 12)).toFixed(1);
  return [
    ...[2001 + month, month, day, hour, 0, "?9?9E0*9", temperature, "5.5", 60],
    ...[95000 + (index % 7) * 100, 0, 0, 320, Math.round(direct * sun + diffuse), direct, diffuse],
    ...[0, 0, 0, 0, 180, (1.5 + (index % 3)).toFixed(1), 6, 4, 9999, 77777, 9, 999999999],
    ...[0, 0, 0, 88, 0.2, 0, 1],
  ].map(String);
}

/** A clean year of clear days, as rows of fields, whose radiation closes at `shift`. */
export function cleanRows(shift = 0) {
  const rows = [];
  DAYS.forEach((days, month) => {
    for (let day = 1; day <= days; day++) {
      for (let hour = 1; hour <= 24; hour++) {
        rows.push(rowAt(month + 1, day, hour, rows.length, shift));
      }
    }
  });
  return rows;
}

export function epwText(rows = cleanRows(), { site = "-37.125,-75,-5,500", perHour = 1 } = {}) {
  return [
    `LOCATION,Concepción – Sur,BI,CHL,test,000000,${site}`,
    "DESIGN CONDITIONS,0",
    "TYPICAL/EXTREME PERIODS,0",
    "GROUND TEMPERATURES,0",
    "HOLIDAYS/DAYLIGHT SAVINGS,No,0,0,0",
    "COMMENTS 1,Made for a test; not weather",
    "COMMENTS 2,",
    `DATA PERIODS,1,${perHour},Data,Sunday, 1/ 1,12/31`,
    ...rows.map((row) => row.join(",")),
    "",
  ].join("\n");
}

export const bytesOf = (text) => new TextEncoder().encode(text);

export const readText = (text) => readWeather(bytesOf(text), "test.epw");

export const readRows = (rows, header?) => readText(epwText(rows, header));

/** The rows with some fields replaced, in `count` hours from `start`. */
export function withValues(values, start = 0, count = 8760, rows = cleanRows()) {
  for (const row of rows.slice(start, start + count)) {
    for (const [name, value] of Object.entries(values)) row[FIELD[name]] = String(value);
  }
  return rows;
}

export const repairsOf = (weather) => weather.repairs.map((repair) => repair.en);
