import { useCallback } from "react";
import { readNames, type Snapshot, type TemplateDocument } from "../../templates/document";
import { useLive, type Live } from "../use-live";

/** Named cells that `inspect` leaves out, such as a run's outputs, kept in step with the sheets. */
export function useNames(
  { workbook, template, language, suffix }: TemplateDocument,
  names: readonly string[],
  active: boolean,
): Live<Snapshot> {
  // Each reading of the workbook makes a new document, and callers a new list.
  const joined = names.join(" ");
  const load = useCallback(
    () => readNames({ workbook, template, language, suffix }, joined.split(" ")),
    [workbook, template, language, suffix, joined],
  );
  return useLive(load, { active: active && names.length > 0 });
}
