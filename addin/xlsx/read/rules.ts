import {
  DataValidationErrorStyle,
  DataValidationRenderMode,
  type DataValidationOperator,
  type IRange,
} from "@univerjs/core";
import type { ISheetDataValidationRule, IStyleData } from "@univerjs/core";
import { boxAddress, parseBox, type Box } from "../../../templates/workbook";
import { rangeOf } from "../../univer/sheet-data";
import { parse, print } from "../formulas/syntax";
import { decodeText, type XmlElement } from "../package/xml";
import type { FileNames } from "./names";

/** Validations and conditional formats as Univer's plugins load them. They are for display only. */

const COMPARISONS: Readonly<Partial<Record<string, string>>> = {
  ...{ equal: "=", notEqual: "<>", lessThan: "<", lessThanOrEqual: "<=" },
  ...{ greaterThan: ">", greaterThanOrEqual: ">=" },
};

/** Excel 2010 and later put a rule that looks at another sheet in an extension, with `sqref` a child. */
function boxesOf(rule: XmlElement): Box[] {
  const list = rule.attributes.sqref ?? rule.first("sqref")?.text ?? "";
  return list.split(" ").flatMap((cells) => parseBox(cells) ?? []);
}

/** Univer would walk every cell of a whole column. */
function rangesOf(rule: XmlElement, rowCount: number): IRange[] {
  return boxesOf(rule)
    .filter(({ row }) => row < rowCount)
    .map((box) => rangeOf({ ...box, rows: Math.min(box.rows, rowCount - box.row) }));
}

export function validationsOf(
  sheet: XmlElement,
  rowCount: number,
  names: FileNames,
): ISheetDataValidationRule[] {
  return sheet.descendants("dataValidation").flatMap((rule, index) => {
    const { type = "none", operator = "between", errorStyle = "stop", error } = rule.attributes;
    const operand = (local: string): string | undefined => {
      const text = rule.first(local)?.text.trim();
      if (!text || Number.isFinite(Number(text))) return text;
      if (type === "list" && text.startsWith('"')) return text.slice(1, -1).replace(/""/g, '"');
      return `=${print(names.typed(parse(text)))}`;
    };
    const ranges = rangesOf(rule, rowCount);
    if (type === "none" || ranges.length === 0) return [];
    const stops = rule.flag("showErrorMessage") && errorStyle === "stop";
    return {
      ...{ uid: `validation-${index}`, type, ranges, formula1: operand("formula1") },
      ...(type !== "list" && {
        operator: operator as DataValidationOperator,
        formula2: operand("formula2"),
      }),
      allowBlank: rule.flag("allowBlank"),
      renderMode: DataValidationRenderMode.ARROW,
      showErrorMessage: error !== undefined,
      error: error && decodeText(error),
      errorStyle: stops ? DataValidationErrorStyle.STOP : DataValidationErrorStyle.WARNING,
    };
  });
}

/** The condition as a formula for the first cell. Colour scales, bars and icons have none. */
function conditionOf(rule: XmlElement, { row, column }: Box): string | undefined {
  const [first, second] = rule.all("formula").map(({ text }) => text);
  const { type, operator = "" } = rule.attributes;
  if (type !== "cellIs") return first;
  const cell = boxAddress({ row, column, rows: 1, columns: 1 });
  if (Object.hasOwn(COMPARISONS, operator)) return `${cell}${COMPARISONS[operator]}(${first})`;
  const between = `AND(${cell}>=(${first}),${cell}<=(${second}))`;
  return operator === "between" ? between : `NOT(${between})`;
}

export function highlightsOf(
  sheet: XmlElement,
  rowCount: number,
  names: FileNames,
  styles: readonly IStyleData[],
): object[] {
  return sheet
    .all("conditionalFormatting")
    .flatMap((group) => group.all("cfRule").map((rule) => ({ group, rule })))
    .sort((a, b) => (a.rule.number("priority") ?? 0) - (b.rule.number("priority") ?? 0))
    .flatMap(({ group, rule }, index) => {
      const ranges = rangesOf(group, rowCount);
      const condition = ranges.length > 0 && conditionOf(rule, boxesOf(group)[0]);
      if (!condition) return [];
      const [style = {}, value] = [
        styles[rule.number("dxfId") ?? -1],
        `=${print(names.typed(parse(condition)))}`,
      ];
      return {
        ...{ cfId: `highlight-${index}`, ranges, stopIfTrue: rule.flag("stopIfTrue") },
        rule: { type: "highlightCell", subType: "formula", value, style },
      };
    });
}
