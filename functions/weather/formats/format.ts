import type { Text } from "../../formula";
import type { Quantity } from "../quantities";
import type { Site } from "../weather";
import type { EXTENSIONS } from "./extensions";

/** One row of a file, in the units of `UNITS`. What the file leaves out or marks missing is absent. */
export interface WeatherRecord {
  readonly line: number;
  readonly month: number;
  readonly day: number;
  /** 1 to 24: the hour of standard time that the record belongs to ends then. */
  readonly hour: number;
  readonly values: Partial<Record<Quantity, number>>;
}

/** What a file says, before anything is checked against the calendar or mended. */
export interface Observations {
  readonly site: Site;
  readonly recordsPerHour: number;
  /** The sun's time from mid-hour, by the format's convention. One that closes the radiation rules. */
  readonly sunTimeShift?: number;
  /** What was assumed in order to read the file. */
  readonly remarks?: readonly Text[];
  /** In the file's order. Read once, so that a wrong file is refused at its first wrong line. */
  readonly records: Iterable<WeatherRecord>;
}

export interface WeatherFormat {
  readonly name: keyof typeof EXTENSIONS;
  /** `undefined` for a text in another format. A damaged one of this format is refused. */
  read(text: string, fileName: string): Observations | undefined;
}
