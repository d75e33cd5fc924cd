import { inLanguage, type Language } from "../../functions/formula";
import { fieldOf } from "../language/fields";
import { NAMES } from "../layout/names";
import { unitOf } from "../layout/value-cell";
import { RUN_STATES, type RunState } from "../layout/words";
import type { Area, Reading } from "../workbook";
import { readNames, type Snapshot, type TemplateDocument } from "./document";
import { namesForProblems, problemsIn, type Problem } from "./problems";

export interface HeadlineResult {
  readonly key: string;
  readonly label: string;
  readonly value: Reading;
  readonly unit: string;
  /** As the sheet shows it. */
  readonly decimals: number;
  readonly percent: boolean;
  readonly cell: Area;
}

export interface Inspection {
  readonly headline: readonly HeadlineResult[];
  readonly problems: readonly Problem[];
  /** `undefined` for a template with no run. */
  readonly runState?: RunState;
  /** Every input and result, by its field's `name`. */
  readonly snapshot: Snapshot;
}

/** How a document stands now. Messages are in `language`. */
export async function inspect(document: TemplateDocument, language: Language): Promise<Inspection> {
  const { template } = document;
  const fields = template.headline.map((key) => fieldOf(template, key));
  const snapshot = await readNames(document, [
    ...namesForProblems(document),
    ...fields.map(({ name }) => name),
    ...(template.run ? [NAMES.runState] : []),
  ]);
  const [state] = snapshot.column(NAMES.runState);
  const states = Object.keys(RUN_STATES) as RunState[];
  const runState = template.run && (states.find((each) => each === state) ?? "stale");

  const headline = fields.map(({ key, name, label, cell }) => ({
    key,
    label: inLanguage(label, language),
    value: cell.kind === "output" && runState !== "current" ? null : snapshot.column(name)[0],
    unit: unitOf(cell),
    decimals: cell.decimals ?? (cell.percent ? 1 : 2),
    percent: cell.percent === true,
    cell: snapshot.locate(name),
  }));
  return { headline, problems: await problemsIn(document, snapshot, language), runState, snapshot };
}
