import { useEffect, useState, type ReactElement } from "react";
import { loadTemplates } from "../../templates/catalogue";
import { insertTemplate } from "../../templates/document";
import { readImport } from "../../templates/document/imports";
import type { Filling, Template } from "../../templates/language";
import { usePane } from "../context";
import { FileButton } from "../controls/file-button";
import { Failure, Pending } from "../controls/notice";
import { useDocuments } from "../documents/documents";
import { DefaultButton, IconButton, PrimaryButton, ProgressIndicator } from "../fabric";
import { useTask } from "../use-task";
import { FurtherExamples } from "./further-examples";
import { WORDS } from "./words";

/** Every template that there is, to insert blank or with its example. */
export function Gallery(props: { canLeave: boolean; onLeave: () => void }): ReactElement {
  const { say, workbook, language } = usePane();
  const { change, choose } = useDocuments();
  const [loaded, setLoaded] = useState<{ templates?: Template[]; error?: unknown }>({});
  const [picked, setPicked] = useState<Template>();
  const task = useTask();

  useEffect(() => {
    loadTemplates().then(
      (templates) => setLoaded({ templates }),
      (error: unknown) => setLoaded({ error }),
    );
  }, []);

  function insert(template: Template, source?: Filling | (() => Promise<Filling>)): void {
    task.start(async () => {
      setPicked(template);
      const filling = typeof source === "function" ? await source() : source;
      await change(async () => {
        choose((await insertTemplate(workbook, template, { language, filling })).suffix);
      });
      props.onLeave();
    });
  }

  return (
    <>
      <div>
        <div className="termo-spread">
          {props.canLeave && (
            <IconButton
              autoFocus
              iconProps={{ iconName: "Back" }}
              ariaLabel={say(WORDS.back)}
              onClick={props.onLeave}
            />
          )}
          <h1 className="termo-grow">{say(WORDS.gallery)}</h1>
        </div>
        <p className="termo-hint">{say(WORDS.addsSheets)}</p>
      </div>
      {loaded.templates?.map((template) => (
        <div
          key={template.id}
          className="termo-stack termo-card termo-padded"
          role="group"
          aria-label={say(template.title)}
        >
          <div>
            <h2>{say(template.title)}</h2>
            <p className="termo-hint">{say(template.summary)}</p>
          </div>
          <div className="termo-buttons">
            <PrimaryButton
              text={say(WORDS.example)}
              disabled={task.busy}
              allowDisabledFocus
              onClick={() => insert(template, template.example)}
            />
            <DefaultButton
              text={say(WORDS.blank)}
              disabled={task.busy}
              allowDisabledFocus
              onClick={() => insert(template)}
            />
          </div>
          {template.examples && (
            <FurtherExamples
              examples={template.examples}
              disabled={task.busy}
              onInsert={(filling) => insert(template, filling)}
            />
          )}
          {Object.entries(template.imports ?? {}).map(([name, fileImport]) => (
            <FileButton
              key={name}
              text={say(fileImport.title)}
              extensions={fileImport.extensions}
              disabled={task.busy}
              onChoose={(file) => insert(template, () => readImport(fileImport, file))}
            />
          ))}
          {picked === template && task.busy && <ProgressIndicator label={say(WORDS.inserting)} />}
          {picked === template && <Failure error={task.error} />}
        </div>
      )) ?? <Pending error={loaded.error} />}
    </>
  );
}
