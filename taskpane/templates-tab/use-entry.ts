import { useState } from "react";
import { InputError } from "../../functions/formula";
import { usePane } from "../context";
import { messageOf } from "../format";

interface Draft {
  readonly text: string;
  readonly isSent?: boolean;
  readonly refusal?: string;
  /** What the cell held when the draft was refused. */
  readonly against?: string;
}

export interface Entry {
  readonly text: string;
  /** Why the text is not in the cell. */
  readonly refusal?: string;
  readonly type: (text: string) => void;
  /** Stores what was typed, or else `picked`. */
  readonly commit: (picked?: string) => void;
  readonly revert: () => void;
}

/** A field's text: that of its cell, or what the user is typing until it has been stored. */
export function useEntry(stored: string, store: (text: string) => Promise<void>): Entry {
  const { language } = usePane();
  const [draft, setDraft] = useState<Draft>();
  if (draft?.refusal && draft.against !== stored) setDraft(undefined);

  function commit(picked?: string): void {
    const text = picked ?? (draft?.isSent ? undefined : draft?.text);
    if (text === undefined) return;
    const sent = { text, isSent: true };
    // The user may have typed on by the time the workbook answers.
    const settle = (next?: Draft): void => setDraft((now) => (now === sent ? next : now));
    setDraft(sent);
    store(text).then(
      () => settle(),
      (error: unknown) => {
        const unplaced = error instanceof InputError ? new InputError(error.problem) : error;
        settle({ text, refusal: messageOf(unplaced, language), against: stored });
      },
    );
  }

  return {
    text: draft?.text ?? stored,
    refusal: draft?.refusal,
    type: (text) => setDraft({ text }),
    commit,
    revert: () => setDraft(undefined),
  };
}
