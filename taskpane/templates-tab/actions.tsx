import { useState, type ReactElement } from "react";
import { planAction, type ActionPlan, type TemplateDocument } from "../../templates/document";
import type { Action } from "../../templates/language";
import { usePane } from "../context";
import { Confirm } from "../controls/confirm";
import { Failure, Notice } from "../controls/notice";
import { useDocuments } from "../documents/documents";
import { DefaultButton, ProgressIndicator } from "../fabric";
import { useTask } from "../use-task";
import { WORDS } from "./words";

function ActionButton(props: {
  document: TemplateDocument;
  name: string;
  action: Action;
}): ReactElement {
  const { document, name, action } = props;
  const { say } = usePane();
  const { change } = useDocuments();
  const task = useTask();
  const [asked, setAsked] = useState<ActionPlan>();
  const [isDone, setDone] = useState(false);

  /** It is planned anew after the answer, since the sheets may have changed meanwhile. */
  function start(agreed: ActionPlan["replaces"] = []): void {
    setAsked(undefined);
    setDone(false);
    task.start(() =>
      change(async () => {
        const plan = await planAction(document, name);
        if (plan.replaces.some((label) => !agreed.includes(label))) return setAsked(plan);
        await plan.apply();
        setDone(true);
      }),
    );
  }

  return (
    <div className="termo-stack">
      <DefaultButton
        text={say(action.title)}
        disabled={task.busy}
        allowDisabledFocus
        onClick={() => start()}
      />
      <p className="termo-hint">{say(action.summary)}</p>
      {asked && !task.busy && (
        <Confirm
          question={say(WORDS.reallyReplace, {
            inputs: asked.replaces.map((label) => say(label)).join(", "),
          })}
          action={say(WORDS.replace)}
          onAnswer={(agreed) => (agreed ? start(asked.replaces) : setAsked(undefined))}
        />
      )}
      {task.busy && <ProgressIndicator label={say(WORDS.filling)} />}
      {isDone && !task.busy && <Notice tone="success">{say(WORDS.filled)}</Notice>}
      <Failure error={task.error} />
    </div>
  );
}

/** A button for each of a template's actions. */
export function Actions({ document }: { document: TemplateDocument }): ReactElement {
  return (
    <>
      {Object.entries(document.template.actions ?? {}).map(([name, action]) => (
        <ActionButton key={name} {...{ document, name, action }} />
      ))}
    </>
  );
}
