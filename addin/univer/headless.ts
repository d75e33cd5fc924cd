import {
  isNodeEnv,
  LifecycleService,
  LifecycleStages,
  LocaleType,
  LogLevel,
  Univer,
  type IWorkbookData,
} from "@univerjs/core";
import { FUniver } from "@univerjs/core/facade";
import { UniverFormulaEnginePlugin } from "@univerjs/engine-formula";
import { UniverSheetsPlugin } from "@univerjs/sheets";
import { CalculationMode, UniverSheetsFormulaPlugin } from "@univerjs/sheets-formula";
import { loadFormulas } from "../../functions/catalogue";
import type { FunctionOptions } from "./functions";
import { UniverWorkbook } from "./univer-workbook";

/** A workbook with no screen, with every formula computed. With no snapshot it has one empty sheet. */
export async function createHeadless(
  snapshot: Partial<IWorkbookData> = {},
  options: FunctionOptions = {},
): Promise<UniverWorkbook> {
  const formulas = await loadFormulas();
  const locale = LocaleType.EN_US;
  const univer = new Univer({ locale, locales: { [locale]: {} }, logLevel: LogLevel.ERROR });
  univer.registerPlugin(UniverFormulaEnginePlugin);
  univer.registerPlugin(UniverSheetsPlugin);
  univer.registerPlugin(UniverSheetsFormulaPlugin, {
    initialFormulaComputing: CalculationMode.NO_CALCULATION,
  });
  const api = FUniver.newAPI(univer);
  const workbook = new UniverWorkbook(univer, api, api.createWorkbook(snapshot), formulas, options);
  // Outside Node, Univer would not calculate until it had been drawn.
  if (!isNodeEnv()) univer.__getInjector().get(LifecycleService).stage = LifecycleStages.Rendered;
  await workbook.recalculate();
  return workbook;
}
