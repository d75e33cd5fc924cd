import { isBlank, refuse, type CellValue } from "../../formula";
import { dateOfHour } from "../calendar";
import { LABELS, QUANTITIES, type Quantity } from "../quantities";
import { completeYear } from "../repair/complete-year";
import type { Site, Weather } from "../weather";
import { measurement, readField } from "./fields";
import type { WeatherRecord } from "./format";
import { hourEnding } from "./hour-ending";

const COLUMNS = ["month", "day", "hour", ...QUANTITIES] as const;

/** Columns of cells, in the units of `UNITS`. Without dates, the rows run from 1 January, hour 1. */
export type PastedColumns = Partial<Record<(typeof COLUMNS)[number], ArrayLike<CellValue>>>;

/** One group of each of these must be there. */
const ESSENTIAL: readonly (readonly (readonly Quantity[])[])[] = [
  [["temperature"]],
  [["dewPoint"], ["relativeHumidity"]],
  [["globalHorizontal"], ["directNormal", "diffuseHorizontal"]],
  [["windSpeed"]],
];

const isFilled = (column: ArrayLike<CellValue> = []): boolean => !Array.from(column).every(isBlank);

function requireEssentials(columns: PastedColumns): void {
  const lacking = ESSENTIAL.find(
    (groups) => !groups.some((group) => group.every((name) => isFilled(columns[name]))),
  );
  if (!lacking) return;
  const names = (language: "en" | "es" | "pt", or: string): string =>
    lacking.map((group) => group.map((name) => LABELS[name][language]).join(" + ")).join(or);
  refuse(
    {
      en: `a column is needed: ${names("en", ", or ")}`,
      es: `hace falta una columna: ${names("es", ", o ")}`,
      pt: `é precisa uma coluna: ${names("pt", ", ou ")}`,
    },
    { column: lacking[0][0] },
  );
}

function* recordsIn(columns: PastedColumns): Generator<WeatherRecord> {
  const isDated = [columns.month, columns.day, columns.hour].some(isFilled);
  const length = Math.max(...Object.values(columns).map((column) => column.length));
  for (let index = 0; index < length; index++) {
    const given = COLUMNS.map((name) => columns[name]?.[index] ?? null);
    if (given.every(isBlank)) continue;
    const row = { line: index + 1, cells: given.map((cell) => String(cell ?? "").trim()) };
    const values: WeatherRecord["values"] = {};
    for (const quantity of QUANTITIES) {
      const field = COLUMNS.indexOf(quantity) + 1;
      const cell = given[field - 1];
      values[quantity] =
        typeof cell === "number" ? cell : measurement(row, field, LABELS[quantity], undefined);
    }
    const date = isDated
      ? {
          month: readField.month(row, 1),
          day: readField.day(row, 2),
          hour: readField.clockHour(row, 3),
        }
      : dateOfHour(index);
    yield { line: row.line, ...date, values };
  }
}

/** The year in a range of cells, mended as a file is. A refusal's `line` is the row, from 1. */
export function pastedYear(columns: PastedColumns, site: Site, origin: string): Weather {
  requireEssentials(columns);
  return completeYear({ site, recordsPerHour: 1, records: hourEnding(recordsIn(columns)) }, origin);
}
