/** The defined names that the layout adds to a template's own. Stored workbooks rely on them. */
export const NAMES = {
  /** Four cells: the template's id, its format, the sheets' language and Termo's version. */
  record: "termo_template",
  /** One of the keys of `RUN_STATES`. */
  runState: "termo_run",
  /** TRUE while a run is needed, and its results are absent or out of date. */
  runPending: "termo_pending",
  /** Four cells that a run writes: version, weather, and the fingerprints of inputs and weather. */
  runRecord: "termo_lastRun",
  /** The live fingerprints. */
  inputsNow: "termo_inputs",
  weatherNow: "termo_weather",
  banner: "termo_banner",
  sheetChecks: (index: number): string => `termo_checks${index + 1}_`,
  choices: (index: number): string => `termo_choices${index + 1}_`,
  /** Blank while the input or table is fine. */
  checkOf: (name: string): string => `${name}_check`,
  rowNumbersOf: (table: string): string => `${table}_row`,
  rowStatusOf: (table: string): string => `${table}_status`,
  spanOf: (table: string, from: string, to: string): string => `${table}_${from}_to_${to}`,
} as const;

const LOOKS_LIKE_A_CELL = /^([a-z]{1,3}\d+|r\d*(c\d*)?|c\d*|true|false)$/i;

export function requireUsableName(name: string): string {
  if (!/^[a-z]\w*$/i.test(name) || LOOKS_LIKE_A_CELL.test(name)) {
    throw new Error(`"${name}" cannot be a defined name in Excel`);
  }
  return name;
}
