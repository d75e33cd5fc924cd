import type { Label } from "../../functions/formula";
import type { InputCell, Sheet, TableBlock, Template } from "../../templates/language";
import { fieldsOf, isInput, type Field } from "../../templates/language/fields";

export type Input = Field<InputCell>;

/** The inputs that stand together under a heading: some cells, or the columns of one table. */
export interface InputGroup {
  readonly title: Label;
  readonly table?: TableBlock;
  readonly inputs: Input[];
}

export interface SheetOfInputs {
  readonly sheet: Sheet;
  readonly groups: InputGroup[];
}

/** A template's inputs as its sheets order them. */
export function formOutline(template: Template): SheetOfInputs[] {
  const sheets: SheetOfInputs[] = [];
  for (const input of [...fieldsOf(template).cells.values()].filter(isInput)) {
    const { sheet, section, table } = input;
    if (sheets.at(-1)?.sheet !== sheet) sheets.push({ sheet, groups: [] });
    const { groups } = sheets[sheets.length - 1];
    const last = groups.at(-1);
    if (last && last.table === table && last.inputs[0].section === section) last.inputs.push(input);
    else groups.push({ title: table?.label ?? section, table, inputs: [input] });
  }
  return sheets;
}
