import { readFileSync } from "node:fs";
import { largest, mean, smallest, sum } from "../../../functions/formula";
import { simulate } from "../../../functions/simulation";
import { BESTEST_CASES } from "../../../functions/simulation/bestest/cases";
import { reportedQuantities } from "../../../functions/simulation/bestest/quantities";
import { builtInYear, findNormals, inClockTime, normalsOf } from "../../../functions/weather";
import { PLACE_NAMES, readWeather, syntheticYear } from "../../../functions/weather";
import { POSSIBLE } from "../../../functions/weather/quantities";
import { componentSum } from "../../../functions/weather/repair/closure";
import { SERIES } from "../../../functions/weather/weather";
import { dataFile, describeWithData } from "../../support/needs";

const read = (path) => readWeather(readFileSync(dataFile(path)), path);
const meanAt = (series, hour) => mean(series.filter((_, index) => index % 24 === hour));
const peakHour = (series) => {
  const day = Array.from({ length: 24 }, (_, hour) => meanAt(series, hour));
  return day.indexOf(largest(day)) + 1;
};

function changed(place, month, figures) {
  const normals = findNormals(place);
  const months = normals.months.with(month, { ...normals.months[month], ...figures });
  return { ...normals, months };
}

test.each(PLACE_NAMES)("the year of %s has its normals, and is possible weather", (place) => {
  const year = builtInYear(place);
  const found = normalsOf(year).months;
  findNormals(place).months.forEach((given, month) => {
    for (const name of ["temperature", "global", "dewPoint", "wind"]) {
      expect(found[month][name]).toBeCloseTo(given[name], 2);
    }
    // Hourly readings miss the day's extremes, and 30 days the tails of their distribution.
    expect(Math.abs(found[month].range / given.range - 1)).toBeLessThan(0.02);
    if (given.spread) expect(Math.abs(found[month].spread / given.spread - 1)).toBeLessThan(0.05);
  });
  for (const name of SERIES) {
    expect(smallest(year[name])).toBeGreaterThanOrEqual(POSSIBLE[name][0]);
    expect(largest(year[name])).toBeLessThanOrEqual(POSSIBLE[name][1]);
  }
  expect(largest(year.directNormal)).toBeLessThan(1361);
  expect(year.dewPoint.every((value, hour) => value <= year.temperature[hour])).toBe(true);
  expect(year).toMatchObject({ synthetic: true, site: { name: place } });
});

test("a year repeats, its radiation closes, and its day follows the sun", () => {
  const year = builtInYear("CTE D3");
  expect(builtInYear("cte d3")).toEqual(year);
  const errors = year.globalHorizontal.map((global, h) => Math.abs(global - componentSum(year, h)));
  expect(largest(errors)).toBeLessThan(1e-6);
  expect(meanAt(year.globalHorizontal, 11) / meanAt(year.globalHorizontal, 12)).toBeCloseTo(1, 2);
  expect(peakHour(year.temperature)).toBe(15);
  // Santiago's clocks are 43 minutes ahead of its sun.
  expect(peakHour(builtInYear("Santiago").globalHorizontal)).toBe(13);
});

test("clock time moves the hours and the sun together", () => {
  const solar = builtInYear("CTE D3");
  const clock = inClockTime(solar);
  expect(clock.temperature[101]).toBe(solar.temperature[100]);
  expect(clock.temperature[4502]).toBe(solar.temperature[4500]);
  expect(componentSum(clock, 4502)).toBeCloseTo(solar.globalHorizontal[4500], 6);
  expect(inClockTime(clock)).toBe(clock);
});

test("a polar site has a night and a day", () => {
  const { months, site } = findNormals("Denver");
  const global = [0, 0, 20, 90, 160, 180, 150, 80, 30, 2, 0, 0];
  const year = syntheticYear({
    site: { ...site, latitude: 78 },
    origin: "",
    months: months.map((month, index) => ({ ...month, global: global[index] })),
  });
  expect(sum(year.globalHorizontal) / 1000).toBeCloseTo(sum(global), 6);
});

test.each([
  [{ global: 5.2 }, "row 7, global: 5.2 kWh/m² is not possible"],
  [{ global: 260 }, "the latitude's sign"],
  [{ dewPoint: 15 }, "row 7, dewPoint: the dew point, 15 °C, is above"],
])("a July in Santiago with %j is refused", (figures, words) => {
  expect(() => syntheticYear(changed("Santiago", 6, figures))).toThrow(words);
});

test("places are found by any spelling, and an unknown one asks for weather", () => {
  expect(PLACE_NAMES.filter((name) => name.startsWith("CTE "))).toHaveLength(32);
  for (const name of ["CTE α3", "CTE Alfa3c", "cte alpha3 canarias"]) {
    expect(findNormals(name).site.name).toBe("CTE alpha3 Canarias");
  }
  expect(() => builtInYear("Atlantis")).toThrow("Load a weather file, or type the twelve rows");
  expect(() => builtInYear("Santaigo")).toThrow(/Built in: Santiago$/);
});

describeWithData("against their sources", () => {
  test.each([
    ["Santiago", "simulation/CHL_Santiago.855740_TMYx.epw.gz"],
    ["Curitiba", "simulation/BRA_PR_Curitiba.838420_INMET.epw.gz"],
    ["Florianópolis", "br/BRA_SC_Florianopolis.838970_INMET.epw.gz"],
    ["Melbourne", "au/nathers-climat21.txt"],
    ["Denver", "simulation/725650TYCST.epw.gz"],
    ["Greensboro", "simulation/723170TYA.csv.gz"],
    ["Piemonte", "simulation/pvgis-45N-8E.epw.gz"],
    ...["A4", "D3", "E1"].map((zone) => [`CTE ${zone}`, `es/cte-zona${zone}.met.gz`]),
  ])("the normals of %s are those of its file", (place, path) => {
    const { months } = normalsOf(read(path));
    findNormals(place).months.forEach((given, month) => {
      for (const name of ["temperature", "range", "global", "wind"]) {
        expect(Math.abs(months[month][name] - given[name])).toBeLessThan(0.06);
      }
    });
  });

  test("case 600 on Denver's normals is within the method's errors of its real year", () => {
    const [real, made] = [read("simulation/725650TYCST.epw.gz"), builtInYear("Denver")].map(
      (year) => reportedQuantities(simulate(BESTEST_CASES.get("600"), year)),
    );
    // The largest that the method is reported to make on this case, in four climates.
    expect(Math.abs(made.annual_heating / real.annual_heating - 1)).toBeLessThan(0.07);
    expect(Math.abs(made.annual_cooling / real.annual_cooling - 1)).toBeLessThan(0.1);
  });
});
