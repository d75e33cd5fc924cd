import { findFormula } from "../../functions/catalogue";
import { explain, InputError, type Language, type Working } from "../../functions/formula";
import { explainFunction } from "../../functions/general/explain";
import { callsInCell, type CellCall } from "../../templates/document";
import { cellOf, type Area, type Reading, type Workbook } from "../../templates/workbook";

/** A call with its working or its refusal; with neither while an argument is itself an error. */
export interface WorkedCall extends CellCall {
  readonly working?: Working;
  readonly refusal?: InputError;
}

export interface WorkedCell {
  readonly cell: Area;
  readonly value: Reading;
  readonly calls: readonly WorkedCall[];
}

/** TERMO.EXPLAIN has no steps of its own: they are those of the function that it names. */
function callExplained(call: CellCall): CellCall {
  const [name, ...cells] = call.cells ?? [];
  const named = call.formula === explainFunction && typeof name === "string" && findFormula(name);
  return named ? { formula: named, expressions: call.expressions.slice(1), cells } : call;
}

function workOut(call: CellCall, language: Language): WorkedCall {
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
  const calls = await callsInCell(workbook, cell);
  return { cell, value, calls: calls.map((call) => workOut(callExplained(call), language)) };
}
