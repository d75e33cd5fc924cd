import Papa from "papaparse";
import { at, quote, refuse } from "../../../formula";
import { MONTH_STARTS } from "../../../weather/calendar";
import { decodeText } from "../../../weather/file/decode";
import { decimalMarkOf, numberIn, type DecimalMark } from "../../../weather/file/rows";
import { HOURS_IN_YEAR } from "../../../weather/weather";
import { columnsOf, type Column, type Variable } from "./variables";

/** A year of each variable by the zone's name: °C, and kWh in the hour. */
export type HourlyOutput = Readonly<Record<Variable, ReadonlyMap<string, Float64Array>>>;

interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

interface TimedRow extends Row {
  /** Of the year, from 0. */
  readonly hour: number;
  /** Minutes from the start of the year to the end of the row's period. */
  readonly end: number;
}

const STAMP = /^(\d\d?)\/(\d\d?)\s+(\d\d?):(\d\d)(?::\d\d)?$/;
const HEADER = /Date\/Time[ "]*([,;\t|])|([,;\t|])[ "]*Date\/Time/i;
const isTime = (heading: string): boolean => heading.toLowerCase() === "date/time";

/** Whether a text is EnergyPlus's table of variables, not one of its reports. */
export const isVariablesTable = (text: string): boolean => HEADER.test(text);

/** From the header on, with the time first. */
function rowsOf(text: string): Row[] {
  const delimiter =
    HEADER.exec(text)?.slice(1).find(Boolean) ??
    refuse({
      en: 'has no "Date/Time" column; expected the CSV of output variables that EnergyPlus writes',
      pt: 'não tem a coluna "Date/Time"; espera-se o CSV de variáveis de saída do EnergyPlus',
    });
  const { data } = Papa.parse<string[]>(text.replace(/\r\r?\n|\r/g, "\n"), {
    delimiter,
    newline: "\n",
  });
  const rows = data
    .map((cells, index) => ({ line: index + 1, cells: cells.map((cell) => cell.trim()) }))
    .filter(({ cells }) => cells.some((cell) => /[\p{L}\d]/u.test(cell)));
  const table = rows.slice(rows.findIndex(({ cells }) => cells.some(isTime)));
  const time = table[0].cells.findIndex(isTime);
  if (time <= 0) return table;
  return table.map(({ line, cells }) => ({
    line,
    cells: [cells[time] ?? "", ...cells.toSpliced(time, 1)],
  }));
}

/** Undefined on 29 February, which a year of 8760 hours does not have. */
function timed(row: Row): TimedRow | undefined {
  const [month, day, hour, minute] = STAMP.exec(row.cells[0])?.slice(1).map(Number) ?? [];
  if (month === 2 && day === 29) return undefined;
  const start = MONTH_STARTS[month - 1] + 24 * (day - 1);
  const minutes = 60 * hour + minute;
  if (!(day >= 1 && start < MONTH_STARTS[month] && minutes > 0 && minutes <= 1440)) {
    const shown = quote(row.cells[0]);
    refuse(
      {
        en: `${shown} is not a time as EnergyPlus writes it, such as "01/31  24:00:00"; use the file as it was written`,
        pt: `${shown} não é uma data como o EnergyPlus a escreve, como "01/31  24:00:00"; use o arquivo original`,
      },
      { line: row.line },
    );
  }
  const end = 60 * start + minutes;
  return { ...row, end, hour: Math.ceil(end / 60) - 1 };
}

/** Design days come before the run period, so the year is what follows the last start of 1 January. */
function yearIn(rows: readonly TimedRow[]): TimedRow[] {
  const start = rows.findLastIndex((row, index) => row.hour === 0 && rows[index - 1]?.hour !== 0);
  const year = rows.slice(Math.max(0, start));
  year.forEach((row, index) => {
    const before = year[index - 1] ?? { hour: -1, end: 0 };
    if (row.end > before.end && row.hour - before.hour <= 1) return;
    const shown = quote(row.cells[0]);
    refuse(
      {
        en: `${shown} is out of sequence; expected every hour from 1 January to 31 December, once`,
        pt: `${shown} está fora de sequência; esperam-se todas as horas de 1º de janeiro a 31 de dezembro, uma só vez`,
      },
      { line: row.line },
    );
  });
  const hours = (year.at(-1)?.hour ?? -1) + 1;
  if (hours < HOURS_IN_YEAR) {
    refuse({
      en: `has ${hours} hours; expected a whole year of ${HOURS_IN_YEAR}`,
      pt: `tem ${hours} horas; espera-se um ano inteiro, de ${HOURS_IN_YEAR}`,
    });
  }
  return year;
}

/** Energies add up over an hour's rows; temperatures and powers are averaged. */
function seriesOf(
  column: Column,
  year: readonly TimedRow[],
  mark: DecimalMark | undefined,
): Float64Array {
  const totals = new Float64Array(HOURS_IN_YEAR);
  const counts = new Uint8Array(HOURS_IN_YEAR);
  const [least, most] = column.range;
  for (const { cells, line, hour, end } of year) {
    const cell = cells[column.index] ?? "";
    if (cell === "" && end % 60 !== 0) continue;
    const place = { line, column: column.heading };
    const value = (at(place, () => numberIn(cell, mark)) ?? NaN) * column.scale;
    if (!(value >= least && value <= most)) {
      refuse(
        {
          en: `${quote(cell)} is not a possible value`,
          pt: `${quote(cell)} não é um valor possível`,
        },
        place,
      );
    }
    totals[hour] += value;
    counts[hour]++;
  }
  return column.isSummed ? totals : totals.map((total, hour) => total / counts[hour]);
}

/** Reads operative temperatures and ideal loads from EnergyPlus's CSV of output variables. */
export function readEnergyPlus(bytes: Uint8Array): HourlyOutput {
  const [header, ...rows] = rowsOf(decodeText(bytes));
  const columns = columnsOf(header.cells);
  const output: Record<Variable, Map<string, Float64Array>> = {
    operative: new Map(),
    cooling: new Map(),
    heating: new Map(),
  };
  if (columns.length === 0) return output;

  // Daily and monthly variables may bring rows of their own.
  const filled = rows.filter(
    ({ cells }) => STAMP.test(cells[0]) || columns.some(({ index }) => cells[index]),
  );
  const long = filled.find(({ cells }) => cells.slice(header.cells.length).some(Boolean));
  if (long)
    refuse(
      { en: "has more cells than the header", pt: "tem mais células que o cabeçalho" },
      { line: long.line },
    );
  const year = yearIn(filled.flatMap((row) => timed(row) ?? []));
  const mark = decimalMarkOf(
    year.flatMap(({ cells }) => columns.map(({ index }) => cells[index] ?? "")),
  );
  for (const column of columns)
    output[column.variable].set(column.zone, seriesOf(column, year, mark));
  return output;
}
