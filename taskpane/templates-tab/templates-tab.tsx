import { Fragment, useState, type ReactElement } from "react";
import { usePane } from "../context";
import { Failure, Pending } from "../controls/notice";
import { DocumentPicker } from "../documents/document-picker";
import { useDocuments } from "../documents/documents";
import { Headline } from "../documents/headline";
import { ProblemList } from "../documents/problem-list";
import { IconButton } from "../fabric";
import { Actions } from "./actions";
import { Gallery } from "./gallery";
import { InputForm } from "./input-form";
import { WORDS } from "./words";

export function TemplatesTab(): ReactElement {
  const { say } = usePane();
  const { all, document, inspection, error } = useDocuments();
  const [adding, setAdding] = useState(false);
  if (!all && error === undefined) return <Pending />;

  if (!document || adding) {
    return (
      <>
        {!document && <Failure error={error} />}
        <Gallery canLeave={document !== undefined} onLeave={() => setAdding(false)} />
      </>
    );
  }
  return (
    <>
      <div className="termo-spread">
        <DocumentPicker />
        <IconButton
          iconProps={{ iconName: "Add" }}
          title={say(WORDS.gallery)}
          ariaLabel={say(WORDS.gallery)}
          onClick={() => setAdding(true)}
        />
      </div>
      <Failure error={error} />
      {inspection && (
        <Fragment key={document.template.id + document.suffix}>
          <Headline document={document} inspection={inspection} />
          <ProblemList document={document} inspection={inspection} />
          <Actions document={document} />
          <InputForm document={document} inspection={inspection} />
        </Fragment>
      )}
    </>
  );
}
