import { InputError } from "../../../functions/formula";
import { doubtsAbout, readBuilding, simulate, type Building } from "../../../functions/simulation";
import { findDataFile } from "../files";
import { readJson } from "../json-file";
import { print, printJson, warn } from "../print";
import { simulationAsJson, simulationAsText } from "../simulation-report";
import { loadWeather, type WeatherOptions } from "../weather-file";

interface Options extends WeatherOptions {
  readonly weather: string;
  readonly json?: boolean;
  readonly repeat: number;
}

export async function simulateModel(file: string, options: Options): Promise<void> {
  const description = (await readJson(await findDataFile(file, options.data))) as Building;
  const building = readBuilding(description);
  const doubts = doubtsAbout(building);
  const weather = await loadWeather(options.weather, options);

  let results = simulate(description, weather);
  for (let run = 1; run < options.repeat; run++) results = simulate(description, weather);

  for (const { problem, place } of doubts) warn(new InputError(problem, place).message);
  for (const { en } of [...weather.repairs, ...results.warnings]) warn(en);
  const { days } = building.settings;
  if (days < 365) warn(`The run covers ${days} of 365 days, and so do its "annual" figures.`);
  if (options.json) printJson(simulationAsJson(results));
  else print(simulationAsText(results));
}
