import { DataValidationErrorStyle, DataValidationRenderMode } from "@univerjs/core";
import type { FWorksheet } from "@univerjs/sheets/facade";
import { areaAddress } from "../../templates/workbook";
import type {
  Area,
  PlannedHighlight,
  PlannedValidation,
  WorkbookPlan,
} from "../../templates/workbook";
import { rangeOf } from "../univer/sheet-data";
import { UniverWorkbook } from "../univer/univer-workbook";

const ROWS_ABOVE_SELECTION = 6;

/** The workbook on screen. It also shows what only a user needs: lists, colours and scrolling. */
export class ScreenWorkbook extends UniverWorkbook {
  override async add(plan: WorkbookPlan): Promise<void> {
    await super.add(plan);
    await this.calculated();
    for (const { name, validations, highlights } of plan.sheets) {
      const sheet = this.sheet(name);
      validations.forEach((validation) => this.validate(sheet, validation, plan));
      // Univer gives the newest rule the first say.
      highlights.toReversed().forEach((highlight) => this.highlight(sheet, highlight));
    }
  }

  override async select(area: Area): Promise<void> {
    await super.select(area);
    this.sheet(area.sheet).scrollToCell(Math.max(0, area.row - ROWS_ABOVE_SELECTION), 0);
  }

  private validate(
    sheet: FWorksheet,
    { box, rule, message }: PlannedValidation,
    plan: WorkbookPlan,
  ): void {
    const builder = this.api.newDataValidation();
    const options = { allowBlank: true, errorStyle: DataValidationErrorStyle.STOP, error: message };
    const choices = rule.kind === "list" ? plan.names.get(rule.name) : undefined;
    if (choices) {
      builder
        .requireValueInRange(this.sheet(choices.sheet).getRange(areaAddress(choices)))
        .setOptions({ ...options, renderMode: DataValidationRenderMode.ARROW });
    } else if (rule.kind === "number") {
      builder
        .requireNumberBetween(rule.min ?? -1e15, rule.max ?? 1e15, rule.whole)
        .setOptions(options);
    }
    sheet.getRange(rangeOf(box)).setDataValidation(builder.build());
  }

  private highlight(sheet: FWorksheet, { box, formula, style }: PlannedHighlight): void {
    let rule = sheet.newConditionalFormattingRule().whenFormulaSatisfied(formula);
    if (style.bold) rule = rule.setBold(true);
    if (style.colour) rule = rule.setFontColor(style.colour);
    if (style.fill) rule = rule.setBackground(style.fill);
    sheet.addConditionalFormattingRule(rule.setRanges([rangeOf(box)]).build());
  }
}
