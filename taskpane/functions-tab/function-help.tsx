import type { ReactElement } from "react";
import { quote, type AnyFormula, type ArgumentSpec } from "../../functions/formula";
import { usePane } from "../context";
import { Citation } from "../controls/citation";
import { LongList } from "../controls/long-list";
import { Notice } from "../controls/notice";
import { InsertFunction } from "./insert-function";
import { WORDS } from "./words";

function ArgumentHelp({ name, spec }: { name: string; spec: ArgumentSpec }): ReactElement {
  const { say } = usePane();
  const { choices } = spec.item ?? spec;
  const presence =
    spec.default === undefined
      ? spec.optional && say(WORDS.optional)
      : say(WORDS.default, { value: quote(spec.default) });

  return (
    <li>
      <code className="termo-name">{name}</code>{" "}
      <span className="termo-hint">
        {[spec.symbol, spec.unit, presence].filter(Boolean).join(" · ")}
      </span>
      <p>{say(spec.label)}</p>
      {(!choices || spec.isRange) && <p className="termo-hint">{say(spec.allowed)}</p>}
      {choices && (
        <LongList
          className="termo-chips"
          label={say(WORDS.keywords, { name })}
          items={choices}
          first={16}
        >
          {({ key, label }) => (
            <li key={key}>
              <code>{key}</code>
              {say(label).toLowerCase() !== key.toLowerCase() && ` ${say(label)}`}
            </li>
          )}
        </LongList>
      )}
      {spec.columns && (
        <ul className="termo-arguments">
          {Object.entries(spec.columns).map(([column, each]) => (
            <ArgumentHelp key={column} name={column} spec={each} />
          ))}
        </ul>
      )}
    </li>
  );
}

export function FunctionHelp({ formula }: { formula: AnyFormula }): ReactElement {
  const { say } = usePane();
  const { notes, unit, source, args } = formula;
  return (
    <>
      {notes && <Notice tone="info">{say(notes)}</Notice>}
      <InsertFunction formula={formula} />
      <h2>{say(WORDS.arguments)}</h2>
      <ul className="termo-arguments">
        {Object.entries(args).map(([name, { spec }]) => (
          <ArgumentHelp key={name} name={name} spec={spec} />
        ))}
      </ul>
      {unit && (
        <div className="termo-spread">
          <h2>{say(WORDS.unit)}</h2>
          <strong>{unit}</strong>
        </div>
      )}
      <div>
        <h2>{say(WORDS.source)}</h2>
        <Citation source={source} />
      </div>
    </>
  );
}
