import type { IRange } from "@univerjs/core";
import type { UniverWorkbook } from "../univer/univer-workbook";
import type { Axis, Shift } from "./formulas/references";

const SHIFTS: Readonly<Partial<Record<string, readonly [Axis, 1 | -1]>>> = {
  "sheet.mutation.insert-row": ["row", 1],
  "sheet.mutation.remove-rows": ["row", -1],
  "sheet.mutation.insert-col": ["column", 1],
  "sheet.mutation.remove-col": ["column", -1],
};

/** The commands whose effect a saved file does not wholly follow. */
const UNFOLLOWED = {
  move: /^sheet\.mutation\.move-(rows|columns|range)$/,
  copy: /^sheet\.command\.copy-sheet$/,
  rules:
    /open-validation-panel|addRuleAndOpen|open\.conditional\.formatting|clear-\w+-conditional-rule/,
};

export type Unfollowed = keyof typeof UNFOLLOWED;

/** What has been done to a workbook that Univer cannot apply to the parts that it does not hold. */
export class Changes {
  readonly unfollowed = new Set<Unfollowed>();
  private readonly shifts = new Map<string, Shift[]>();

  constructor({ api }: UniverWorkbook) {
    api.addEvent(api.Event.CommandExecuted, ({ id, params }) => {
      for (const kind of Object.keys(UNFOLLOWED) as Unfollowed[]) {
        if (UNFOLLOWED[kind].test(id)) this.unfollowed.add(kind);
      }
      const [axis, sign] = SHIFTS[id] ?? [];
      if (!axis || !sign) return;
      const { subUnitId, range } = params as { subUnitId: string; range: IRange };
      const [at, last] =
        axis === "row" ? [range.startRow, range.endRow] : [range.startColumn, range.endColumn];
      this.record(subUnitId, { axis, at, count: sign * (last - at + 1) });
    });
  }

  shiftsOf(sheetId: string): readonly Shift[] {
    return this.shifts.get(sheetId) ?? [];
  }

  private record(sheetId: string, shift: Shift): void {
    const earlier = this.shiftsOf(sheetId);
    const last = earlier.at(-1);
    // Undoing a removal must bring back what stood on those rows.
    const undoes = last?.axis === shift.axis && last.at === shift.at && last.count === -shift.count;
    this.shifts.set(sheetId, undoes ? earlier.slice(0, -1) : [...earlier, shift]);
  }
}
