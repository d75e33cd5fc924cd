import { useId, type ReactElement, type ReactNode } from "react";
import { Icon } from "../fabric";

/** A titled part of a tab. `aside` stands at the end of the title's line. */
export function Section(props: {
  title: string;
  aside?: ReactNode;
  children: ReactNode;
}): ReactElement {
  const id = useId();
  return (
    <section className="termo-stack" aria-labelledby={id}>
      <div className="termo-spread">
        <h2 id={id}>{props.title}</h2>
        {props.aside}
      </div>
      {props.children}
    </section>
  );
}

export type Tone = "plain" | "good" | "caution" | "bad";

export function Badge({ tone, children }: { tone: Tone; children: ReactNode }): ReactElement {
  return <span className={`termo-badge termo-${tone}`}>{children}</span>;
}

/** What a tab shows when it has nothing to work on. */
export function Empty({ icon, children }: { icon: string; children: ReactNode }): ReactElement {
  return (
    <div className="termo-empty">
      <Icon iconName={icon} />
      <p>{children}</p>
    </div>
  );
}

/** A list item that opens in place. Its contents exist only while it is open. */
export function Disclosure(props: {
  summary: ReactNode;
  open: boolean;
  onToggle: () => void;
  children: ReactNode;
}): ReactElement {
  const { summary, open, onToggle, children } = props;
  return (
    <li>
      <button type="button" className="termo-item" aria-expanded={open} onClick={onToggle}>
        {summary}
        <Icon className="termo-muted" iconName={open ? "ChevronDown" : "ChevronRight"} />
      </button>
      {open && <div className="termo-stack termo-opened">{children}</div>}
    </li>
  );
}
