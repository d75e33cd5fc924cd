import { mean, sum } from "../../../functions/formula";
import { rebuildBeam } from "../../../functions/weather/repair/closure";
import { cleanRows, FIELD, readRows, repairsOf, withValues } from "./synthetic-epw";

const CLEAN = readRows(cleanRows());
const NOON = 24 * 10 + 11;

const saying = (...texts) => texts.map((text) => expect.stringContaining(text));
const seriesOf = ({ repairs, ...rest }) => rest;

function scaled(names, factor, rows = cleanRows()) {
  for (const row of rows) for (const name of names) row[FIELD[name]] *= factor;
  return rows;
}

describe("gaps", () => {
  test.each([99.9, "", "NaN", "#N/A"])("six hours of %p are interpolated", (temperature) => {
    const weather = readRows(withValues({ temperature }, 3, 6));
    expect([...weather.temperature.subarray(2, 10)]).toEqual([
      ...CLEAN.temperature.subarray(2, 10),
    ]);
    expect(weather.repairs).toEqual([
      {
        en: "Dry bulb: missing, so interpolated (6 hours, from line 12).",
        es: "Bulbo seco: sin dato; se interpoló (6 horas, desde la línea 12).",
        pt: "Bolbo seco: sem dado; interpolou-se (6 horas, desde a linha 12).",
      },
    ]);
  });

  test("the ends of the year hold their neighbour", () => {
    const { windSpeed } = readRows(
      withValues({ wind: 999 }, 0, 2, withValues({ wind: 999 }, 8759)),
    );
    expect([windSpeed[0], windSpeed[1], windSpeed[8759]]).toEqual([3.5, 3.5, 2.5]);
  });

  test("an impossible value is listed and replaced", () => {
    const weather = readRows(withValues({ temperature: -999 }, 5, 1));
    expect(weather.temperature[5]).toBe(CLEAN.temperature[5]);
    expect(repairsOf(weather)).toEqual(saying("such as -999", "interpolated (1 hour, line 14)"));
  });

  test("the wind turns the short way round", () => {
    const rows = cleanRows();
    [350, 999, 30].forEach((direction, hour) => withValues({ direction }, hour, 1, rows));
    expect(readRows(rows).windDirection[1]).toBeCloseTo(10, 9);
  });

  test("calm air needs no direction", () => {
    const weather = readRows(withValues({ direction: 999, wind: 0 }, 100, 30));
    expect(weather.windDirection[115]).toBe(0);
    expect(repairsOf(weather)).toEqual(saying("calm air"));
  });

  test("a row left out is filled in its own place", () => {
    const weather = readRows(cleanRows().toSpliced(5, 1));
    expect(weather.temperature).toEqual(CLEAN.temperature);
    expect(repairsOf(weather)).toContain("Dry bulb: missing, so interpolated (1 hour, line 14).");
  });
});

describe("air", () => {
  const AT_20 = { temperature: 20, dewPoint: 10, infrared: 9999 };

  // σT⁴ = 418.77 and ε = 0.81447 when clear; the cloud factor is 1.05152 at 4, 1.06888 at 6, 1.0595 at 5.
  test.each([
    [{}, 358.64, "sky cover"],
    [{ opaqueCover: 99 }, 364.57, "sky cover"],
    [{ opaqueCover: 99, totalCover: 99 }, 361.37, "half-covered"],
  ])("missing infrared with %p", (cover, expected, words) => {
    const weather = readRows(withValues({ ...AT_20, ...cover }));
    expect(weather.skyInfrared[0]).toBeCloseTo(expected, 1);
    expect(repairsOf(weather)).toEqual(saying(words));
  });

  test("a missing dew point comes from the humidity", () => {
    const weather = readRows(withValues({ temperature: 20, dewPoint: 99.9, humidity: 50 }));
    expect(weather.dewPoint[0]).toBeCloseTo(9.27, 2);
    expect(repairsOf(weather)).toEqual(saying("relative humidity (8760 hours"));
  });

  test("the dew point never exceeds the dry bulb", () => {
    const weather = readRows(withValues({ dewPoint: 12 }, 1, 1));
    expect(weather.dewPoint[1]).toBe(10.5);
    expect(repairsOf(weather)).toEqual(saying("above the dry bulb"));
  });

  test.each([
    [999999, ["from the elevation"]],
    [955, ["such as 955", "from the elevation"]],
    [101325, ["placeholder"]],
  ])("a pressure of %p all year gives way to the elevation's", (pressure, words) => {
    const weather = readRows(withValues({ pressure }));
    expect(mean(weather.pressure)).toBe(95461);
    expect(repairsOf(weather)).toEqual(saying(...words));
  });

  test("sea-level pressure and constant wind are kept, with warnings", () => {
    const weather = readRows(scaled(["pressure"], 1.07, withValues({ wind: 2 })));
    expect([weather.pressure[0], weather.windSpeed[0]]).toEqual([101650, 2]);
    expect(repairsOf(weather)).toEqual(saying("95461 Pa is usual", "2 m/s all year"));
  });
});

