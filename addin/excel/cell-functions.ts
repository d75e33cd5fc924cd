import { findFormula, loadFormula } from "../../functions/catalogue";
import {
  callFromCell,
  InputError,
  languageOf,
  type AnyFormula,
  type CellArguments,
  type CellResult,
  type Language,
} from "../../functions/formula";
import { HEAVY_FUNCTIONS } from "../../functions/formula/heavy";
import type { Activity } from "./activity";
import { HeavyCalls } from "./heavy-calls";

const NOT_LOADED = {
  en: "Termo could not load this function. Check the connection, then press Ctrl+Alt+F9.",
  es: "Termo no ha podido cargar esta función. Revise la conexión y pulse Ctrl+Alt+F9.",
  pt: "O Termo não conseguiu carregar esta função. Verifique a ligação e prima Ctrl+Alt+F9.",
};
const FAULT = { en: "A fault in Termo", es: "Un fallo de Termo", pt: "Uma falha do Termo" };

/** Known only once Office is ready, which it is by the first call. */
const officeLanguage = (): Language => languageOf(Office.context.displayLanguage);

/** Excel gathers repeating arguments in one array, and passes a keyword's cell as text. */
function cellsOf({ args }: AnyFormula, given: readonly unknown[]): CellArguments {
  const specs = Object.values(args).map(({ spec }) => spec);
  return given.flatMap((value, index) => {
    if (specs[index]?.repeats) return value ?? [];
    // A blank cell that desktop Excel has taken for 0.
    return [specs[index]?.kind === "keyword" && value === "0" ? 0 : value];
  }) as unknown as CellArguments;
}

/** Any other exception would reach the cell without its text. */
function cellError(error: unknown): CustomFunctions.Error {
  const language = officeLanguage();
  const message =
    error instanceof InputError
      ? error.messageIn(language)
      : `${FAULT[language]}: ${String(error)}`;
  return new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, message);
}

function compute(formula: AnyFormula, given: readonly unknown[]): CellResult {
  try {
    const result = callFromCell(formula, cellsOf(formula, given), officeLanguage());
    // A function declared to spill must always return a matrix.
    return formula.spills && !Array.isArray(result) ? [[result]] : result;
  } catch (error) {
    throw cellError(error);
  }
}

async function load(id: string, given: readonly unknown[]): Promise<AnyFormula> {
  try {
    const formula = await loadFormula(id);
    if (!formula) throw new Error(`${id} is not in the catalogue`);
    await formula.prepare?.(cellsOf(formula, given));
    return formula;
  } catch (error) {
    if (error instanceof InputError) throw cellError(error);
    const message = NOT_LOADED[officeLanguage()];
    throw new CustomFunctions.Error(CustomFunctions.ErrorCode.notAvailable, message);
  }
}

const heavyCalls = new HeavyCalls(async () => (await import("./hire-worker")).hireWorker());

async function computeInWorker(
  id: string,
  given: readonly unknown[],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<CellResult> {
  const cancelled = new AbortController();
  invocation.onCanceled = () => cancelled.abort();
  const call = { id, cells: cellsOf(await load(id, given), given), language: officeLanguage() };
  const answer = await heavyCalls.answer(call, cancelled.signal).catch((error: unknown) => {
    throw cellError(error);
  });
  if ("value" in answer) return answer.value;
  throw new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, answer.message);
}

/** Binds every id at once. A country's code loads when one of its functions is first called. */
export function associateFunctions(ids: readonly string[], activity: Activity): void {
  for (const id of ids) {
    CustomFunctions.associate(id, (...withInvocation: unknown[]) => {
      const given = withInvocation.slice(0, -1);
      const formula = findFormula(id);
      activity.called();
      if (HEAVY_FUNCTIONS.has(id)) {
        const invocation = withInvocation.at(-1) as CustomFunctions.CancelableInvocation;
        return activity.during(computeInWorker(id, given, invocation));
      }
      if (formula && !formula.prepare) return compute(formula, given);
      return activity.during(load(id, given).then((loaded) => compute(loaded, given)));
    });
  }
}
