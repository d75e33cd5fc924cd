import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { largest, mean, smallest, sum } from "../../../functions/formula";
import { builtInYear, pastedYear, readWeather } from "../../../functions/weather";
import { componentSum } from "../../../functions/weather/repair/closure";
import { sunInHour } from "../../../functions/weather/sun-path";
import { dataFile, describeWithData } from "../../support/needs";
import { repairsOf } from "./synthetic-epw";

const TMY3 = "simulation/723170TYA.csv.gz";
const MET = "es/cte-zonaD3.met.gz";
const NATHERS = "au/nathers-climat21.txt";

function linesOf(path) {
  const bytes = readFileSync(dataFile(path));
  return (path.endsWith(".gz") ? gunzipSync(bytes) : bytes).toString().split(/\r?\n/);
}

const read = (path, change = (lines) => lines, name = path) =>
  readWeather(Buffer.from(change(linesOf(path)).join("\n")), name);
const inLine = (line, from, to) => (lines) =>
  lines.with(line - 1, lines[line - 1].replace(from, to));

describeWithData("real files", () => {
  test.each([
    [TMY3, [14.422, -16.7, 35.6], 1566.2, { latitude: 36.1, longitude: -79.95, timeZone: -5 }],
    [NATHERS, [15.789, 2.3, 39.6], 1532.83, { name: "Melbourne RO", timeZone: 10 }],
  ])("%s gives its known figures", (path, [average, ...extremes], global, site) => {
    const year = read(path);
    expect(mean(year.temperature)).toBeCloseTo(average, 3);
    expect([smallest(year.temperature), largest(year.temperature)]).toEqual(extremes);
    expect(sum(year.globalHorizontal) / 1000).toBeCloseTo(global, 1);
    expect(year.site).toMatchObject(site);
    const errors = year.globalHorizontal.map((value, h) => Math.abs(value - componentSum(year, h)));
    expect(mean(errors)).toBeLessThan(5);
  });

  test("a .met file keeps its own sun, beam and sky", () => {
    const year = read(MET);
    const rows = linesOf(MET)
      .slice(2, 8762)
      .map((line) => line.trim().split(/\s+/).map(Number));
    const zenithErrors = rows.map((row, hour) =>
      row[12] < 90 ? Math.abs(sunInHour(year.site, hour, 0).zenith - row[12]) : 0,
    );
    expect(largest(zenithErrors)).toBeLessThan(1.5);
    const beam = sum(year.globalHorizontal) - sum(year.diffuseHorizontal);
    expect(beam / sum(rows, (row) => row[5])).toBeCloseTo(1, 2);
    expect(year.skyInfrared[0]).toBeCloseTo(5.670374e-8 * 270.25 ** 4, 3);
  });

  test("NatHERS hours are stamped 0 to 23, and a renamed file is placed by its sun", () => {
    const year = read(NATHERS, undefined, "weather.txt");
    expect([year.temperature[0], year.temperature[8759]]).toEqual([22.3, 21.5]);
    expect([year.windDirection[0], year.pressure[0]]).toEqual([292.5, 100700]);
    const altitudes = linesOf(NATHERS)
      .slice(1, 8760)
      .map((line) => Number(line.slice(44, 46)));
    for (const { site, sunTimeShift } of [year, read(NATHERS)]) {
      const errors = altitudes.flatMap((altitude, hour) =>
        altitude > 0 ? Math.abs(90 - sunInHour(site, hour, sunTimeShift).zenith - altitude) : [],
      );
      expect(mean(errors)).toBeLessThan(1);
    }
    expect(repairsOf(year)[0]).toContain("gives no NatHERS zone");
  });

  test("TMY3 midnights may be written 00:00", () => {
    const midnights = (lines) => lines.map((line) => line.replace(",24:00,", ",00:00,"));
    expect(read(TMY3, midnights)).toEqual(read(TMY3));
  });

  test.each([
    [TMY3, inLine(4, "10.0,A", "-9900,A"), "temperature", 1, 10],
    [MET, inLine(4, "9.5", "-999"), "temperature", 1, 9.5],
    [MET, inLine(13, "179", "9999"), "globalHorizontal", 10, (275 + 154) / 2],
    [NATHERS, inLine(3, " 215", "9999"), "temperature", 1, (22.3 + 21) / 2],
  ])("a code in %s is mended", (path, change, series, hour, value) => {
    const year = read(path, change);
    expect(year[series][hour]).toBeCloseTo(value, 9);
    expect(repairsOf(year)).toContainEqual(expect.stringContaining("interpolated (1 hour"));
  });

  test.each([
    [TMY3, (lines) => lines.slice(0, 102), "line 102: the file ends after 100"],
    [TMY3, (lines) => lines.slice(1), "line 1: the line with the station"],
    [TMY3, inLine(2, "Dry-bulb (C)", "Dry-bulb (F)"), 'line 2: there is no column "Dry-bulb (C)"'],
    [TMY3, inLine(9, ",A,7", ",7"), "line 9: the row has 70 fields; expected 71"],
    [TMY3, inLine(9, "07:00", "07:30"), 'line 9: "01/01/1988 07:30" is not a date'],
    [MET, (lines) => lines.slice(0, 102), "line 102: the file ends after 100"],
    [MET, inLine(4, "9.5\t", ""), "line 4: the row has 12 fields; expected 13"],
    [MET, inLine(4, "9.5", "x"), 'line 4: Dry bulb (field 4): "x" is not a number'],
    [NATHERS, (lines) => lines.slice(0, 101), "line 101: the file ends after 100"],
    [NATHERS, inLine(5, " 201", "201"), "line 5: the fields are out of their columns"],
    [NATHERS, inLine(5, /.{30}$/, ""), "line 5: the line has 30 characters"],
  ])("a damaged %s is refused (%#)", (path, change, words) => {
    expect(() => read(path, change)).toThrow(words);
  });
});

describe("a pasted range", () => {
  const { site, ...year } = builtInYear("Denver");
  const essential = () => ({
    temperature: Array.from(year.temperature),
    globalHorizontal: year.globalHorizontal,
    windSpeed: year.windSpeed,
    relativeHumidity: Array(8760).fill(50),
  });

  test("needs four columns, and lists how the rest were made", () => {
    const columns = essential();
    columns.temperature.splice(4, 3, "12,5", 99.9, 13.5);
    const pasted = pastedYear(columns, site, "pasted");
    expect(Array.from(pasted.temperature.slice(4, 7))).toEqual([12.5, 13, 13.5]);
    expect(sum(pasted.directNormal) / sum(year.directNormal)).toBeCloseTo(1, 3);
    for (const name of [
      "Dew point",
      "Pressure",
      "Wind direction",
      "Sky infrared",
      "Direct normal",
    ]) {
      expect(repairsOf(pasted)).toContainEqual(expect.stringContaining(`${name}: missing`));
    }
  });

  test.each([
    [{ relativeHumidity: [] }, "a column is needed: Dew point, or Relative humidity"],
    [{ temperature: ["Dry bulb", 1] }, 'line 1: Dry bulb (field 4): "Dry bulb" is not a number'],
    [{ temperature: Array(8000).fill(10) }, "line 8001: Dry bulb is missing"],
  ])("is refused when damaged (%#)", (change, words) => {
    expect(() => pastedYear({ ...essential(), ...change }, site, "")).toThrow(words);
  });
});
