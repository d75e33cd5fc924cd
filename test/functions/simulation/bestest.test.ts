import { readFileSync } from "node:fs";
import { validate } from "../../../functions/simulation/bestest/validation";
import { readWeather } from "../../../functions/weather/read-weather";
import { dataFile, describeWithData } from "../../support/needs";

describeWithData("the 17 cases of ASHRAE 140", () => {
  let limits, ranges, imbalance;
  beforeAll(() => {
    const weather = readWeather(
      readFileSync(dataFile("simulation/725650TYCST.epw.gz")),
      "Denver.epw.gz",
    );
    ({ limits, ranges, imbalance } = validate(weather));
  });

  test("meet all 24 acceptance limits", () => {
    expect(limits.map(({ verdict }) => verdict)).toEqual(Array(24).fill("inside"));
  });

  test("have at least 57 of 63 loads and temperatures within the example programs' range", () => {
    const counted = ranges.filter(({ unit, max }) => unit !== "kWh/m²" && max !== 0);
    expect(counted).toHaveLength(63);
    expect(counted.filter(({ verdict }) => verdict === "inside").length).toBeGreaterThanOrEqual(57);
  });

  test("have no figure further out than 3 % or 0.5 K", () => {
    expect(ranges.filter(({ verdict }) => verdict === "outside")).toEqual([]);
  });

  test("close their heat balances", () => expect(imbalance).toBeLessThan(0.001));
});
