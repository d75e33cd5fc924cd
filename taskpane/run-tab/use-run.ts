import { useEffect, useRef, useState } from "react";
import type { Weather } from "../../functions/weather/weather";
import { runDocument, RunRefusal } from "../../templates/document";
import type { Runner, TemplateDocument } from "../../templates/document";
import { usePane } from "../context";
import { useDocuments } from "../documents/documents";

interface RunStatus {
  readonly phase: "idle" | "running" | "writing" | "done" | "cancelled" | "failed";
  /** From 0 to 1, once the run has reported any. */
  readonly share?: number;
  readonly error?: unknown;
}

export interface RunControl extends RunStatus {
  readonly busy: boolean;
  /** Says whether the results were written. */
  readonly start: (weather?: Weather) => Promise<boolean>;
  readonly cancel: () => void;
}

export function useRun(document: TemplateDocument): RunControl {
  const { engine, workbook } = usePane();
  const { refresh } = useDocuments();
  const [status, setStatus] = useState<RunStatus>({ phase: "idle" });
  const controller = useRef<AbortController>();

  useEffect(() => () => controller.current?.abort(), []);

  // Once the job is done, the results are written whole: it is too late to cancel.
  const runner: Runner = async (...job) => {
    const result = await engine.run(...job);
    setStatus({ phase: "writing" });
    return result;
  };

  // Progress comes by a channel of its own, and may arrive after the result.
  const progress = (share: number): void =>
    setStatus((now) => (now.phase === "running" ? { ...now, share } : now));

  async function start(weather?: Weather): Promise<boolean> {
    if (controller.current) return false;
    controller.current = new AbortController();
    const { signal } = controller.current;
    setStatus({ phase: "running" });
    try {
      await runDocument(document, { weather, runner, progress, signal });
      await refresh();
      setStatus({ phase: "done" });
      return true;
    } catch (error) {
      setStatus(error === signal.reason ? { phase: "cancelled" } : { phase: "failed", error });
      if (error instanceof RunRefusal && error.cell) await workbook.select(error.cell);
      return false;
    } finally {
      controller.current = undefined;
    }
  }

  const busy = status.phase === "running" || status.phase === "writing";
  return { ...status, busy, start, cancel: () => controller.current?.abort() };
}
