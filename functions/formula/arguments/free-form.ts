import type { CellRange, CellValue } from "../cell";
import { InputError } from "../input-error";
import { inEveryLanguage, inLanguage, type Language } from "../text";
import { Argument, refuseValue, type Description } from "./argument";

const A_TEXT = { en: "a text", es: "un texto", pt: "um texto" };
const ANYTHING = { en: "any value", es: "cualquier valor", pt: "qualquer valor" };
const OR = { en: ", or ", es: ", o ", pt: ", ou " };

/** A name or other free text. A number counts as its digits. */
export function text(description: Description): Argument<string> {
  const spec = { ...description, allowed: A_TEXT, acceptsZero: false };
  return new Argument({ kind: "text", ...spec }, (raw) =>
    typeof raw === "string" || typeof raw === "number"
      ? String(raw).trim()
      : refuseValue(raw, A_TEXT),
  );
}

/** One cell that holds either of two kinds, such as a climate zone or a temperature. */
export function either<A, InputA, B, InputB>(
  description: Description,
  first: Argument<A, InputA>,
  second: Argument<B, InputB>,
): Argument<A | B, InputA | InputB> {
  const specs = [first.spec, second.spec];
  const allowed = inEveryLanguage((language) =>
    specs.map((spec) => inLanguage(spec.allowed, language)).join(OR[language]),
  );
  const spec = {
    ...description,
    allowed,
    acceptsZero: specs.some((part) => part.acceptsZero),
    isHeading: (cell: string) => specs.every((part) => part.isHeading?.(cell)),
    storedForm: (raw: CellValue, language: Language) =>
      specs.reduce((value, part) => part.storedForm?.(value, language) ?? value, raw),
  };
  return new Argument<A | B, InputA | InputB>({ kind: "either", ...spec }, (raw) => {
    for (const argument of [first, second]) {
      try {
        return argument.read(raw);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    }
    return refuseValue(raw, allowed);
  });
}

type Unread = readonly (CellValue | CellRange)[];

/** All the remaining arguments of a call, unread. It comes last. */
export function remaining(description: Description): Argument<Unread, Unread | undefined> {
  const spec = { ...description, allowed: ANYTHING, acceptsZero: true, isRange: true };
  return new Argument<Unread, Unread | undefined>(
    { kind: "any", ...spec, repeats: true },
    (raw) => raw as Unread,
    () => [],
  );
}
