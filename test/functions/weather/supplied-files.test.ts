import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { largest, mean, smallest, sum } from "../../../functions/formula";
import { readWeather } from "../../../functions/weather/read-weather";
import { componentSum, rebuildBeam } from "../../../functions/weather/repair/closure";
import { dataFile, describeWithData } from "../../support/needs";
import { FIELD, readText, repairsOf } from "./synthetic-epw";

const DENVER = "simulation/725650TYCST.epw.gz";
const PVGIS = "simulation/pvgis-45N-8E.epw.gz";
const CURITIBA = "simulation/BRA_PR_Curitiba.838420_INMET.epw.gz";
const SANTIAGO = "simulation/CHL_Santiago.855740_TMYx.epw.gz";
const FLORIANOPOLIS = "br/BRA_SC_Florianopolis.838970_INMET.epw.gz";

const read = (path) => readWeather(readFileSync(dataFile(path)), path);

function readWithout(path, codes) {
  const lines = gunzipSync(readFileSync(dataFile(path)))
    .toString()
    .trimEnd()
    .split("\n");
  const rows = lines.slice(8).map((line) => Object.assign(line.split(","), codes).join(","));
  return readText([...lines.slice(0, 8), ...rows].join("\n"));
}

const meanDifference = (a, b) => mean(a.map((value, hour) => Math.abs(value - b[hour])));

describeWithData("real EPW files", () => {
  test.each([
    [DENVER, [10.875, -19.4, 40], [1670.2, 1977.6, 556.5], 0, []],
    [PVGIS, [13.564, -2.34, 34.33], [1435.9, 1591.6, 570.9], 0.7, ["+0.7 h"]],
    [
      CURITIBA,
      [17.381, 3.7, 32.2],
      [1490, 516.6, 773],
      0,
      ["1182 kWh/m² against a global of 1490"],
    ],
    [SANTIAGO, [15.048, -3, 36], [1910.6, 1894.2, 654.2], 0, []],
  ])("%s gives its known figures", (path, [average, ...extremes], totals, shift, repairs) => {
    const weather = read(path);
    const { temperature, globalHorizontal, directNormal, diffuseHorizontal } = weather;
    expect(temperature).toHaveLength(8760);
    expect(mean(temperature)).toBeCloseTo(average, 3);
    expect([smallest(temperature), largest(temperature)]).toEqual(extremes);
    [globalHorizontal, directNormal, diffuseHorizontal].forEach((series, index) =>
      expect(sum(series) / 1000).toBeCloseTo(totals[index], 1),
    );
    expect(weather.sunTimeShift).toBe(shift);
    expect(repairsOf(weather)).toEqual(repairs.map((words) => expect.stringContaining(words)));
  });

  test("the site is read from the header", () => {
    expect(read(SANTIAGO).site).toEqual({
      name: "Santiago Benitez Intl AP, RM, CHL",
      ...{ latitude: -33.393, longitude: -70.786, timeZone: -4, elevation: 474 },
    });
  });

  test.each([CURITIBA, FLORIANOPOLIS])("%s closes once its beam is rebuilt", (path) => {
    const given = read(path);
    const rebuilt = rebuildBeam(given);
    const sums = given.globalHorizontal.map((_, hour) => componentSum(rebuilt, hour));
    expect(repairsOf(given)).toEqual([expect.stringContaining("does not add up")]);
    expect(meanDifference(sums, given.globalHorizontal)).toBeLessThan(1e-9);
    expect(repairsOf(rebuilt)).toEqual([expect.stringContaining("rebuilt")]);
  });

  test("Denver's infrared and dew point, taken out, are computed back", () => {
    const given = read(DENVER);
    const infrared = readWithout(DENVER, { [FIELD.infrared]: 9999 }).skyInfrared;
    const dewPoint = readWithout(DENVER, { [FIELD.dewPoint]: 99.9 }).dewPoint;
    expect(meanDifference(infrared, given.skyInfrared)).toBeLessThan(1);
    // The file's dew point is over water below 0 °C, where Termo's is the frost point.
    expect(meanDifference(dewPoint, given.dewPoint)).toBeLessThan(1);
  });
});
