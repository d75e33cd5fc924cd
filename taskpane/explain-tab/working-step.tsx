import type { ReactElement, ReactNode } from "react";
import { remarksOfLine, type WorkingLine } from "../../functions/formula";
import { usePane } from "../context";
import { Citation } from "../controls/citation";
import { Maths } from "./maths";
import { showValue } from "./show-value";

const INDENT = 10;
const DEEPEST_INDENT = 4;

/** One line of a working. The lines of a formula that another calls are indented under its name. */
export function WorkingStep({
  line,
  children,
}: {
  line: WorkingLine;
  children?: ReactNode;
}): ReactElement {
  const { kind, depth, expression, substituted, value, unit, source, misprint } = line;
  const { language } = usePane();
  const remarks = remarksOfLine(line, language);
  const needsCare = kind === "warning" || misprint !== undefined;

  return (
    <li style={{ marginLeft: INDENT * Math.min(depth, DEEPEST_INDENT) }}>
      {kind === "call" ? (
        <code className="termo-name">{expression}</code>
      ) : (
        <p>
          <Maths text={expression ?? ""} />
        </p>
      )}
      {substituted && (
        <p className="termo-muted">
          = <Maths text={substituted} />
        </p>
      )}
      {value !== undefined && (
        <p>
          = <strong>{showValue(value)}</strong> {unit}
        </p>
      )}
      {remarks && <p className={needsCare ? "termo-remark" : undefined}>{remarks}</p>}
      <Citation source={source} />
      {children}
    </li>
  );
}
