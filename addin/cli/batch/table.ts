import Papa from "papaparse";
import { isCellError } from "../../../templates/workbook";
import type { Rating } from "../../tools/tasks";

export interface Row extends Rating {
  readonly name: string;
}

/** Text that a spreadsheet would run, even behind white space. */
const LOOKS_LIKE_A_FORMULA = /^\s*[=+\-@]|^[\t\r]/;
/** Without it, Excel reads the file in the system's code page. */
const BYTE_ORDER_MARK = "\ufeff";

/** One table for all the rows, with a column for each headline result that any of them has. */
export function ratingsCsv(rows: readonly Row[]): string {
  const keys = [...new Set(rows.flatMap(({ values }) => Object.keys(values)))];
  const data = rows.map(({ name, template, values, problem }) => [
    ...[name, template],
    ...keys.map((key) => values[key]).map((value) => (isCellError(value) ? value.error : value)),
    problem,
  ]);
  const table = { fields: ["name", "template", ...keys, "error"], data };
  return `${BYTE_ORDER_MARK}${Papa.unparse(table, { escapeFormulae: LOOKS_LIKE_A_FORMULA })}\r\n`;
}
