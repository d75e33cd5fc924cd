import fc from "fast-check";
import { InputError, largest, smallest } from "../../../functions/formula";
import { POSSIBLE } from "../../../functions/weather/quantities";
import { WEATHER_UNITS } from "../../../functions/weather/weather";
import { cleanRows, epwText, readRows, readText, withValues } from "./synthetic-epw";

const edited = (hour, change) => epwText(cleanRows().map((r, at) => (at === hour ? change(r) : r)));
const NO_SUN = { global: 9999, direct: 9999, diffuse: 9999 };

function refusalOf(read) {
  try {
    read();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

test.each([
  ["an empty file", () => "", undefined, "is empty"],
  ["another table", () => "date,temperature\n1,2\n", 1, "(EPW"],
  ["a header alone", () => epwText([]), undefined, "ends after 0 of the 8760"],
  ["a last hour lost", () => epwText(cleanRows().slice(0, -1)), 8767, "ends after 8759"],
  ["a last row cut", () => epwText().slice(0, -60), 8768, "cut short"],
  ["a late start", () => epwText(cleanRows().slice(1)), 9, "expected month 1, day 1, hour 1"],
  ["a day lost", () => epwText(cleanRows().toSpliced(24, 24)), 33, "found month 1, day 3"],
  ["two years", () => epwText([...cleanRows(), ...cleanRows()]), 8769, "the end of the year"],
  ["an hour twice", () => epwText(withValues({ hour: 2 }, 2, 1)), 11, "has 2 records"],
  ["too few records", () => epwText(cleanRows(), { perHour: 4 }), 9, "says 4 an hour"],
  ["hour 0", () => epwText(withValues({ hour: 0 }, 23, 1)), 32, "Hour (field 4): 0"],
  ["31 April", () => epwText(withValues({ month: 4, day: 31 }, 2880, 1)), 2889, "day 31"],
  ["a word", () => epwText(withValues({ temperature: "14-feb" }, 7, 1)), 16, '"14-feb" is not'],
  ["a field lost", () => edited(100, (row) => row.toSpliced(10, 1)), 109, "34 fields"],
  ["a bare decimal comma", () => edited(0, (row) => row.with(6, "11,5")), 9, "36 fields"],
  ["a long gap", () => epwText(withValues({ temperature: 99.9 }, 50, 7)), 59, "for 7 hours"],
  ["a long first gap", () => epwText(withValues({ wind: 999 }, 0, 7)), 9, "for 7 hours"],
  ["kelvin", () => epwText(withValues({ temperature: 288 })), 9, "for 8760 hours"],
  ["a day with no sun", () => epwText(withValues(NO_SUN, 24, 24)), 37, "Global horizontal is"],
  ["a latitude", () => epwText([], { site: "-137,-75,-5,500" }), 1, "Latitude (field 7): -137"],
  ["no elevation", () => epwText([], { site: "-37,-75,-5" }), 1, "Elevation (field 10)"],
])("%s is refused with its line", (_, text, line, words) => {
  const error = refusalOf(() => readText(text()));
  expect(error.message).toContain(words);
  expect(error.place).toEqual({ argument: "test.epw", line });
  expect(new Set(["en", "es", "pt"].map((language) => error.problem[language])).size).toBe(3);
});

test("any damage gives a refusal, or a year of possible values", () => {
  const cell = fc.oneof(
    fc.constantFrom("", "99.9", "999", "9999", "999999", "-9999", "1e999", "0", '"', "\n"),
    fc.string({ maxLength: 4 }),
    fc.integer({ min: -100, max: 3000 }).map(String),
  );
  const damage = fc.tuple(fc.nat(8759), fc.integer({ min: 1, max: 9 }), fc.nat(23), cell);
  const property = fc.property(fc.array(damage, { minLength: 1, maxLength: 3 }), (damages) => {
    const rows = cleanRows();
    for (const [start, count, field, value] of damages) {
      for (const row of rows.slice(start, start + count)) row[field] = value;
    }
    refusalOf(() => {
      const weather = readRows(rows);
      for (const series of Object.keys(WEATHER_UNITS)) {
        expect(smallest(weather[series])).toBeGreaterThanOrEqual(POSSIBLE[series][0]);
        expect(largest(weather[series])).toBeLessThanOrEqual(POSSIBLE[series][1]);
      }
    });
  });
  fc.assert(property, { seed: 8760, numRuns: 25 });
});
