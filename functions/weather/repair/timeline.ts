import { mean, refuse, type Text } from "../../formula";
import { dateOfHour, DAYS_IN_MONTH, MONTH_STARTS } from "../calendar";
import type { Observations, WeatherRecord } from "../formats/format";
import { IRRADIANCES, POSSIBLE, QUANTITIES, UNITS, type Quantity } from "../quantities";
import { HOURS_IN_YEAR, WEATHER_UNITS } from "../weather";
import { listRepair, type Draft } from "./draft";
import { LONGEST_GAP } from "./gaps";

type Moment = Pick<WeatherRecord, "month" | "day" | "hour">;

const describe = ({ month, day, hour }: Moment): Required<Text> => ({
  en: `month ${month}, day ${day}, hour ${hour}`,
  es: `mes ${month}, día ${day}, hora ${hour}`,
  pt: `mês ${month}, dia ${day}, hora ${hour}`,
});

const isSameHour = (a: Moment, b: Moment): boolean =>
  a.hour === b.hour && a.day === b.day && a.month === b.month;

function refuseCount(record: WeatherRecord, found: number, expected: number): never {
  const when = describe(record);
  refuse(
    {
      en: `${when.en} has ${found} records; the header says ${expected} an hour`,
      es: `${when.es} tiene ${found} registros; la cabecera indica ${expected} por hora`,
      pt: `${when.pt} tem ${found} registos; o cabeçalho indica ${expected} por hora`,
    },
    { line: record.line },
  );
}

/** The records of each hour together. */
function* byHour({ records, recordsPerHour }: Observations): Generator<WeatherRecord[]> {
  let group: WeatherRecord[] = [];
  for (const record of records) {
    if (group.length > 0 && !isSameHour(group[0], record)) {
      if (group.length < recordsPerHour) refuseCount(group[0], group.length, recordsPerHour);
      yield group;
      group = [];
    }
    if (group.push(record) > recordsPerHour) refuseCount(record, group.length, recordsPerHour);
  }
  if (group.length === 0) return;
  if (group.length < recordsPerHour) refuseCount(group[0], group.length, recordsPerHour);
  yield group;
}

/** The record's hour of the year. It must be the next one, or follow a short gap within the year. */
function placeOf(record: WeatherRecord, next: number): number {
  const { month, day, hour, line } = record;
  const index = MONTH_STARTS[month - 1] + 24 * (day - 1) + hour - 1;
  const latest = next === 0 ? 0 : next + LONGEST_GAP;
  if (day <= DAYS_IN_MONTH[month - 1] && index >= next && index <= latest) return index;
  const found = describe(record);
  const expected =
    next < HOURS_IN_YEAR
      ? describe(dateOfHour(next))
      : { en: "the end of the year", es: "el fin del año", pt: "o fim do ano" };
  refuse(
    {
      en: `found ${found.en}; expected ${expected.en}. The rows must run in order from 1 January to 31 December`,
      es: `se ha encontrado ${found.es}; se espera ${expected.es}. Las filas deben ir en orden del 1 de enero al 31 de diciembre`,
      pt: `encontrou-se ${found.pt}; espera-se ${expected.pt}. As linhas devem seguir por ordem de 1 de janeiro a 31 de dezembro`,
    },
    { line },
  );
}

function refuseShort(hours: number, line: number | undefined): never {
  refuse(
    {
      en: `the file ends after ${hours} of the ${HOURS_IN_YEAR} hours of a year; it is cut short`,
      es: `el archivo termina tras ${hours} de las ${HOURS_IN_YEAR} horas del año; está incompleto`,
      pt: `o ficheiro termina após ${hours} das ${HOURS_IN_YEAR} horas do ano; está incompleto`,
    },
    { line },
  );
}

/** Values outside `POSSIBLE`: the hours that have one, and the first of them. */
type Rejected = Map<Quantity, { readonly first: number; readonly hours: number[] }>;

/** Irradiances are averaged over the hour. The rest are readings, so the last record's stand. */
function enterHour(draft: Draft, hour: number, group: WeatherRecord[], rejected: Rejected): void {
  for (const quantity of QUANTITIES) {
    const isAveraged = IRRADIANCES.some((each) => each === quantity);
    const values = group.slice(isAveraged ? 0 : -1).map(({ values }) => values[quantity] ?? NaN);
    const [least, most] = POSSIBLE[quantity];
    const impossible = values.find((value) => value < least || value > most);
    if (impossible === undefined) {
      draft.series[quantity][hour] = mean(values);
    } else {
      if (!rejected.has(quantity)) rejected.set(quantity, { first: impossible, hours: [] });
      rejected.get(quantity)?.hours.push(hour);
    }
  }
}

function listRejected(draft: Draft, rejected: Rejected): void {
  for (const [quantity, { first, hours }] of rejected) {
    if (!(quantity in WEATHER_UNITS)) continue;
    const [least, most] = POSSIBLE[quantity];
    const unit = UNITS[quantity];
    listRepair(draft, quantity, hours, {
      en: `values outside ${least} to ${most} ${unit}, such as ${first}, were taken as missing`,
      es: `los valores fuera de ${least} a ${most} ${unit}, como ${first}, se descartaron`,
      pt: `os valores fora de ${least} a ${most} ${unit}, como ${first}, foram descartados`,
    });
  }
}

const LEAP_DAY_DROPPED = {
  en: "29 February was dropped, to leave 8760 hours.",
  es: "Se descartó el 29 de febrero, para dejar 8760 horas.",
  pt: "O dia 29 de fevereiro foi descartado, para ficarem 8760 horas.",
};

const madeHourly = (count: number): Text => ({
  en: `The file has ${count} records an hour: radiation was averaged, and the rest read at each hour's end.`,
  es: `El archivo tiene ${count} registros por hora: la radiación se promedió y lo demás se leyó al final de cada hora.`,
  pt: `O ficheiro tem ${count} registos por hora: fez-se a média da radiação e o resto foi lido no fim de cada hora.`,
});

/** Lays the records out on the 8,760 hours. 29 February is told from the rows, not the header. */
export function draftOf(observations: Observations): Draft {
  const blank = QUANTITIES.map((each) => [each, new Float64Array(HOURS_IN_YEAR).fill(NaN)]);
  const draft: Draft = {
    site: observations.site,
    series: Object.fromEntries(blank) as Draft["series"],
    lines: new Int32Array(HOURS_IN_YEAR),
    repairs: [
      ...(observations.remarks ?? []),
      ...(observations.recordsPerHour > 1 ? [madeHourly(observations.recordsPerHour)] : []),
    ],
  };
  const rejected: Rejected = new Map();
  let next = 0;
  for (const group of byHour(observations)) {
    const [first] = group;
    if (first.month === 2 && first.day === 29) {
      if (!draft.repairs.includes(LEAP_DAY_DROPPED)) draft.repairs.push(LEAP_DAY_DROPPED);
      continue;
    }
    const hour = placeOf(first, next);
    draft.lines.fill(first.line, next, hour + 1);
    enterHour(draft, hour, group, rejected);
    next = hour + 1;
  }
  if (next < HOURS_IN_YEAR) refuseShort(next, draft.lines[next - 1]);
  listRejected(draft, rejected);
  return draft;
}
