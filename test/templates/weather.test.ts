import { mean, text } from "../../functions/formula";
import { builtInYear, findNormals } from "../../functions/weather";
import { locator, readNames } from "../../templates/document";
import { form, output, run, sheet } from "../../templates/language";
import { weatherSheets } from "../../templates/weather/sheets";
import { cellOf, columnEdit } from "../../templates/workbook";
import { openTemplate } from "../support/templates";

const mockTemplate = {
  id: "mean",
  format: 1,
  languages: ["en"],
  title: { en: "Mean" },
  sheets: [
    sheet("In", "In", [form({ zone: text({ label: { en: "Zone" } }), average: output("Mean") })]),
    ...weatherSheets,
  ],
  headline: ["average"],
  example: { zone: "D3" },
  run: run({
    title: { en: "Mean" },
    weather: { place: '"CTE "&[zone]' },
    reads: { zone: text({ label: { en: "Zone" } }) },
    compute: (_, { weather }) => ({ average: mean(weather.temperature) }),
  }),
};
jest.mock("../../templates/catalogue", () => ({ loadTemplate: async () => mockTemplate }));

let book;
beforeAll(async () => (book = await openTemplate(mockTemplate, { blanksAsZero: true })));

const state = async () => (await book.inspect()).runState;
const meanOf = (place) => mean(builtInYear(place).temperature);
const paste = async (name, values, row = 0) =>
  book.workbook.write([columnEdit(cellOf((await locator(book.document))(name), row), values)]);

/** Runs, and gives the run's record of its weather. */
async function ran(average, options) {
  await book.run(options);
  expect(await state()).toBe("current");
  expect(await book.value("average")).toBeCloseTo(average, 3);
  return (await readNames(book.document, ["termo_lastRun"])).column("termo_lastRun")[1];
}

// Each test goes on from the one before, as a user would.
test("the scheme's place serves until the user names one, and no hours are stored", async () => {
  expect(await ran(meanOf("CTE D3"))).toBe("SYNTHETIC YEAR: CTE D3");
  expect(await book.value("weatherHours.temperature")).toBeNull();
  await book.set({ weatherPlace: "Atlantis" });
  expect(await state()).toBe("stale");
  await expect(book.run()).rejects.toMatchObject({
    message: expect.stringContaining('no normals for "Atlantis"'),
    cell: (await locator(book.document))("weatherPlace"),
  });
  await book.set({ weatherPlace: "Santiago" });
  expect(await ran(meanOf("Santiago"))).toBe("SYNTHETIC YEAR: Santiago");
});

test("typed normals take over, and must be whole", async () => {
  const { site, months } = findNormals("Denver");
  for (const name of Object.keys(months[0])) {
    await paste(
      `weatherNormals_${name}`,
      months.slice(0, 11).map((month) => month[name]),
    );
  }
  expect(await state()).toBe("stale");
  expect(await book.value("weatherNext")).toContain("typed normals");
  await expect(book.run()).rejects.toThrow("row 12, temperature: is blank");
  for (const [name, value] of Object.entries(months[11])) {
    await paste(`weatherNormals_${name}`, [value], 11);
  }
  await expect(book.run()).rejects.toThrow("weatherNormalsLatitude");
  await book.set({
    ...{ weatherNormalsLatitude: site.latitude, weatherNormalsLongitude: site.longitude },
    ...{ weatherNormalsTimeZone: site.timeZone, weatherNormalsElevation: site.elevation },
  });
  expect(await ran(meanOf("Denver"))).toBe("SYNTHETIC YEAR: typed normals");
  expect(await book.problems()).toEqual([]);
});

test("a pasted range takes over, and a row too many is refused", async () => {
  const year = builtInYear("Melbourne");
  for (const name of ["temperature", "dewPoint", "globalHorizontal", "windSpeed"]) {
    await paste(`weatherHours_${name}`, Array.from(year[name]));
  }
  expect(await state()).toBe("stale");
  await book.set({
    ...{ weatherHoursLatitude: -37.81, weatherHoursLongitude: 144.97 },
    ...{ weatherHoursTimeZone: 10, weatherHoursElevation: 10 },
  });
  await paste("weatherHours_temperature", [12], 8760);
  await expect(book.run()).rejects.toThrow("rows past the 8760th hour");
  await paste("weatherHours_temperature", [null], 8760);
  expect(await ran(meanOf("Melbourne"))).toBe("pasted range");
  expect(await book.column("weatherRepairs.line")).toContainEqual(expect.stringContaining("Erbs"));
});

test("a loaded year is kept through another choice, and an edit to it shows", async () => {
  const made = builtInYear("CTE E1");
  const weather = {
    ...{ ...made, origin: "E1.met", synthetic: false, repairs: [{ en: "Mended." }] },
    directNormal: made.directNormal.map((value) => value / 2),
  };
  expect(await ran(meanOf("CTE E1"), { weather })).toBe("CTE E1: E1.met");
  expect(await ran(meanOf("Curitiba"), { weather: "Curitiba" })).toBe("SYNTHETIC YEAR: Curitiba");
  await book.set({ weatherSource: "automatic", weatherRebuildBeam: true });
  expect(await book.run()).toMatchObject({
    ...{ origin: "E1.met", site: { solarTime: true } },
    repairs: [{ en: "Mended." }, { en: expect.stringContaining("rebuilt") }],
  });

  await paste("weatherHours_temperature", [999], 5000);
  expect(await state()).toBe("stale");
  const { origin, repairs } = await book.run();
  expect(origin).toBe("edited or pasted over E1.met");
  expect(repairs[0].en).toContain("such as 999, were taken as missing");
});
