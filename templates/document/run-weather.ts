import { inLanguage, isBlank, LANGUAGES, type CellValue } from "../../functions/formula";
import type { Weather } from "../../functions/weather/weather";
import type { Outputs } from "../language";
import { fieldOf, isInput, type Field } from "../language/fields";
import { WEATHER_NAMES } from "../layout/run-inputs";
import { storedValue } from "../layout/value-cell";
import type { LoadedYear, WeatherFacts } from "../weather/chosen-year";
import { WEATHER_FINGERPRINTED } from "../weather/sheets";
import { isFilled } from "../weather/source";
import { storedCells } from "../weather/stored-weather";
import { cellOf } from "../workbook";
import { readNames, type Locate, type TemplateDocument } from "./document";
import { asOutputs, columnIn, fieldsIn, fingerprintOf, valuesIn, type ColumnOf } from "./run-cells";

/** The weather sheets as they will stand once a run has been written. */
export interface WeatherOfRun {
  readonly cells: Outputs;
  readonly facts: WeatherFacts;
  /** What the live fingerprint of the weather will show. */
  readonly fingerprint: string;
  /** What a new choice of weather writes, and the cells that it writes to. */
  readonly changes: Outputs;
  readonly changed: readonly Field[];
  /** The hidden record of a newly loaded year, in the order of `LOADED_YEAR`. */
  readonly loadedYear?: CellValue[];
}

function recordOf(weather: Weather, fingerprint: string): CellValue[] {
  const repairs = LANGUAGES.map((language) =>
    weather.repairs.map((repair) => inLanguage(repair, language)).join("\n"),
  );
  return [fingerprint, weather.origin, Number(weather.synthetic), weather.sunTimeShift, ...repairs];
}

function loadedIn(record: readonly CellValue[], fingerprintNow: string): LoadedYear | undefined {
  const [fingerprint, origin, synthetic, shift, ...lists] = record;
  if (isBlank(fingerprint)) return undefined;
  const [en, es, pt] = lists.map((list) => (isBlank(list) ? [] : String(list).split("\n")));
  return {
    ...{ origin: String(origin ?? ""), synthetic: synthetic === 1, sunTimeShift: Number(shift) },
    repairs: en.map((text, index) => ({ en: text, es: es[index], pt: pt[index] })),
    intact: fingerprint === fingerprintNow,
  };
}

function changesFor(choice: Weather | string | undefined): Outputs {
  if (typeof choice === "string") return { weatherSource: "place", weatherPlace: choice };
  return choice ? storedCells(choice) : {};
}

/** A leap year pasted without its dates would otherwise pass, a day late from March. */
async function overflows(
  { workbook, template }: TemplateDocument,
  locate: Locate,
): Promise<boolean> {
  const area = locate(fieldOf(template, "weatherHours.temperature").name);
  const [[[below]]] = await workbook.read([cellOf(area, area.rows)]);
  return !isBlank(below);
}

export async function weatherOfRun(
  document: TemplateDocument,
  choice?: Weather | string,
): Promise<WeatherOfRun> {
  const { template, language } = document;
  const wanted = changesFor(choice);
  const fields = fieldsIn(template, Object.values(WEATHER_FINGERPRINTED).flat());
  const changed = fields.filter(({ key, table }) => (table?.name ?? key) in wanted);
  const names = fields.filter((field) => !changed.includes(field)).map(({ name }) => name);
  const snapshot = await readNames(document, [...names, ...Object.values(WEATHER_NAMES)]);

  const columnOf: ColumnOf = (field) => {
    if (!changed.includes(field)) return valuesIn(snapshot, field.name);
    const column = columnIn(wanted, field);
    return isInput(field) ? [storedValue(field.key, field.cell, column[0], language)] : column;
  };
  const cells = asOutputs(fields, columnOf);
  const hasHours = isFilled(Object.values(cells.weatherHours ?? {}));
  const ofHours = hasHours ? fingerprintOf(template, WEATHER_FINGERPRINTED.hours, columnOf) : "";
  const loadedYear = typeof choice === "object" ? recordOf(choice, ofHours) : undefined;
  const loaded = loadedIn(loadedYear ?? valuesIn(snapshot, WEATHER_NAMES.loadedYear), ofHours);
  const schemePlace = String(valuesIn(snapshot, WEATHER_NAMES.schemePlace)[0] ?? "");
  const isPasted = hasHours && !loaded?.intact;
  return {
    ...{ cells, changed, loadedYear },
    changes: asOutputs(changed, columnOf),
    facts: {
      schemePlace,
      loaded,
      overflows: isPasted && (await overflows(document, snapshot.locate)),
    },
    fingerprint:
      fingerprintOf(template, WEATHER_FINGERPRINTED.choice, columnOf) + ofHours + schemePlace,
  };
}
