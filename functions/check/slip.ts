import { explain, InputError } from "../formula";
import type { Adjust, AnyFormula, CellArguments, Tamper, Text, Working } from "../formula";

/** A way to go wrong by hand, and how to make the formula go wrong in that way. */
export interface Slip {
  readonly kind: "misprint" | "edition" | "unit" | "swap" | "row" | "rounding";
  readonly words: Required<Text>;
  readonly cells?: CellArguments;
  readonly adjust?: Adjust;
  readonly tamper?: Tamper;
  /** Multiplies the figure compared, whichever that is. */
  readonly factor?: number;
}

/** A call and its true working. */
export interface Calculation {
  readonly formula: AnyFormula;
  readonly cells: CellArguments;
  readonly working: Working;
}

/** The working with the slip in it, unless the formula then refuses. */
export function workWith(
  { formula, cells: usual }: Calculation,
  { cells = usual, adjust, tamper }: Pick<Slip, "cells" | "adjust" | "tamper">,
): Working | undefined {
  try {
    return explain(formula, cells, { adjust, tamper });
  } catch (error) {
    // A value that no check has seen may break a formula in any way.
    if (error instanceof InputError || adjust || tamper) return undefined;
    throw error;
  }
}

/** The cells with one argument replaced, even one that was left out. */
export function withArgument(
  cells: CellArguments,
  index: number,
  value: string | number,
): CellArguments {
  return Array.from({ length: Math.max(cells.length, index + 1) }, (_, at) =>
    at === index ? value : (cells[at] ?? null),
  );
}

/** "Qtot" of "Qtot = 0.15·A + 3.5·N". */
export const symbolOf = ({ expression = "" }: { readonly expression?: string }): string =>
  expression.split(" = ")[0];
