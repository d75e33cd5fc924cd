import type { HeadlineResult } from "../../templates/document";
import { Listing } from "../../templates/report/listing";
import { STYLES } from "../../templates/layout/styles";
import { isCellError, type Reading, type Workbook } from "../../templates/workbook";
import type { PaneContext } from "../context";
import { labelOf, type Findings } from "./plan";
import { QUESTIONS, WORDS } from "./words";

export interface FindingsTable {
  readonly columns: readonly { readonly label: string; readonly decimals?: number }[];
  /** A variant that has no results ends, after its inputs, in the reason why. */
  readonly rows: readonly (readonly Reading[])[];
}

export function tableOf(
  { plan, variants }: Findings,
  headline: readonly HeadlineResult[],
  say: PaneContext["say"],
): FindingsTable {
  const hasCosts = plan.question === "cheapest";
  return {
    columns: [
      ...plan.drafts.map((draft) => ({ label: labelOf(draft, say) })),
      ...(hasCosts ? [{ label: say(WORDS.cost) }] : []),
      ...headline.map(({ label, unit, decimals, percent }) => ({
        label: unit ? `${label} (${unit})` : label,
        decimals: percent ? decimals + 2 : decimals,
      })),
    ],
    rows: variants.map(({ values, cost, outcome }) => [
      ...values.map((value) => (value === undefined ? say(WORDS.asItIs) : value)),
      ...(hasCosts ? [cost] : []),
      ...(outcome.problem
        ? [outcome.problem]
        : headline.map(({ key }) => outcome.values[key] ?? null)),
    ]),
  };
}

/** Adds the table as a new sheet, and returns its name. */
export async function addFindings(
  workbook: Workbook,
  findings: Findings,
  { columns, rows }: FindingsTable,
  say: PaneContext["say"],
): Promise<string> {
  const listing = await Listing.start(
    workbook,
    say(WORDS.study),
    columns.map(() => 16),
  );
  listing.line(say(QUESTIONS[findings.plan.question]), "title");
  if (findings.conclusion) listing.line(findings.conclusion, "subheading");
  listing.row(columns.map(({ label }) => [label, STYLES.columnHead]));
  for (const row of rows) {
    listing.row(
      row.map((value, index) => {
        const { decimals } = columns[index];
        const numberFormat = decimals === undefined ? undefined : (0).toFixed(decimals);
        return [
          isCellError(value) ? value.error : value,
          { border: "box", align: "right", wrap: true, numberFormat },
        ];
      }),
    );
  }
  return listing.addTo(workbook);
}
