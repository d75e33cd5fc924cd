import { existsSync } from "node:fs";
import { assess } from "../../functions/brazil/inir/simulation/assess";
import { USUAL_ASSUMPTIONS as assumed } from "../../functions/brazil/inir/simulation/assumptions";
import { operated } from "../../functions/brazil/inir/simulation/operation";
import { simulate } from "../../functions/simulation";
import { builtInYear } from "../../functions/weather";
import { HOUSE } from "../../templates/br-inir/example-house";
import { florianopolis, labeeeHouse } from "../functions/brazil/inir/labeee-house";
import { dataFile } from "../support/needs";

/** Processor time, which other work on the machine disturbs less than the clock's. */
function millisecondsOf(task) {
  const start = process.cpuUsage();
  task();
  return process.cpuUsage(start).user / 1000;
}

export async function measure() {
  const hasData = existsSync(dataFile("br/inir-house-surfaces.csv"));
  const [house, weather] = hasData
    ? [labeeeHouse(), florianopolis()]
    : [HOUSE, builtInYear("Florianópolis")];
  const ventilated = operated(house, "ventilated", assumed);
  const tasks = [
    () => assess(house, weather, { zone: 3, annualMean: 20.93, assumed }),
    () => simulate(ventilated, weather),
  ];
  const rounds = [0, 1].map(() => tasks.map(millisecondsOf));
  const [four, one] = tasks.map((_, index) => Math.min(...rounds.map((times) => times[index])));
  return [
    {
      name: "INI-R's four runs / one ventilated run",
      value: four / one,
      limit: 6,
      detail: `${four.toFixed(0)} ms / ${one.toFixed(0)} ms, on ${hasData ? "LabEEE's" : "the example"} house`,
    },
  ];
}
