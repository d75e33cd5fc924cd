import type { Comparison, Validation } from "../../functions/simulation/bestest/validation";
import { fixed, inWords } from "./simulation-report";

export interface Rule {
  readonly rule: string;
  readonly found: string;
  readonly met: boolean;
}

const LEAST_INSIDE = 57;
const MOST_IMBALANCE = 0.001;
const DECIMALS: Readonly<Record<string, number>> = { "°C": 2, "kWh/m²": 1 };

const countOf = (verdict: Comparison["verdict"], rows: readonly Comparison[]): number =>
  rows.filter((row) => row.verdict === verdict).length;

export function rulesOf({ limits, ranges, imbalance }: Validation): Rule[] {
  // A load that every program gives as 0 is inside for free, and so is not counted.
  const counted = ranges.filter(({ unit, max }) => unit !== "kWh/m²" && max !== 0);
  const [accepted, inside] = [countOf("inside", limits), countOf("inside", counted)];
  const outside = countOf("outside", ranges);
  const closes = imbalance < MOST_IMBALANCE;
  return [
    {
      rule: `All ${limits.length} acceptance limits are met`,
      found: `${accepted} of ${limits.length}`,
      met: accepted === limits.length,
    },
    {
      rule: `At least ${LEAST_INSIDE} of ${counted.length} loads and temperatures are inside the range`,
      found: `${inside} of ${counted.length}`,
      met: inside >= LEAST_INSIDE,
    },
    {
      rule: "No figure is outside by more than 3 % of its range's midpoint, or 0.5 K",
      found: `${outside} of ${ranges.length} further out`,
      met: outside === 0,
    },
    {
      rule: "Every case's heat balance closes within 0.1 %",
      found: `${fixed(100 * imbalance, 3)} % at worst`,
      met: closes,
    },
  ];
}

/** Padded as Prettier pads it, so that it reads as plain text too. */
function markdownTable(rows: readonly string[][], figures: readonly number[] = []): string[] {
  const widths = rows[0].map((_, at) => Math.max(3, ...rows.map((row) => row[at].length)));
  const rule = widths.map((width, at) => (figures.includes(at) ? ":" : "-").padStart(width, "-"));
  const padded = (text: string, at: number): string =>
    figures.includes(at) ? text.padStart(widths[at]) : text.padEnd(widths[at]);
  return [rows[0], rule, ...rows.slice(1)].map((row) => `| ${row.map(padded).join(" | ")} |`);
}

const comparisonTable = (rows: readonly Comparison[]): string[] =>
  markdownTable(
    [
      ["Case", "Quantity", "Unit", "Termo", "Least", "Greatest", "Verdict"],
      ...rows.map(({ id, quantity, unit, value, min, max, verdict }) => [
        ...[id, inWords(quantity), unit],
        ...[value, min, max].map((figure) => fixed(figure, DECIMALS[unit] ?? 3)),
        verdict === "inside" ? verdict : `**${verdict}**`,
      ]),
    ],
    [3, 4, 5],
  );

export const validationAsMarkdown = (validation: Validation): string[] => [
  "## Verdict",
  "",
  ...markdownTable([
    ["Rule", "Found", "Verdict"],
    ...rulesOf(validation).map(({ rule, found, met }) => [
      rule,
      found,
      met ? "met" : "**not met**",
    ]),
  ]),
  "",
  "## Acceptance limits of Standard 140-2023",
  "",
  ...comparisonTable(validation.limits),
  "",
  "## Range of the six example programs of Standard 140-2020",
  "",
  ...comparisonTable(validation.ranges),
];
