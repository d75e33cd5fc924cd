import { isBlank } from "../../functions/formula";
import type { Source } from "./inputs";

/** Whether anything stands in these columns. */
export const isFilled = (columns: readonly ArrayLike<unknown>[]): boolean =>
  columns.some((column) => !Array.from(column).every(isBlank));

/** Where a run takes its year from. */
export function sourceOf(
  chosen: Source,
  has: { readonly hours: boolean; readonly normals: boolean },
): Exclude<Source, "automatic"> {
  if (chosen !== "automatic") return chosen;
  return has.hours ? "hourly" : has.normals ? "normals" : "place";
}
