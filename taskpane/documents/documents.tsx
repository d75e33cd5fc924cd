import { createContext, useCallback, useContext, useRef, useState } from "react";
import type { ReactElement, ReactNode } from "react";
import { findDocuments, inspect } from "../../templates/document";
import type { Inspection, TemplateDocument } from "../../templates/document";
import { usePane } from "../context";
import { useLive } from "../use-live";

/** A template in the workbook, and how it stands. */
export interface Inspected {
  readonly document: TemplateDocument;
  readonly inspection: Inspection;
}

interface Found {
  /** `undefined` until the workbook has been read. */
  readonly all?: readonly TemplateDocument[];
  /** The one that the tabs show. It has no `inspection` if it is damaged: see `error`. */
  readonly document?: TemplateDocument;
  readonly inspection?: Inspection;
  readonly error?: unknown;
}

export interface Documents extends Found {
  readonly choose: (suffix: string) => void;
  readonly refresh: () => Promise<void>;
  /** Changes the workbook, after the changes asked for earlier, and reads it again. */
  readonly change: <T>(work: () => Promise<T>) => Promise<T>;
}

const Context = createContext<Documents | undefined>(undefined);

/** Keeps the tabs on the same template, and reads it once for all of them. */
export function DocumentsProvider(props: { active: boolean; children: ReactNode }): ReactElement {
  const { workbook, language } = usePane();
  const [chosen, choose] = useState("");
  const queue = useRef<Promise<unknown>>(Promise.resolve());

  const load = useCallback(async (): Promise<Found> => {
    await queue.current; // a table is inconsistent while it grows
    const all = await findDocuments(workbook);
    const document = all.find(({ suffix }) => suffix === chosen) ?? all.at(0);
    try {
      return { all, document, inspection: document && (await inspect(document, language)) };
    } catch (error) {
      return { all, document, error };
    }
  }, [workbook, language, chosen]);
  const { value, error, refresh } = useLive(load, { active: props.active });

  const change = useCallback(
    async <T,>(work: () => Promise<T>): Promise<T> => {
      const done = queue.current.then(work);
      queue.current = done.catch(() => undefined);
      const outcome = await done;
      await refresh();
      return outcome;
    },
    [refresh],
  );

  return (
    <Context.Provider value={{ error, ...value, choose, refresh, change }}>
      {props.children}
    </Context.Provider>
  );
}

export function useDocuments(): Documents {
  const documents = useContext(Context);
  if (!documents) throw new Error("This view must stand inside a DocumentsProvider");
  return documents;
}
