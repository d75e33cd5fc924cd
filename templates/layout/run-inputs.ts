import { Argument } from "../../functions/formula";
import type { Template } from "../language";
import { tableOf } from "../language/fields";
import type { WeatherNeeds } from "../language/run";

/** The references, unguarded, of all that a run reads. A table's columns make one range. */
export function fingerprintedBy(template: Template): string[] {
  return Object.entries(template.run?.reads ?? {}).map(([name, read]) => {
    if (read instanceof Argument) return name;
    const columns = Object.keys(tableOf(template, name).columns).filter((column) => column in read);
    return `${name}.${columns[0]}${columns.length > 1 ? `:${columns.at(-1)}` : ""}`;
  });
}

export const weatherNeedsOf = ({ run }: Template): WeatherNeeds =>
  typeof run?.weather === "object" ? run.weather : {};

/** The hidden cells of a template whose run needs weather. */
export const WEATHER_NAMES = {
  /** The place that the template's own cells give, or "". */
  schemePlace: "termo_place",
  /** What was known of the last file loaded: see `LOADED_YEAR`. */
  loadedYear: "termo_loadedYear",
} as const;

/** The fingerprint is that of the hourly sheet as it was written. The repairs are in each language. */
export const LOADED_YEAR = [
  "fingerprint",
  "origin",
  "synthetic",
  "shift",
  "en",
  "es",
  "pt",
] as const;
