import { inLanguage, type Language } from "../../functions/formula";
import { locatorIn, type TemplateDocument } from "../document/document";
import { fieldsOf, type Field } from "../language/fields";
import { unitOf } from "../layout/value-cell";
import { boxAddress, type Area, type Outline } from "../workbook";

export interface CellLabel {
  readonly label: string;
  readonly unit: string;
  readonly field?: Field;
}

const ROW = { en: "row", es: "fila", pt: "linha" };

/** What the templates in a workbook call a cell or a range; its address, if it is none of theirs. */
export function cellLabels(
  documents: readonly TemplateDocument[],
  outline: Outline,
  language: Language,
): (area: Area) => CellLabel {
  const byColumn = new Map<string, { field: Field; area: Area }[]>();
  for (const { template, suffix } of documents) {
    const locate = locatorIn(outline, suffix);
    for (const field of fieldsOf(template).cells.values()) {
      const area = locate(field.name);
      const key = `${area.sheet}!${area.column}`;
      byColumn.set(key, [...(byColumn.get(key) ?? []), { field, area }]);
    }
  }
  return (wanted) => {
    const found = byColumn
      .get(`${wanted.sheet}!${wanted.column}`)
      ?.find(({ area }) => wanted.row >= area.row && wanted.row < area.row + area.rows);
    if (!found) return { label: `${wanted.sheet}!${boxAddress(wanted)}`, unit: "" };
    const { field, area } = found;
    if (wanted.columns > 1)
      return { label: inLanguage(field.table?.label ?? field.section, language), unit: "", field };
    const row =
      field.table && wanted.rows === 1 ? `, ${ROW[language]} ${wanted.row - area.row + 1}` : "";
    return { label: inLanguage(field.label, language) + row, unit: unitOf(field.cell), field };
  };
}
