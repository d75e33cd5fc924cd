// Bundled and run by simulation.bench.ts. Prints, as JSON, the measurement that its argument names.
import { existsSync, readFileSync } from "node:fs";
import { simulate } from "../../../functions/simulation";
import { readWeather } from "../../../functions/weather/read-weather";
import { sunInHour } from "../../../functions/weather/sun-path";
import { solvePlainly, wallsOf } from "../../functions/simulation/plain-solver";
import { steadyYear } from "../../support/weather";
import { bareSweep } from "./bare-sweep";
import { airedHouse, CASE_600, terrace } from "./buildings";

/** With the twenty days of warm-up. */
const STEPS = 4 * 24 * (365 + 20);

function generatedYear() {
  const { site } = steadyYear();
  const wave = (hour, period) => Math.cos((2 * Math.PI * hour) / period);
  const height = (hour) => Math.max(0, wave(sunInHour(site, hour, 0).zenith, 360));
  const direct = (hour) => Math.sqrt(height(hour)) * (500 + 400 * wave(hour, 131));
  return steadyYear({
    temperature: (hour) => 11 - 12 * wave(hour, 8760) - 7 * wave(hour - 3, 24),
    windSpeed: (hour) => 4 + 3 * wave(hour, 53),
    windDirection: (hour) => (7 * hour) % 360,
    directNormal: direct,
    diffuseHorizontal: (hour) => 150 * height(hour),
    globalHorizontal: (hour) => (150 + direct(hour)) * height(hour),
  });
}

/** The least processor time in ms of each task, which other programs disturb less than the clock's. */
function leastTimes(tasks, rounds) {
  const times = Object.fromEntries(Object.keys(tasks).map((name) => [name, Infinity]));
  for (let round = 0; round < rounds; round++) {
    for (const name in tasks) {
      const start = process.cpuUsage();
      tasks[name]();
      const { user, system } = process.cpuUsage(start);
      times[name] = Math.min(times[name], (user + system) / 1000);
    }
  }
  return times;
}

const [measurement, file] = process.argv.slice(2);
const weather = existsSync(file)
  ? readWeather(readFileSync(file), "Denver.epw.gz")
  : generatedYear();
const running = (building) => () => simulate(building, weather);

const MEASUREMENTS = {
  oneZone() {
    const walls = wallsOf(CASE_600);
    const engine = running(CASE_600);
    const plain = () => solvePlainly(CASE_600, weather);
    const times = leastTimes({ engine, plain, sweep: () => bareSweep(walls, STEPS) }, 15);
    const [ours, theirs] = [engine(), plain()];
    const gaps = ["heating", "cooling"].map((load) => Math.abs(ours[load] / theirs[load] - 1));
    return { ...times, disagreement: Math.max(...gaps), origin: weather.origin };
  },
  scaling() {
    // Ten runs of the small one last as long as one of the large, so that both meet the same disturbances.
    const tenSmall = () =>
      Array(10)
        .fill(terrace(10))
        .forEach((each) => simulate(each, weather));
    const times = leastTimes({ tenSmall, large: running(terrace(100)) }, 2);
    return { few: times.tenSmall / 10, many: times.large };
  },
  airflow: () => leastTimes({ aired: running(airedHouse()), shut: running(terrace(4)) }, 4),
  memory() {
    const { zones, surfaces } = simulate(terrace(100), weather);
    const megabytes = process.resourceUsage().maxRSS / 1024;
    return { megabytes, zones: zones.length, surfaces: surfaces.length };
  },
};

console.log(JSON.stringify(MEASUREMENTS[measurement]()));
