import type { Text } from "../../functions/formula";
import type { Filling } from "./template";

/** Refuses a file that is not of its kind. A table that the filling names is replaced whole. */
export type FileReader = (bytes: Uint8Array, fileName: string) => Filling | Promise<Filling>;

/** Fills inputs from another program's file. They can be edited afterwards. */
export interface FileImport {
  /** The button's words. */
  readonly title: Text;
  readonly summary?: Text;
  /** In lower case, with the dot: ".xml". */
  readonly extensions: readonly string[];
  /** A larger file is refused unread. 100 MB unless told. */
  readonly mostBytes?: number;
  /** Loads the reader when a file is first chosen. */
  readonly load: () => Promise<FileReader>;
  /** The rows that `termo import` lists after the headline: for each column, a form's cell. */
  readonly lists?: readonly Readonly<Record<string, string>>[];
}
