import { formatNumber } from "./cell";
import type { WorkingLine } from "./recorder";
import { cite, TRUST_LABELS } from "./source";
import { inLanguage, type Language } from "./text";

const WARNING = { en: "Warning", es: "Aviso", pt: "Aviso" };
const PRINTED_AS = {
  en: "The document prints",
  es: "El documento imprime",
  pt: "O documento imprime",
};

/** A line's document and clause, with how far it can be trusted unless it is printed there. */
export function sourceOfLine({ source }: Pick<WorkingLine, "source">, language: Language): string {
  const trust = source.trust === "printed" ? "" : ` (${TRUST_LABELS[source.trust][language]})`;
  return cite(source, language) + trust;
}

/** A line's note, warning and departure from the printed text, as one text. */
export function remarksOfLine({ kind, note, misprint }: WorkingLine, language: Language): string {
  const prefix = kind === "warning" ? `${WARNING[language]}: ` : "";
  const gives = misprint?.value === undefined ? "" : ` (→ ${formatNumber(misprint.value)})`;
  return [
    note && prefix + inLanguage(note, language),
    misprint &&
      `${PRINTED_AS[language]} ${misprint.printed}${gives}: ${inLanguage(misprint.reason, language)}`,
  ]
    .filter(Boolean)
    .join(". ");
}
