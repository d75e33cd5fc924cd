import type { WeatherRecord } from "./format";

/**
 * Records stamped 0 to 24 on the clock, as hours that end at 1 to 24. Midnight closes the day
 * before, and a year that opens at midnight lends that record to its own last hour.
 */
export function* hourEnding(records: Iterable<WeatherRecord>): Generator<WeatherRecord> {
  let opening: WeatherRecord | undefined;
  let last: WeatherRecord | undefined;
  for (const record of records) {
    if (record.hour > 0) yield (last = record);
    else if (last) yield (last = { ...record, month: last.month, day: last.day, hour: 24 });
    else opening = record;
  }
  if (opening && last?.month === 12 && last.day === 31 && last.hour === 23) {
    yield { ...opening, month: 12, day: 31, hour: 24 };
  }
}
