/**
 * The functions that may compute for seconds. Office restarts an add-in that blocks for 5 s, so Excel
 * gets them as cancelable, and from a worker.
 */
export const HEAVY_FUNCTIONS: ReadonlySet<string> = new Set([
  "CL.NCH3137_FLOW",
  "CL.NCH3137_L2D",
  "CL.NCH3137_TEMPS",
  "CL.NCH3137_TSI_MIN",
]);
