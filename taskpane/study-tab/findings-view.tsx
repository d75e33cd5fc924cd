import { useState, type ReactElement } from "react";
import { largest, smallest } from "../../functions/formula";
import type { HeadlineResult } from "../../templates/document";
import { usePane } from "../context";
import { Failure, Notice } from "../controls/notice";
import { Section } from "../controls/section";
import { DefaultButton } from "../fabric";
import { showReading } from "../format";
import { useTask } from "../use-task";
import { addFindings, tableOf } from "./findings-table";
import { labelOf, type Findings } from "./plan";
import { QUESTIONS, WORDS } from "./words";

const MOST_ROWS_SHOWN = 100;

interface Props {
  readonly findings: Findings;
  readonly headline: readonly HeadlineResult[];
}

/** A bar for each input, over the results that it spans. The line is the workbook as it is. */
function Tornado({ findings: { plan, tornado }, headline }: Props): ReactElement | null {
  const { say, locale } = usePane();
  if (!tornado || tornado.bars.length === 0) return null;
  const { bars, base } = tornado;
  const ends = [...bars.flatMap(({ low, high }) => [low, high]), base ?? bars[0].low];
  const [from, span] = [smallest(ends), largest(ends) - smallest(ends) || 1];
  const across = (distance: number): string => `${(100 * distance) / span}%`;
  const { decimals, percent } = headline.find(({ key }) => key === plan.key) ?? { decimals: 2 };
  const show = (value: number): string =>
    showReading(value, locale, percent ? decimals + 2 : decimals);
  return (
    <ul className="termo-stack" aria-label={say(QUESTIONS.tornado)}>
      {bars.map(({ factor, low, high }) => (
        <li key={factor}>
          <div className="termo-spread">
            <span className="termo-grow">{labelOf(plan.drafts[factor], say)}</span>{" "}
            <span className="termo-figure">{`${show(low)} – ${show(high)}`}</span>
          </div>
          <div className="termo-tornado" aria-hidden>
            <div style={{ left: across(low - from), width: across(high - low) }} />
            {base !== undefined && (
              <div className="termo-base" style={{ left: across(base - from) }} />
            )}
          </div>
        </li>
      ))}
    </ul>
  );
}

export function FindingsView({ findings, headline }: Props): ReactElement {
  const { say, locale, workbook } = usePane();
  const copying = useTask();
  const [sheet, setSheet] = useState<string>();
  const table = tableOf(findings, headline, say);
  const { columns, rows } = table;
  return (
    <Section title={say(WORDS.findings)}>
      {findings.conclusion && <Notice tone="info">{findings.conclusion}</Notice>}
      <Tornado {...{ findings, headline }} />
      {rows.length > 0 && (
        <>
          <div className="termo-scroll" tabIndex={0} role="group" aria-label={say(WORDS.findings)}>
            <table>
              <thead>
                <tr>
                  {columns.map(({ label }, index) => (
                    <th key={index}>{label}</th>
                  ))}
                </tr>
              </thead>
              <tbody>
                {rows.slice(0, MOST_ROWS_SHOWN).map((row, index) => (
                  <tr key={index}>
                    {row.map((value, at) => (
                      <td key={at} colSpan={at === row.length - 1 ? columns.length - at : 1}>
                        {showReading(value, locale, columns[at].decimals)}
                      </td>
                    ))}
                  </tr>
                ))}
              </tbody>
            </table>
          </div>
          {rows.length > MOST_ROWS_SHOWN && (
            <p className="termo-hint">
              {say(WORDS.firstRows, { shown: MOST_ROWS_SHOWN, count: rows.length })}
            </p>
          )}
          <DefaultButton
            text={say(WORDS.toSheet)}
            disabled={copying.busy}
            onClick={() =>
              copying.start(async () => setSheet(await addFindings(workbook, findings, table, say)))
            }
          />
        </>
      )}
      {sheet && <Notice tone="success">{say(WORDS.added, { sheet })}</Notice>}
      <Failure error={copying.error} />
    </Section>
  );
}