describe("radiation", () => {
  test.each([
    ["global", "globalHorizontal"],
    ["direct", "directNormal"],
    ["diffuse", "diffuseHorizontal"],
  ])("missing %s comes from the other two", (name, series) => {
    const weather = readRows(withValues({ [name]: 9999 }));
    expect(sum(weather[series]) / sum(CLEAN[series])).toBeCloseTo(1, 1);
    expect(Math.abs(weather[series][NOON] - CLEAN[series][NOON])).toBeLessThan(3);
    expect(repairsOf(weather)).toEqual(saying("0 at night", "other two components"));
  });

  test("global alone is split by Erbs's model", () => {
    const weather = readRows(withValues({ direct: 9999, diffuse: 9999 }));
    // kt = 905/(1414·0.952) = 0.672, so 0.291 of it is diffuse.
    expect(weather.diffuseHorizontal[NOON] / weather.globalHorizontal[NOON]).toBeCloseTo(0.29, 1);
    expect(repairsOf(weather)).toEqual(saying("at night", "at night", "Erbs", "other two"));
  });

  test.each([0.5, -0.5, 0.7, 1])("a sun %p h from mid-hour is found", (shift) => {
    const weather = readRows(cleanRows(shift));
    expect(weather.sunTimeShift).toBe(shift);
    expect(repairsOf(weather)).toEqual(saying(`${shift} h from mid-hour`));
  });

  test("a shift that closes only loosely is not used", () => {
    const rows = cleanRows(1);
    rows.forEach((row, hour) => (row[FIELD.global] *= hour % 48 < 24 ? 1.04 : 0.96));
    const weather = readRows(rows);
    expect(weather.sunTimeShift).toBe(0);
    expect(repairsOf(weather)).toContainEqual(expect.stringContaining("too loosely"));
  });

  test("a beam that does not close is kept until it is rebuilt", () => {
    const weather = readRows(scaled(["direct"], 0.5));
    expect(weather.directNormal[NOON]).toBe(400);
    expect(repairsOf(weather)).toEqual(saying("does not add up"));
    expect(Math.abs(rebuildBeam(weather).directNormal[NOON] - 800)).toBeLessThan(3);
  });

  test("a longitude of the wrong sign is noticed", () => {
    const weather = readRows(cleanRows(), { site: "-37,75,-5,500" });
    expect(repairsOf(weather)).toContainEqual(expect.stringContaining("falls at night"));
  });

  test("radiation in other units is noticed", () => {
    const weather = readRows(scaled(["global", "direct", "diffuse"], 0.0036));
    expect(repairsOf(weather)).toEqual(saying("Check its units"));
  });
});

describe("the calendar", () => {
  test("29 February is dropped, whatever the header says", () => {
    const leapDay = withValues({ day: 29, temperature: 50 }).slice(58 * 24, 59 * 24);
    const weather = readRows(cleanRows().toSpliced(59 * 24, 0, ...leapDay));
    expect(seriesOf(weather)).toEqual(seriesOf(CLEAN));
    expect(repairsOf(weather)).toEqual(saying("29 February"));
  });

  test.each([
    ["means", 1, ["2 records an hour"]],
    ["energies", 0.5, ["2 records an hour", "added up"]],
  ])("two records an hour, as %s, become one", (_, share, words) => {
    const radiation = ["global", "direct", "diffuse"];
    const first = scaled(radiation, 0.5 * share, withValues({ minute: 30, temperature: 0 }));
    const second = scaled(radiation, 1.5 * share, withValues({ minute: 60 }));
    const weather = readRows(
      first.flatMap((row, hour) => [row, second[hour]]),
      { perHour: 2 },
    );
    expect(seriesOf(weather)).toEqual(seriesOf(CLEAN));
    expect(repairsOf(weather)).toEqual(saying(...words));
  });

  test("a time zone may have a half hour", () => {
    const weather = readRows(cleanRows(), { site: "-37,82.5,5.5,500" });
    expect(weather).toMatchObject({ site: { timeZone: 5.5 }, sunTimeShift: 0, repairs: [] });
  });
});
