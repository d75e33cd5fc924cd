import { boxAddress, type Area, type Box } from "../../../templates/workbook";

/** Excel on the web refuses 5 MB. The rest is room for error in the estimates. */
const MOST_BYTES = 4_000_000;

/** What Office.js sends to reach one range and set one of its properties, at most. */
export const CALL_BYTES = 700;

/** Work that is queued whole, with an estimate of what it adds to the request. */
export interface Operation {
  readonly bytes: number;
  queue(context: Excel.RequestContext): void;
}

/** Waits while the user is typing in a cell, where a plain batch would fail. */
export function inExcel<T>(work: (context: Excel.RequestContext) => Promise<T>): Promise<T> {
  return Excel.run({ delayForCellEdit: true }, work);
}

/** Splits items, in order, into groups that weigh at most `limit`, or else hold one item. */
export function packed<T>(items: readonly T[], weigh: (item: T) => number, limit: number): T[][] {
  const groups: T[][] = [];
  let room = -1;
  for (const item of items) {
    const weight = weigh(item);
    if (weight > room) {
      groups.push([]);
      room = limit;
    }
    groups[groups.length - 1].push(item);
    room -= weight;
  }
  return groups;
}

/** Sends operations in order, in as few requests as fit. */
export function send(operations: readonly Operation[]): Promise<void> {
  return inExcel(async (context) => {
    for (const request of packed(operations, ({ bytes }) => bytes, MOST_BYTES)) {
      for (const operation of request) operation.queue(context);
      await context.sync();
    }
  });
}

const sheets = new WeakMap<Excel.RequestContext, Map<string, Excel.Worksheet>>();

/** Each look-up is sent to Excel, so a batch makes only one for a sheet. */
export function sheetIn(context: Excel.RequestContext, name: string): Excel.Worksheet {
  const known = sheets.get(context) ?? new Map<string, Excel.Worksheet>();
  const sheet = known.get(name) ?? context.workbook.worksheets.getItem(name);
  sheets.set(context, known.set(name, sheet));
  return sheet;
}

export function rangeIn(context: Excel.RequestContext, area: Area): Excel.Range {
  return sheetIn(context, area.sheet).getRange(boxAddress(area));
}

/** An operation of about so many `calls` on one range. */
export function onRange(
  sheet: string,
  box: Box,
  change: (range: Excel.Range) => void,
  calls = 1,
): Operation {
  return {
    bytes: calls * CALL_BYTES,
    queue: (context) => change(rangeIn(context, { ...box, sheet })),
  };
}
