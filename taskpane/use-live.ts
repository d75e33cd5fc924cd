import { useCallback, useEffect, useRef, useState } from "react";
import { usePane } from "./context";

const QUIET_MS = 150;

export interface Live<T> {
  /** `undefined` until the first answer, and after a failure. */
  readonly value?: T;
  readonly error?: unknown;
  /** Reads again now. Settles once the newest answer is in. */
  readonly refresh: () => Promise<void>;
}

/**
 * What `load` reads from the workbook, read again when a burst of edits ends. An answer that a
 * later question has overtaken is dropped. `load` must keep its identity between renders.
 */
export function useLive<T>(
  load: () => Promise<T>,
  { active, followsSelection = false }: { active: boolean; followsSelection?: boolean },
): Live<T> {
  const { workbook } = usePane();
  const [answer, setAnswer] = useState<Omit<Live<T>, "refresh">>({});
  const question = useRef(load);
  const newest = useRef<Promise<void>>();
  const timer = useRef<ReturnType<typeof setTimeout>>();

  const refresh = useCallback((): Promise<void> => {
    clearTimeout(timer.current);
    const asked: Promise<void> = question
      .current()
      .then(
        (value) => ({ value }),
        (error: unknown) => ({ error }),
      )
      .then((outcome) => (newest.current === asked ? setAnswer(outcome) : newest.current));
    newest.current = asked;
    return asked;
  }, []);

  useEffect(() => {
    question.current = load;
    if (!active) return;
    void refresh();
    const stop = workbook.watch((event) => {
      if (event === "selection" && !followsSelection) return;
      clearTimeout(timer.current);
      timer.current = setTimeout(refresh, QUIET_MS);
    });
    return () => {
      stop();
      clearTimeout(timer.current);
      newest.current = undefined;
    };
  }, [workbook, load, active, followsSelection, refresh]);

  return { ...answer, refresh };
}
