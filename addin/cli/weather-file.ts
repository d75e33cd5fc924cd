import { basename } from "node:path";
import { MOST_BYTES } from "../../functions/weather/file/unpack";
import { readWeather } from "../../functions/weather/read-weather";
import { rebuildBeam } from "../../functions/weather/repair/closure";
import type { Weather } from "../../functions/weather/weather";
import { findDataFile, readInput } from "./files";
import type { GlobalOptions } from "./options";

export interface WeatherOptions extends GlobalOptions {
  readonly rebuildBeam?: boolean;
}

export async function loadWeather(name: string, options: WeatherOptions): Promise<Weather> {
  const path = await findDataFile(name, options.data);
  const weather = readWeather(await readInput(path, MOST_BYTES), basename(path));
  return options.rebuildBeam ? rebuildBeam(weather) : weather;
}
