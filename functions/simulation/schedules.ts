import { at, fold } from "../formula";
import { DAYS_IN_MONTH, MONTH_STARTS } from "../weather/calendar";
import { HOURS_IN_YEAR } from "../weather/weather";
import { TABLES, type Checked, type CheckedBuilding } from "./building/building";
import { scheduledBounds, type Varying } from "./building/columns";
import { KINDS, Names, placeOf, refuseAt, type Placed } from "./building/names";
import type { Arguments } from "../formula";

/** A value for every hour of the year. NaN is off. */
export class Schedule {
  /** A constant has one value, which the mask of 0 picks for any hour. */
  private readonly mask: number;

  constructor(
    readonly values: Float64Array,
    /** How much the value rises through each hour, if it ever does. */
    readonly rises?: Float64Array,
  ) {
    this.mask = values.length === 1 ? 0 : -1;
  }

  static of(value: number): Schedule {
    return new Schedule(Float64Array.of(value));
  }

  /** At the hour's start. */
  start(hour: number): number {
    return this.values[hour & this.mask];
  }

  rise(hour: number): number {
    return this.rises === undefined ? 0 : this.rises[hour];
  }

  mean(hour: number): number {
    return this.start(hour) + this.rise(hour) / 2;
  }

  /** For a multiplier or a flow, to which off is 0. */
  amount(hour: number): number {
    return this.mean(hour) || 0;
  }
}

const WEEKDAYS = {
  all: [1, 7],
  weekdays: [1, 5],
  weekend: [6, 7],
  saturday: [6, 6],
  sunday: [7, 7],
};

function dayOfYear(month: number, day: number): number {
  return MONTH_STARTS[month - 1] / 24 + Math.min(day, DAYS_IN_MONTH[month - 1]) - 1;
}

function scheduleOf(rows: readonly Checked<"schedules">[], firstWeekday: number): Schedule {
  const values = new Float64Array(HOURS_IN_YEAR).fill(NaN);
  const rises = rows.some((row) => row.rampTo !== undefined)
    ? new Float64Array(HOURS_IN_YEAR)
    : undefined;
  for (const row of rows) {
    if (row.fromHour === row.toHour) {
      refuseAt(row, "toHour", {
        en: "equals the first hour; a whole day is 0 to 24",
        es: "es igual a la hora inicial; un día entero es de 0 a 24",
        pt: "é igual à hora inicial; um dia inteiro é de 0 a 24",
      });
    }
    const [first, last] = [
      dayOfYear(row.fromMonth, row.fromDay),
      dayOfYear(row.toMonth, row.toDay),
    ];
    const [from, to] = WEEKDAYS[row.days];
    const hours = (row.toHour - row.fromHour + 24) % 24 || 24;
    const value = row.value ?? NaN;
    const rise = row.rampTo === undefined ? 0 : (row.rampTo - value) / hours;
    for (let passed = 0; passed <= (last - first + 365) % 365; passed++) {
      const day = (first + passed) % 365;
      const weekday = ((day + firstWeekday - 1) % 7) + 1;
      if (weekday < from || weekday > to) continue;
      for (let k = 0; k < hours; k++) {
        // Hours past midnight are those of the same day, so that its weekday and date decide.
        const hour = 24 * day + ((row.fromHour + k) % 24);
        values[hour] = value + k * rise;
        if (rises) rises[hour] = rise;
      }
    }
  }
  return new Schedule(values, rises);
}

/** A building's schedules, each made once, when something first uses it. */
export class Schedules {
  private readonly names = new Names<() => Schedule>(KINDS.schedule);
  private readonly ranges = new Map<Schedule, readonly number[]>();

  constructor({ schedules, series, settings }: CheckedBuilding) {
    const rowsByName = new Map<string, Checked<"schedules">[]>();
    for (const row of schedules) {
      const rows = rowsByName.get(fold(row.name)) ?? [];
      rowsByName.set(fold(row.name), rows);
      if (rows.push(row) === 1)
        this.names.add(
          row,
          once(() => scheduleOf(rows, settings.firstWeekday)),
        );
    }
    series.forEach(({ name, values }, index) => {
      const make = (): Schedule => new Schedule(Float64Array.from(values, (value) => value ?? NaN));
      this.names.add({ name, table: "series" as Placed["table"], row: index + 1 }, once(make));
    });
  }

  find(name: string): Schedule | undefined {
    return this.names.find(name)?.();
  }

  /** The schedule of a row's column, which holds a number or a name; `blank` if it holds neither. */
  of<C extends string>(
    from: Placed & { readonly [K in C]?: Varying },
    column: C,
    blank: number,
  ): Schedule {
    const value = from[column];
    if (typeof value !== "string") return Schedule.of(value ?? blank);
    const schedule = this.names.get(from, column)();
    const bounds = scheduledBounds.get((TABLES[from.table] as Arguments)[column].spec.label);
    for (const extreme of this.rangeOf(schedule)) {
      // A column that only names a schedule takes it as a multiplier.
      if (bounds) at(placeOf(from, column), () => bounds.read(extreme));
      else if (extreme < 0 && from.table !== "sources" && from.table !== "gains") {
        refuseAt(from, column, {
          en: `"${value}" falls to ${extreme}; here a schedule may not be negative`,
          es: `"${value}" baja hasta ${extreme}; aquí un horario no puede ser negativo`,
          pt: `"${value}" desce até ${extreme}; aqui um horário não pode ser negativo`,
        });
      }
    }
    return schedule;
  }

  /** The least and the greatest value; none if the schedule is always off. */
  private rangeOf(schedule: Schedule): readonly number[] {
    const known = this.ranges.get(schedule);
    if (known) return known;
    let [least, most] = [Infinity, -Infinity];
    schedule.values.forEach((start, hour) => {
      if (Number.isNaN(start)) return;
      least = Math.min(least, start, start + schedule.rise(hour));
      most = Math.max(most, start, start + schedule.rise(hour));
    });
    this.ranges.set(schedule, least <= most ? [least, most] : []);
    return this.rangeOf(schedule);
  }
}

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}
