import type { Weather } from "../../functions/weather/weather";
import type { Runner } from "../../templates/document";

/** The work that is too long for the pane's own thread. */
export interface Engine {
  readonly run: Runner;
  /** Rejects with an `InputError` if the file is not a year of weather. */
  readonly readWeather: (file: File) => Promise<Weather>;
}
