import { useState, type ReactElement } from "react";
import { isBlank, type ArgumentSpec, type CellArguments } from "../../functions/formula";
import { usePane } from "../context";
import { Citation } from "../controls/citation";
import { LongList } from "../controls/long-list";
import { Notice } from "../controls/notice";
import { DefaultButton } from "../fabric";
import { OwnFigure, OwnVerdict, useHandCheck } from "./hand-check";
import { showValue } from "./show-value";
import { WORDS } from "./words";
import type { WorkedCall } from "./work-out";
import { WorkingStep } from "./working-step";

const MOST_CELLS_SHOWN = 12;

/** One value, or the size of a range and its first cells. */
function Value({ value, unit }: { value: CellArguments[number]; unit?: string }): ReactElement {
  const { say } = usePane();
  if (typeof value !== "object" || value === null) {
    return (
      <span className="termo-value">
        <strong>{showValue(value)}</strong> {typeof value === "number" && unit}
      </span>
    );
  }
  const rows = value.filter((row) => !row.every(isBlank));
  const first = rows.slice(0, Math.ceil(MOST_CELLS_SHOWN / value[0].length));
  const isCut = first.length < rows.length || value[0].length > MOST_CELLS_SHOWN;
  const cells = first.map((row) => row.slice(0, MOST_CELLS_SHOWN).map(showValue).join(", "));
  return (
    <span className="termo-value">
      <strong>{say(WORDS.cells, { size: `${value.length} × ${value[0].length}` })}</strong> {unit}
      <span className="termo-hint termo-block">{cells.join("; ") + (isCut ? "…" : "")}</span>
    </span>
  );
}

function ArgumentValue(props: { spec: ArgumentSpec; value: CellArguments[number] }): ReactElement {
  const { spec, value } = props;
  const { say } = usePane();
  // As `Argument.read` has it: desktop Excel passes a blank cell as 0.
  const isOmitted = isBlank(value) || (value === 0 && spec.optional && !spec.acceptsZero);
  if (!isOmitted) return <Value value={value} unit={spec.unit} />;
  return (
    <span className="termo-value termo-muted">
      {spec.default === undefined
        ? say(WORDS.blank)
        : say(WORDS.default, { value: showValue(spec.default) })}
    </span>
  );
}

/** `isSpare`: the cell has its value even if this call fails, so a failure is no alarm. */
export function CallWorking(props: { call: WorkedCall; isSpare: boolean }): ReactElement {
  const { formula, cells, expressions, working, refusal } = props.call;
  const { say, language } = usePane();
  const [isChecking, setChecking] = useState(false);
  const check = useHandCheck(props.call);
  const failure = cells ? refusal?.messageIn(language) : say(WORDS.argumentError);
  if (failure && props.isSpare) {
    return <p className="termo-hint">{say(WORDS.unused, { id: formula.id, failure })}</p>;
  }

  return (
    <div className="termo-stack" role="group" aria-label={formula.id}>
      <div>
        <h2>
          <code className="termo-name">{formula.id}</code>
        </h2>
        <p>{say(formula.summary)}</p>
        <Citation source={formula.source} />
      </div>
      {failure && <Notice tone="error">{failure}</Notice>}
      <h3 className="termo-band">{say(WORDS.arguments)}</h3>
      <ul className="termo-values" aria-label={say(WORDS.arguments)}>
        {Object.entries(formula.args).map(([name, { spec }], index) => (
          <li key={name} className="termo-spread" title={expressions[index]}>
            <span className="termo-grow">
              {say(spec.label)} <i className="termo-muted">{spec.symbol}</i>
            </span>{" "}
            {cells ? (
              <ArgumentValue spec={spec} value={cells[index] ?? null} />
            ) : (
              <code className="termo-value">{expressions[index]}</code>
            )}
          </li>
        ))}
      </ul>
      {working && (
        <>
          <h3 className="termo-band">{say(WORDS.steps)}</h3>
          <LongList
            className="termo-steps"
            label={say(WORDS.steps)}
            items={working.lines}
            first={100}
          >
            {(line, index) => (
              <WorkingStep key={index} line={line}>
                {isChecking && line.kind === "step" && <OwnFigure check={check} line={index} />}
              </WorkingStep>
            )}
          </LongList>
          <div className="termo-spread termo-result">
            <span>{say(WORDS.result)}</span> <Value value={working.value} unit={formula.unit} />
          </div>
          {isChecking ? (
            <>
              {!Array.isArray(working.value) && <OwnFigure check={check} />}
              <OwnVerdict check={check} />
            </>
          ) : (
            <DefaultButton text={say(WORDS.check)} onClick={() => setChecking(true)} />
          )}
        </>
      )}
    </div>
  );
}
