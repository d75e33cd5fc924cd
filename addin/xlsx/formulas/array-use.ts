import { parseBox, type Area } from "../../../templates/workbook";
import { callsTermo, type FunctionNames } from "./function-names";
import { holds, isSign, parse, print, withoutSpaces, type Call, type Term } from "./syntax";

/**
 * What an argument can take in a plain formula without being cut down to one cell: a single value,
 * a range or array as it stands, or arithmetic on arrays too.
 */
type Room = "value" | "range" | "array";

type RoomAt = (index: number) => Room;

const each = (names: string, room: RoomAt): [string, RoomAt][] =>
  names.split(/\s+/).map((name) => [name, room]);
const rangesWhere =
  (test: (index: number) => boolean): RoomAt =>
  (index) =>
    test(index) ? "range" : "value";

/** Functions that make one value of ranges. Any other is taken to work value by value. */
const REDUCERS = new Map([
  ...each(
    `AND OR SUM SUMSQ PRODUCT MIN MAX AVERAGE MEDIAN COUNT COUNTA COUNTBLANK ROWS COLUMNS CONCAT
    STDEV STDEV.S STDEV.P SLOPE INTERCEPT CORREL RSQ`,
    () => "range",
  ),
  ...each("SUMPRODUCT", () => "array"),
  ...each(
    "INDEX LARGE SMALL PERCENTILE",
    rangesWhere((index) => index === 0),
  ),
  ...each(
    "MATCH XMATCH VLOOKUP HLOOKUP RANK",
    rangesWhere((index) => index === 1),
  ),
  ...each(
    "LOOKUP",
    rangesWhere((index) => index > 0),
  ),
  ...each(
    "TEXTJOIN",
    rangesWhere((index) => index > 1),
  ),
  ...each(
    "COUNTIF COUNTIFS SUMIF AVERAGEIF",
    rangesWhere((index) => index % 2 === 0),
  ),
  ...each(
    "SUMIFS AVERAGEIFS MAXIFS MINIFS",
    rangesWhere((index) => index === 0 || index % 2 === 1),
  ),
]);

/** Functions that can make an array of single values. */
const ARRAY_MAKERS = new Set(
  "SEQUENCE RANDARRAY MAKEARRAY MUNIT TEXTSPLIT OFFSET INDIRECT HSTACK VSTACK EXPAND".split(" "),
);

/** Within SUMPRODUCT these work on whole arrays, as parentheses do. IF, for one, does not. */
const PASS_ARRAYS = new Set(
  "ABS SQRT EXP LN INT NOT LEN ROW COLUMN ISNUMBER ISTEXT ISBLANK ISERROR".split(" "),
);

/** The names that `ArrayUse.plain` defines. Reading a file puts their expressions back. */
export const LIFTED_NAME = /\.termo\d+$/i;

/** Tells the formulas that Excel would give an implicit intersection. In doubt, it says that it would. */
export class ArrayUse {
  /** The name of each expression that `plain` has lifted out of a formula. */
  readonly lifted = new Map<string, string>();

  /** `areas` holds the workbook's names in capitals, with `undefined` where one is no area. */
  constructor(
    private readonly functions: FunctionNames,
    private readonly areas: ReadonlyMap<string, Area | undefined>,
  ) {}

  needsArrays(terms: readonly Term[], room: Room = "value"): boolean {
    const parts = withoutSpaces(terms);
    const isComputed = parts.length > 1 && !isSpan(parts);
    if (this.isMany(parts) && (room === "value" || (room === "range" && isComputed))) return true;
    return parts.some((term) => {
      if (term.kind !== "call") return false;
      const inherits =
        term.name === "" || (room === "array" && PASS_ARRAYS.has(term.name.toUpperCase()));
      return term.args.some((arg, index) =>
        this.needsArrays(arg, inherits ? room : this.roomOf(term, index)),
      );
    });
  }

