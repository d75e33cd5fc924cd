import { InputError, type Language } from "../../functions/formula";
import type { Weather } from "../../functions/weather/weather";
import { doJob, inspect, runDocument, type Runner, type TemplateDocument } from "../document";
import type { Template } from "../language";
import { fieldsOf, isWrittenByRun } from "../language/fields";
import type { Reading } from "../workbook";

/** A document's headline results by key, or why it has none. */
export interface Outcome {
  readonly values: Readonly<Record<string, Reading>>;
  readonly problem?: string;
}

const NO_RESULT = { en: "No result", es: "Sin resultado", pt: "Sem resultado" };

/** The tables that a run writes only to be looked at: no formula continues from them. */
function tablesForShow(template: Template): Set<string> {
  const { cells, tables, checks } = fieldsOf(template);
  const formulas = JSON.stringify([
    [...cells.values()].map(({ cell }) =>
      cell.kind === "result" ? [cell.formula, cell.when] : [],
    ),
    [...checks.values()].map(({ holds }) => holds),
  ]);
  const unused = [...tables.values()].filter(
    (table) =>
      isWrittenByRun(table) &&
      Object.values(table.columns).every(({ kind }) => kind !== "result") &&
      !formulas.includes(`${table.name}.`),
  );
  return new Set(unused.map(({ name }) => name));
}

/** Writing a year of hours into cells takes far longer than simulating it. */
function withoutShow(template: Template): Runner {
  const unwanted = tablesForShow(template);
  return async (job, progress) => {
    const result = await doJob(job, progress);
    if ("refusal" in result) return result;
    return {
      ...result,
      outputs: Object.fromEntries(
        Object.entries(result.outputs).filter(([name]) => !unwanted.has(name)),
      ),
    };
  };
}

/** Runs a scratch copy of a document, if it has a run, for its headline results alone. */
export async function outcomeOf(
  document: TemplateDocument,
  language: Language,
  weather?: Weather | string,
): Promise<Outcome> {
  let inspection = await inspect(document, language);
  const faults = (): string[] =>
    inspection.problems
      .filter(({ kind }) => kind !== "warning")
      .map(({ label, message }) => `${label}: ${message}`);
  const { runState } = inspection;
  if (faults().length === 0 && runState !== undefined && runState !== "unused") {
    try {
      await runDocument(document, { weather, runner: withoutShow(document.template) });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { values: {}, problem: error.messageIn(language) };
    }
    inspection = await inspect(document, language);
  }
  if (faults().length > 0) return { values: {}, problem: faults().slice(0, 3).join("; ") };
  if (inspection.headline.every(({ value }) => value === null))
    return { values: {}, problem: NO_RESULT[language] };
  return { values: Object.fromEntries(inspection.headline.map(({ key, value }) => [key, value])) };
}
