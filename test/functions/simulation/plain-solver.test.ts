import { readFileSync } from "node:fs";
import { simulate } from "../../../functions/simulation";
import { BESTEST_CASES } from "../../../functions/simulation/bestest/cases";
import { readWeather } from "../../../functions/weather/read-weather";
import { dataFile, describeWithData } from "../../support/needs";
import { solvePlainly } from "./plain-solver";

describeWithData("the engine and the plain solver", () => {
  let weather;
  beforeAll(() => {
    weather = readWeather(readFileSync(dataFile("simulation/725650TYCST.epw.gz")), "Denver.epw.gz");
  });

  test.each(["600", "900"])("agree within half a per cent on case %s", (id) => {
    const building = BESTEST_CASES.get(id);
    const [results, plain] = [simulate(building, weather), solvePlainly(building, weather)];
    for (const load of ["heating", "cooling", "peakHeating", "peakCooling"]) {
      expect(Math.abs(results[load] / plain[load] - 1)).toBeLessThan(0.005);
    }
  });
});