  /**
   * The same calculation as a plain formula, if there is one. Excel always works out a defined name
   * as an array, so a TERMO formula's array arithmetic on named cells is given a name of its own.
   */
  plain(terms: Term[]): Term[] | undefined {
    if (!this.needsArrays(terms)) return terms;
    if (!callsTermo(terms) || this.needsArrays(this.lift(terms, "value", () => "TRUE")))
      return undefined;
    return this.lift(terms, "value", (expression) => this.nameFor(expression));
  }

  private lift(terms: Term[], room: Room, nameFor: (expression: Term[]) => string): Term[] {
    if (!this.needsArrays(terms, room)) return terms;
    if (this.meansTheSameAnywhere(terms) && (room !== "value" || !this.isMany(terms))) {
      return parse(nameFor(terms));
    }
    return terms.map((term) => {
      if (term.kind !== "call") return term;
      // Plain parentheses may be one operand of several, so they promise no room.
      const args = term.args.map((arg, index) => this.lift(arg, this.roomOf(term, index), nameFor));
      return { ...term, args };
    });
  }

  private nameFor(expression: Term[]): string {
    const text = print(expression).trim();
    const stem = firstNameIn(expression) ?? "array";
    const name = this.lifted.get(text) ?? `${stem}.termo${this.lifted.size + 1}`;
    this.lifted.set(text, name);
    return name;
  }

  private meansTheSameAnywhere(terms: readonly Term[]): boolean {
    return (
      !callsTermo(terms) &&
      !holds(terms, (term) => {
        if (term.kind === "call") return /^(ROW|COLUMN|INDIRECT|CELL)$/i.test(term.name);
        if (term.kind === "name")
          return !isTruthValue(term.text) && !this.areas.get(term.text.toUpperCase());
        return term.kind === "cells" || term.kind === "bracket";
      })
    );
  }

  private roomOf({ name }: Call, index: number): Room {
    return this.functions.termoFormula(name)
      ? "range"
      : (REDUCERS.get(name.toUpperCase())?.(index) ?? "value");
  }

  /** Whether an expression may have more than one value. */
  private isMany(terms: readonly Term[]): boolean {
    return terms.some((term) => {
      if (term.kind === "call") return this.givesMany(term);
      if (term.kind !== "cells" && term.kind !== "name") {
        return (
          term.kind === "array" || term.kind === "bracket" || isSign(term, ":") || isSign(term, "#")
        );
      }
      if (isTruthValue(term.text)) return false;
      const box =
        term.kind === "cells" ? parseBox(term.text) : this.areas.get(term.text.toUpperCase());
      return !box || box.rows * box.columns > 1;
    });
  }

  private givesMany(call: Call): boolean {
    const { args } = call;
    const name = call.name.toUpperCase();
    const formula = this.functions.termoFormula(name);
    if (formula && typeof formula.spills === "object") {
      return this.isMany(args[Object.keys(formula.args).indexOf(formula.spills.like)] ?? []);
    }
    if (formula) return formula.spills !== undefined;
    if (ARRAY_MAKERS.has(name) || this.areas.has(name)) return true;
    if (name === "INDEX" && args.slice(1).some((arg) => /^\s*0?\s*$/.test(print(arg)))) return true;
    return args.some((arg, index) => this.roomOf(call, index) === "value" && this.isMany(arg));
  }
}

/** `INDEX(…):INDEX(…)` is a range like any other. */
const isSpan = (parts: readonly Term[]): boolean => parts.length === 3 && isSign(parts[1], ":");

const isTruthValue = (name: string): boolean => /^(TRUE|FALSE)$/i.test(name);

function firstNameIn(terms: readonly Term[]): string | undefined {
  return terms
    .map((term) =>
      term.kind === "call"
        ? firstNameIn(term.args.flat())
        : term.kind === "name"
          ? term.text
          : undefined,
    )
    .find(Boolean);
}
