export { callsInCell, type CellCall } from "./cell-calls";
export { findDocuments, insertTemplate, locator, readNames } from "./document";
export type { Snapshot, TemplateDocument } from "./document";
export { addRows } from "./table-rows";
export { setInputs, tidy, type InputChange } from "./edit";
export { inspect, type HeadlineResult, type Inspection } from "./inspect";
export { doJob, type Job, type JobResult, type Progress, type Runner } from "./job";
export type { Problem } from "./problems";
export { runDocument, RunRefusal, type RunOptions } from "./run";
