import { storedChoice } from "../../functions/formula";
import type { TemplateDocument } from "../../templates/document";
import { WEATHER_NAMES } from "../../templates/layout/run-inputs";
import { CHOICE } from "../../templates/weather/inputs";
import { NEXT_YEAR } from "../../templates/weather/sheets";
import { repairsIn } from "../../templates/weather/stored-weather";
import type { Reading } from "../../templates/workbook";
import { useNames } from "../documents/use-names";
import type { YearFacts } from "./year-card";

type Source = keyof typeof NEXT_YEAR;

/** What the weather sheet says of the next run and of the last. */
export interface WeatherSheet {
  /** `undefined` while the cell that chooses it is wrong. */
  readonly source?: Source;
  /** The place that the user named, and the one that the template's cells give. Either may be "". */
  readonly place: string;
  readonly schemePlace: string;
  readonly rebuildsBeam: boolean;
  readonly lastYear?: YearFacts;
}

const NAMES = [
  ...["weatherNext", "weatherPlace", "weatherRebuildBeam", WEATHER_NAMES.schemePlace],
  ...["weatherOrigin", "weatherSite", "weatherRepairs_line"],
  ...["weatherLatitude", "weatherLongitude", "weatherElevation", "weatherTimeZone"],
];

const textOf = (value: Reading): string => (typeof value === "object" ? "" : String(value).trim());

export function useWeatherSheet(
  document: TemplateDocument,
  active: boolean,
): { sheet?: WeatherSheet; error?: unknown } {
  const { value: cells, error } = useNames(document, NAMES, active);
  if (!cells) return { error };
  const { language } = document;
  const cell = (name: string): Reading => cells.column(name)[0] ?? null;
  const yes = CHOICE.weatherRebuildBeam.spec.choices?.find(({ key }) => key === "yes");
  const sources = Object.keys(NEXT_YEAR) as Source[];
  const site = {
    name: cell("weatherSite"),
    latitude: cell("weatherLatitude"),
    longitude: cell("weatherLongitude"),
    timeZone: cell("weatherTimeZone"),
    elevation: cell("weatherElevation"),
  };
  const repairs = repairsIn(cells.column("weatherRepairs_line"));
  const sheet = {
    source: sources.find((source) => NEXT_YEAR[source][language] === cell("weatherNext")),
    place: textOf(cell("weatherPlace")),
    schemePlace: textOf(cell(WEATHER_NAMES.schemePlace)),
    rebuildsBeam: yes !== undefined && cell("weatherRebuildBeam") === storedChoice(yes, language),
    lastYear: site.latitude === null ? undefined : { site, origin: cell("weatherOrigin"), repairs },
  };
  return { sheet, error };
}
