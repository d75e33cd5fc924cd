import type {
  PlannedHighlight,
  PlannedValidation,
  ValidationRule,
} from "../../../templates/workbook";
import { onRange, type Operation } from "./batch";
import { bytesOf } from "./contents";

const LOWEST_NUMBER = -1e307;
const LONGEST_MESSAGE = 255;

function limitsOf(min?: number, max?: number): Excel.BasicDataValidation {
  if (max === undefined) {
    return { operator: "GreaterThanOrEqualTo", formula1: min ?? LOWEST_NUMBER };
  }
  return min === undefined
    ? { operator: "LessThanOrEqualTo", formula1: max }
    : { operator: "Between", formula1: min, formula2: max };
}

function ruleOf(rule: ValidationRule): Excel.DataValidationRule {
  if (rule.kind === "list") return { list: { inCellDropDown: true, source: `=${rule.name}` } };
  const limits = limitsOf(rule.min, rule.max);
  return rule.whole ? { wholeNumber: limits } : { decimal: limits };
}

export function validating(sheet: string, { box, rule, message }: PlannedValidation): Operation {
  const validate = ({ dataValidation }: Excel.Range): void => {
    dataValidation.rule = ruleOf(rule);
    dataValidation.errorAlert = {
      showAlert: true,
      style: "Stop",
      title: "Termo",
      message: message.slice(0, LONGEST_MESSAGE),
    };
  };
  return onRange(sheet, box, validate, 2);
}

function highlight(
  { conditionalFormats }: Excel.Range,
  { formula, style }: PlannedHighlight,
): void {
  const added = conditionalFormats.add("Custom");
  const { rule, format } = added.custom;
  rule.formula = formula;
  if (style.bold !== undefined) format.font.bold = style.bold;
  if (style.colour) format.font.color = style.colour;
  if (style.fill) format.fill.color = style.fill;
  added.stopIfTrue = true;
}

/** Excel puts each new format on top, so the one that must win goes in last. */
export function highlighting(sheet: string, highlights: readonly PlannedHighlight[]): Operation[] {
  return highlights.toReversed().map((planned) => {
    const { bytes, queue } = onRange(sheet, planned.box, (range) => highlight(range, planned), 4);
    return { bytes: bytes + bytesOf(planned.formula), queue };
  });
}
