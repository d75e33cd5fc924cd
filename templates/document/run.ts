import {
  Argument,
  InputError,
  refuse,
  type CellRange,
  type CellValue,
  type Place,
  type Text,
} from "../../functions/formula";
import { fingerprint } from "../../functions/general/fingerprint";
import { VERSION } from "../../functions/version";
import type { Weather } from "../../functions/weather/weather";
import type { Outputs, Reads, Template } from "../language";
import { fieldsOf, type Field } from "../language/fields";
import { NAMES } from "../layout/names";
import { parseReference } from "../layout/references";
import { fingerprintedBy } from "../layout/run-inputs";
import { WEATHER_FINGERPRINTED, weatherSheets } from "../weather/sheets";
import { WEATHER_READS, weatherOutputs } from "../weather/stored-weather";
import { cellOf, isCellError, type Area, type Edit, type Workbook } from "../workbook";
import { locator, readNames, type Locate, type TemplateDocument } from "./document";
import { doJob, type Progress, type Runner } from "./job";

export interface RunOptions {
  /** Replaces the year that the workbook holds. */
  readonly weather?: Weather;
  /** Where the work is done: in this thread if omitted. */
  readonly runner?: Runner;
  readonly progress?: Progress;
  readonly signal?: AbortSignal;
}

/** A run's refusal, with the cell that caused it when there is one. */
export class RunRefusal extends InputError {
  constructor(
    problem: Text,
    place: Place,
    readonly cell?: Area,
  ) {
    super(problem, place);
  }
}

type ColumnOf = (field: Field) => ArrayLike<CellValue>;

function fieldsRead(template: Template, reads: Reads): Field[] {
  const keys = Object.entries(reads).flatMap(([name, read]) =>
    read instanceof Argument ? name : Object.keys(read).map((column) => `${name}.${column}`),
  );
  return keys.flatMap((key) => parseReference(template, key).fields);
}

function asOutputs(fields: readonly Field[], columnOf: ColumnOf): Outputs {
  const cells: Record<string, CellValue | Record<string, ArrayLike<CellValue>>> = {};
  for (const field of fields) {
    const { key, table, column = "" } = field;
    if (!table) cells[key] = columnOf(field)[0];
    else cells[table.name] = { ...(cells[table.name] as object), [column]: columnOf(field) };
  }
  return cells;
}

function columnIn(outputs: Outputs, { key, table, column = "" }: Field): ArrayLike<CellValue> {
  if (!table) return [(outputs[key] as CellValue | undefined) ?? null];
  return (outputs[table.name] as Record<string, ArrayLike<CellValue>> | undefined)?.[column] ?? [];
}

/** What the live fingerprint cell shows for these values. */
function fingerprintOf(
  template: Template,
  references: readonly string[],
  columnOf: ColumnOf,
): string {
  const values = references.map((reference): CellRange => {
    const columns = parseReference(template, reference).fields.map(columnOf);
    return Array.from(columns[0], (_, row) => columns.map((column) => column[row]));
  });
  return fingerprint({ values });
}

/** Edits that fill every cell that the run owns under these names, clearing what it has no value for. */
function editsFor(
  template: Template,
  outputs: Outputs,
  owned: readonly Field[],
  locate: Locate,
): Edit[] {
  const isOwned = (name: string): boolean =>
    owned.some((field) => (field.table?.name ?? field.key) === name);
  const stray = Object.keys(outputs).find((name) => !isOwned(name));
  if (stray) throw new Error(`The run of ${template.id} does not own "${stray}"`);

  return owned.map((field) => {
    const [area, values] = [locate(field.name), columnIn(outputs, field)];
    const rows = field.table?.rows ?? 1;
    if (values.length > rows)
      throw new Error(`"${field.key}" holds ${rows} rows, not ${values.length}`);
    if (area.rows !== rows) refuseResized(field, area);
    const contents = Array.from({ length: rows }, (_, row) => {
      const value = values[row] ?? null;
      if (typeof value === "number" && !Number.isFinite(value)) {
        throw new Error(`The run gave ${value} for "${field.key}", row ${row + 1}`);
      }
      return [value];
    });
    return { area, contents };
  });
}

