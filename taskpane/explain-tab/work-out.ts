import { findFormula } from "../../functions/catalogue";
import { explain, InputError, type Language, type Working } from "../../functions/formula";
import { explainFunction } from "../../functions/general/explain";
import { callsInCell, findDocuments, type CellCall } from "../../templates/document";
import { cellLabels, type CellLabel } from "../../templates/trace/cell-labels";
import { traceFormulas, type Precedent } from "../../templates/trace/trace";
import { cellOf, type Area, type Reading, type Workbook } from "../../templates/workbook";

/** A call with its working or its refusal; with neither while an argument is itself an error. */
export interface WorkedCall extends CellCall {
  readonly working?: Working;
  readonly refusal?: InputError;
}

export interface WorkedCell {
  readonly cell: Area;
  readonly value: Reading;
  readonly label: CellLabel;
  /** The cell's formula with its numbers in it, and without the branches that are not taken. */
  readonly substituted?: string;
  readonly precedents: readonly (Precedent & CellLabel)[];
  readonly calls: readonly WorkedCall[];
}

/** TERMO.EXPLAIN has no steps of its own: they are those of the function that it names. */
function callExplained(call: CellCall): CellCall {
  const [name, ...cells] = call.cells ?? [];
  const named = call.formula === explainFunction && typeof name === "string" && findFormula(name);
  return named ? { formula: named, expressions: call.expressions.slice(1), cells } : call;
}

export function workOut(call: CellCall, language: Language): WorkedCall {
  try {
    return { ...call, working: call.cells && explain(call.formula, call.cells, { language }) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...call, refusal: error };
  }
}

export async function workOutSelection(
  workbook: Workbook,
  language: Language,
): Promise<WorkedCell> {
  const cell = cellOf(await workbook.selection());
  const [[[value]]] = await workbook.read([cell]);
  const [[[[text]]], outline] = [await workbook.formulas([cell]), await workbook.outline()];
  const labelOf = cellLabels(await findDocuments(workbook), outline, language);
  const traced = { cell, value, label: labelOf(cell) };
  if (!text) return { ...traced, precedents: [], calls: [] };

  const [trace] = await traceFormulas(workbook, [text], cell.sheet, outline);
  // A cell that waits for an input has taken no branch yet, and all that it might use is of interest.
  const isWaiting = value === null && trace.calls.length === 0;
  const calls = isWaiting ? await callsInCell(workbook, cell) : trace.calls;
  return {
    ...traced,
    substituted: isWaiting ? undefined : trace.substituted,
    precedents: trace.precedents.map((each) => ({ ...each, ...labelOf(each.area) })),
    calls: calls.map((call) => workOut(callExplained(call), language)),
  };
}
