/** By format, in the order in which a zip's files are preferred. Apart, so that a picker loads no reader. */
export const EXTENSIONS = { EPW: ".epw", MET: ".met", TMY3: ".csv", NatHERS: ".txt" } as const;

/** For a file picker. */
export const WEATHER_EXTENSIONS: readonly string[] = [...Object.values(EXTENSIONS), ".gz", ".zip"];