function refuseResized({ key }: Field, area: Area): never {
  const problem = {
    en: `rows were added to or removed from these results on "${area.sheet}"; undo that, since a run writes over them`,
    es: `se añadieron o quitaron filas en estos resultados de "${area.sheet}"; deshágalo, pues el cálculo escribe sobre ellas`,
    pt: `foram inseridas ou removidas linhas nestes resultados de "${area.sheet}"; anule isso, pois o cálculo escreve por cima delas`,
  };
  throw new RunRefusal(problem, { argument: key }, cellOf(area));
}

/** A spreadsheet has no transactions, so a write that fails halfway is undone by hand. */
async function writeWhole(workbook: Workbook, edits: readonly Edit[]): Promise<void> {
  const earlier = await workbook.read(edits.map(({ area }) => area));
  try {
    await workbook.write(edits);
  } catch (error) {
    const restored = earlier.map((rows) =>
      rows.map((row) => row.map((v) => (isCellError(v) ? null : v))),
    );
    await workbook.write(edits.map(({ area }, index) => ({ area, contents: restored[index] })));
    throw error;
  }
}

const NO_WEATHER = {
  en: "This run needs a year of weather. Load a weather file.",
  es: "Este cálculo necesita un año de clima. Cargue un archivo de clima.",
  pt: "Este cálculo precisa de um ano de clima. Carregue um ficheiro climático.",
};

/** Runs a document and writes its results. If it is cancelled or fails, nothing has changed. */
export async function runDocument(
  document: TemplateDocument,
  options: RunOptions = {},
): Promise<void> {
  const { workbook, template, language } = document;
  const { runner = doJob, progress = () => undefined, signal } = options;
  const run = template.run ?? refuse({ en: `${template.id} has no run` });
  const loaded =
    run.weather && options.weather ? weatherOutputs(options.weather, language) : undefined;

  const { cells: allFields } = fieldsOf(template);
  const ofWeather = (field: Field): boolean => weatherSheets.includes(field.sheet);
  const read = fieldsRead(template, { ...run.reads, ...(run.weather && WEATHER_READS) });
  const inputs = fingerprintedBy(template);
  const needed = [...read, ...inputs.flatMap((each) => parseReference(template, each).fields)];
  const fromSheets = needed.filter((field) => !(loaded && ofWeather(field)));
  const snapshot = await readNames(
    document,
    fromSheets.map(({ name }) => name),
  );

  const columnOf: ColumnOf = (field) =>
    loaded && ofWeather(field)
      ? columnIn(loaded, field)
      : snapshot.column(field.name).map((value) => (isCellError(value) ? value.error : value));
  const cells = asOutputs(read, columnOf);
  const hours = allFields.get("weatherHours.temperature");
  if (hours && columnOf(hours)[0] === null) throw new RunRefusal(NO_WEATHER, {});

  const result = await (runner as Runner)(
    { template: template.id, language, cells },
    progress,
    signal,
  );
  signal?.throwIfAborted();

  // The user may have inserted rows meanwhile.
  const locate = await locator(document);
  if ("refusal" in result) {
    const { problem, place } = result.refusal;
    const keys = [`${place.argument}.${place.column}`, place.argument ?? ""];
    const field =
      keys.map((key) => allFields.get(key)).find(Boolean) ??
      read.find(({ table }) => table && table.name === place.argument);
    throw new RunRefusal(problem, place, field && cellOf(locate(field.name), (place.row ?? 1) - 1));
  }

  const owned = [...allFields.values()].filter(
    (field) => field.cell.kind === "output" && (loaded !== undefined || !ofWeather(field)),
  );
  const record = [
    VERSION,
    run.weather
      ? [cells.weatherSite, cells.weatherOrigin].filter(Boolean).map(String).join(": ")
      : null,
    fingerprintOf(template, inputs, columnOf),
    fingerprintOf(template, run.weather ? WEATHER_FINGERPRINTED : [], columnOf),
  ];
  await writeWhole(workbook, [
    ...editsFor(template, { ...loaded, ...result.outputs }, owned, locate),
    { area: locate(NAMES.runRecord), contents: record.map((value) => [value]) },
  ]);
}
