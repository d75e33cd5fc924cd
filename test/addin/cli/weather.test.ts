import { mkdirSync, writeFileSync } from "node:fs";
import { epwText, withValues } from "../../functions/weather/synthetic-epw";
import { dataFile, describeWithData } from "../../support/needs";
import { expectRefusal, scratchFolder, termo } from "./termo";

const scratch = scratchFolder();

beforeAll(() => {
  for (const folder of ["a/b", "c"]) mkdirSync(scratch(folder), { recursive: true });
  writeFileSync(scratch("a/b/gap.epw"), epwText(withValues({ temperature: 99.9 }, 3, 2)));
  writeFileSync(scratch("a/cut.epw"), epwText().split("\n").slice(0, 108).join("\n"));
  writeFileSync(scratch("c/cut.epw"), "");
});

test("a file is found by name under --data, and its repairs are listed", () => {
  const { status, stdout } = termo(["weather", "gap.epw", "--data", scratch()]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/Mean temperature +16.50 °C \(10.5 to 22.5\)/);
  expect(stdout).toContain("- Dry bulb: missing, so interpolated (2 hours, from line 12).");
});

test("a built-in place gives its synthetic year, and says so", () => {
  expect(JSON.parse(termo(["weather", "florianopolis", "--json"]).stdout)).toMatchObject({
    synthetic: true,
    meanTemperature: expect.closeTo(20.91, 1),
    repairs: expect.arrayContaining([expect.stringContaining("synthetic")]),
  });
});

test.each([
  [["Atlantis"], "Load a weather file, or type the twelve rows"],
  [[scratch("a/cut.epw"), "--json"], "cut.epw, line 108: the file ends after 100"],
  [[scratch("absent.epw")], "no such file"],
  [[scratch("a")], "it is a folder"],
  [["cut.epw", "--data", scratch()], "could be any of"],
  [["absent.epw", "--data", scratch()], "here or under"],
])("%j is bad input", (args, words) => expectRefusal(termo(["weather", ...args]), 1, words));

describeWithData("a real file", () => {
  const summary = (...args) => JSON.parse(termo(["weather", "--json", ...args]).stdout);

  test("--json gives its means", () => {
    expect(summary(dataFile("simulation/725650TYCST.epw.gz"))).toMatchObject({
      hours: 8760,
      meanTemperature: expect.closeTo(10.875, 3),
      globalHorizontal: expect.closeTo(1670.2, 1),
      repairs: [],
    });
  });

  test("--rebuild-beam keeps the global and says what it did", () => {
    const curitiba = dataFile("simulation/BRA_PR_Curitiba.838420_INMET.epw.gz");
    expect(summary(curitiba, "--rebuild-beam")).toMatchObject({
      globalHorizontal: expect.closeTo(1490, 1),
      repairs: [expect.stringContaining("rebuilt from global and diffuse, from 517")],
    });
  });
});
