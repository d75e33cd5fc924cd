import type { Arguments, InputsOf, ValuesOf } from "./arguments/argument";
import type { CellRange, CellValue } from "./cell";
import { located, refuse } from "./input-error";
import { currentRecorder } from "./recorder";
import type { Source } from "./source";
import { silent, type Step } from "./step";
import type { Text } from "./text";

/** A `Text` reaches the cell in the user's language, and `undefined` as an empty text. */
export type ResultCell = number | string | boolean | Text | undefined;
export type Result = ResultCell | readonly ResultCell[] | readonly (readonly ResultCell[])[];

/** The arguments of a call from a cell, in order. */
export type CellArguments = readonly (CellValue | CellRange)[];

export interface Definition<A extends Arguments, R extends Result> {
  /** The cell function's name after "TERMO.". It can never change. */
  readonly id: string;
  readonly summary: Text;
  /** What else the help must say: limits, unconfirmed figures, how a blank cell is read. */
  readonly notes?: Text;
  readonly source: Source;
  /** In the order of the cell function. */
  readonly args: A;
  readonly unit: string;
  /** How an array fills the sheet: down, across, as a table, or as one of the arguments lies. */
  readonly spills?: "column" | "row" | "table" | { readonly like: string };
  readonly example: CellArguments;
  /** Loads what a call will need, for a host that has not loaded the whole catalogue. */
  readonly prepare?: (cells: CellArguments) => Promise<unknown>;
  /** The id of the data set that the user must load first: see functions/user-data. */
  readonly needs?: string;
  readonly compute: (args: ValuesOf<A>, step: Step) => R;
}

/** A formula as catalogues and hosts see it. */
export interface AnyFormula extends Omit<Definition<Arguments, Result>, "compute"> {
  /** Reads the arguments by position, as a cell gives them, and computes. */
  fromCells(cells: CellArguments): Result;
}

/** A formula is also a typed function of its named arguments, which are checked as a cell's are. */
export type Formula<A extends Arguments, R extends Result> = ((args: InputsOf<A>) => R) &
  AnyFormula & { readonly args: A };

export function formula<A extends Arguments, R extends Result>({
  compute,
  ...definition
}: Definition<A, R>): Formula<A, R> {
  const args = Object.entries(definition.args);
  const repeats = args.at(-1)?.[1].spec.repeats === true;

  function evaluate(rawOf: (name: string, index: number) => unknown): R {
    const values: Record<string, unknown> = {};
    for (let index = 0; index < args.length; index++) {
      const [name, argument] = args[index];
      try {
        values[name] = argument.read(rawOf(name, index));
      } catch (error) {
        throw located(error, { argument: name });
      }
    }
    const recorder = currentRecorder();
    const result = recorder
      ? recorder.within(definition, values, (step) => compute(values as ValuesOf<A>, step))
      : compute(values as ValuesOf<A>, silent);
    return isFiniteThroughout(result) ? result : refuseNotFinite(definition.id);
  }

  function fromCells(cells: CellArguments): R {
    if (repeats) {
      return evaluate((_, index) =>
        index === args.length - 1 ? cells.slice(index) : cells[index],
      );
    }
    if (cells.length > args.length && cells.slice(args.length).some((cell) => cell !== null)) {
      refuseSurplus(cells.length, Object.keys(definition.args));
    }
    return evaluate((_, index) => cells[index]);
  }

  const call = (inputs: InputsOf<A>): R =>
    evaluate((name) => (inputs as Record<string, unknown>)[name]);
  return Object.assign(call, definition, { fromCells });
}

export function isFormula(value: unknown): value is AnyFormula {
  return typeof value === "function" && "fromCells" in value;
}

function isFiniteThroughout(result: unknown): boolean {
  if (typeof result === "number") return Number.isFinite(result);
  return !Array.isArray(result) || result.every(isFiniteThroughout);
}

function refuseNotFinite(id: string): never {
  refuse({
    en: `${id} has no finite result for these values; check their sizes and units`,
    es: `${id} no tiene un resultado finito con estos valores; revise su magnitud y sus unidades`,
    pt: `${id} não tem um resultado finito com estes valores; verifique a grandeza e as unidades`,
  });
}

function refuseSurplus(given: number, names: readonly string[]): never {
  const expected = `${names.length}: ${names.join(", ")}`;
  refuse({
    en: `${given} arguments were given; expected at most ${expected}`,
    es: `se han dado ${given} argumentos; se esperan como máximo ${expected}`,
    pt: `foram dados ${given} argumentos; esperam-se no máximo ${expected}`,
  });
}
