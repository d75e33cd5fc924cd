import { parseBox, quoteSheet } from "../../../templates/workbook";
import {
  copied,
  DELETED,
  extentOf,
  shiftCells,
  shiftIndex,
  type Axis,
  type Shift,
} from "../formulas/references";
import { parse, print, rewrite, sheetNameOf } from "../formulas/syntax";

/** What has become of a sheet since it was read or planned. It has no name if it was removed. */
export interface Fate {
  readonly name: string | undefined;
  readonly shifts: readonly Shift[];
}

/** Brings addresses up to date, as seen from one sheet. */
export class Follower {
  /** `fateOf` takes the name that a sheet had. */
  constructor(
    private readonly fateOf: (sheet: string) => Fate | undefined,
    readonly shifts: readonly Shift[] = [],
  ) {}

  sheetName(name: string): string | undefined {
    const fate = this.fateOf(name);
    return fate ? fate.name : name;
  }

  from(sheet: string): Follower {
    return new Follower(this.fateOf, this.fateOf(sheet)?.shifts);
  }

  /** A list of ranges, less those that were removed. */
  cells(list: string, spreads = false): string {
    return list
      .split(" ")
      .map((cells) =>
        this.shifts.reduce((moved, shift) => shiftCells(moved, shift, spreads), cells),
      )
      .filter((cells) => cells !== DELETED)
      .join(" ");
  }

  index(axis: Axis, index: number): number {
    return this.shifts.filter((shift) => shift.axis === axis).reduce(shiftIndex, index);
  }

  formula(formula: string): string {
    const terms = rewrite(parse(formula), (term) => {
      if (term.kind !== "cells" && term.kind !== "name") return term;
      const was = term.sheet && sheetNameOf(term.sheet);
      const name = was && this.sheetName(was);
      if (was && !name) return { kind: "cells", text: DELETED };
      const text =
        term.kind === "name"
          ? term.text
          : (was ? this.from(was) : this).cells(term.text) || DELETED;
      return { ...term, text, sheet: name && name !== was ? `${quoteSheet(name)}!` : term.sheet };
    });
    return print(terms);
  }

  /** A rule's formula is written for its first cell, so it must first move to one that remains. */
  ruleFormula(formula: string, list: string): string {
    const first = parseBox(list.split(" ")[0]);
    const survivor = list.split(" ").find((cells) => this.cells(cells));
    if (!first || !survivor) return this.formula(formula);
    const offset = (axis: Axis): number => {
      const [start, end] = extentOf(survivor, axis) ?? [0, 0];
      let index = start;
      while (index < end && this.index(axis, index) === this.index(axis, index + 1)) index++;
      return index - first[axis];
    };
    return this.formula(
      print(copied(parse(formula), { row: offset("row"), column: offset("column") })),
    );
  }
}
