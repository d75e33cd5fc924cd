import {
  Argument,
  at,
  InputError,
  isBlank,
  refuse,
  type CellValue,
  type Language,
  type Place,
  type Text,
} from "../../functions/formula";
import type { Weather } from "../../functions/weather/weather";
import { loadTemplate } from "../catalogue";
import type { Outputs, Reads, ValuesRead } from "../language";
import { WEATHER_READS, weatherFromSheets } from "../weather/stored-weather";

/** All that a run needs, as plain data that can be posted to a worker. */
export interface Job {
  readonly template: string;
  readonly language: Language;
  /** The cells that the run reads, in the shape of `Outputs`. The weather's are among them. */
  readonly cells: Outputs;
}

/** A refusal is data too, since an error loses its class on the way out of a worker. */
export type JobResult =
  | { readonly outputs: Outputs }
  | { readonly refusal: { readonly problem: Text; readonly place: Place } };

export type Progress = (share: number) => void;

/** Does a job, here or in a worker. If `signal` aborts, it rejects with the signal's reason. */
export type Runner = (job: Job, progress: Progress, signal?: AbortSignal) => Promise<JobResult>;

const sheetRows = new WeakMap<object, number>();

/** The row, from 1, that an item of a table stood in: blank rows count. For a refusal's place. */
export const sheetRowOf = (item: object): number | undefined => sheetRows.get(item);

export function readValues<R extends Reads>(reads: R, cells: Outputs): ValuesRead<R> {
  const values = Object.entries(reads).map(([argument, read]) => {
    if (read instanceof Argument)
      return [argument, at({ argument }, () => read.read(cells[argument]))];
    const columns = cells[argument] as Record<string, ArrayLike<CellValue>>;
    const names = Object.keys(read);
    const items = [];
    for (let index = 0; index < columns[names[0]].length; index++) {
      if (names.every((column) => isBlank(columns[column][index]))) continue;
      const item: Record<string, unknown> = {};
      for (const column of names) {
        const place = { argument, row: index + 1, column };
        item[column] = at(place, () => read[column].read(columns[column][index]));
      }
      sheetRows.set(item, index + 1);
      items.push(item);
    }
    return [argument, items];
  });
  return Object.fromEntries(values) as ValuesRead<R>;
}

/** Does a job in this thread. A worker calls this, and is cancelled by being terminated. */
export async function doJob(
  { template: id, language, cells }: Job,
  progress: Progress,
): Promise<JobResult> {
  try {
    const run = (await loadTemplate(id))?.run ?? refuse({ en: `${id} has no run` });
    const year = run.weather ? weatherFromSheets(readValues(WEATHER_READS, cells)) : undefined;
    const context = {
      language,
      progress,
      get weather(): Weather {
        if (!year) throw new Error(`The run of ${id} does not declare weather`);
        return year;
      },
    };
    return { outputs: await run.compute(readValues(run.reads, cells), context) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { refusal: { problem: error.problem, place: error.place } };
  }
}
