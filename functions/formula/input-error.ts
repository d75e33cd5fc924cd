import { inLanguage, type Language, type Text } from "./text";

/** Where the bad value is. Rows count from 1 within the range, lines from 1 within a file. */
export interface Place {
  readonly argument?: string;
  readonly row?: number;
  readonly line?: number;
  readonly column?: string;
}

const ROW = { en: "row", es: "fila", pt: "linha" };
const LINE = { en: "line", es: "línea", pt: "linha" };

function describe(problem: Text, place: Place, language: Language): string {
  const where = [
    place.argument,
    place.row && `${ROW[language]} ${place.row}`,
    place.line && `${LINE[language]} ${place.line}`,
    place.column,
  ].filter(Boolean);
  const what = inLanguage(problem, language);
  return where.length > 0 ? `${where.join(", ")}: ${what}` : what;
}

/** The one error that a user's input can cause. Any other exception is a fault in Termo. */
export class InputError extends Error {
  override readonly name = "InputError";

  constructor(
    readonly problem: Text,
    readonly place: Place = {},
  ) {
    super(describe(problem, place, "en"));
  }

  messageIn(language: Language): string {
    return describe(this.problem, this.place, language);
  }
}

/** Refuses an input. The problem quotes the value and says what is allowed. */
export function refuse(problem: Text, place?: Place | string): never {
  throw new InputError(problem, typeof place === "string" ? { argument: place } : place);
}

/** The error with what the caller knows of its place added. Other exceptions pass unchanged. */
export function located(error: unknown, place: Place): unknown {
  return error instanceof InputError
    ? new InputError(error.problem, { ...error.place, ...place })
    : error;
}

/** Runs `work`, and says where any refusal arose. */
export function at<T>(place: Place, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw located(error, place);
  }
}
