import { readFileSync } from "node:fs";
import { readWeather } from "../../functions/weather/read-weather";
import { isStandardYear } from "../../templates/bestest/denver";
import { dataFile, describeWithData } from "../support/needs";
import { openTemplate } from "../support/templates";

describeWithData("the validation sheets", () => {
  let denver, sheets;
  beforeAll(async () => {
    denver = readWeather(readFileSync(dataFile("simulation/725650TYCST.epw.gz")), "a.epw.gz");
    sheets = await openTemplate("bestest");
  });

  test("judge nothing on a year made from Denver's normals", async () => {
    await sheets.run();
    expect(await sheets.problems()).toMatchObject([{ kind: "warning", key: "otherWeather" }]);
    const verdicts = [await sheets.value("verdict"), ...(await sheets.column("limits.verdict"))];
    expect(new Set(verdicts).size).toBe(1);
    expect(verdicts[0]).not.toMatch(/\p{L}/u);
  });

  test("judge every figure on the standard's year", async () => {
    await sheets.run({ weather: denver });
    expect(await sheets.problems()).toEqual([]);
    const summary = await sheets.values("limitsMet", "figuresOutside", "verdict");
    expect(summary).toMatchObject({ limitsMet: 24, figuresOutside: 0 });
    expect(await sheets.value("figuresInside")).toBeGreaterThanOrEqual(57);
    expect(await sheets.value("figuresInside")).toBeLessThanOrEqual(63);
    expect(summary.verdict).toMatch(/^pass/i);
    expect(await sheets.column("ranges.verdict")).toEqual(Array(76).fill(summary.verdict));
  });

  test("do not take an edited year for the standard's", () => {
    expect(
      isStandardYear({ ...denver, windSpeed: denver.windSpeed.map((speed) => speed / 2) }),
    ).toBe(false);
  });
});
