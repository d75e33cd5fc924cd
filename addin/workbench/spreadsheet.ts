import { LocaleType, LogLevel, mergeLocales, type IWorkbookData } from "@univerjs/core";
import { UniverSheetsConditionalFormattingPreset } from "@univerjs/preset-sheets-conditional-formatting";
import "@univerjs/preset-sheets-conditional-formatting/lib/index.css";
import { UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import "@univerjs/preset-sheets-core/lib/index.css";
import { UniverSheetsDataValidationPreset } from "@univerjs/preset-sheets-data-validation";
import "@univerjs/preset-sheets-data-validation/lib/index.css";
import { createUniver } from "@univerjs/presets";
import { CalculationMode } from "@univerjs/sheets-formula";
import { loadFormulas } from "../../functions/catalogue";
import type { Language } from "../../functions/formula";
import { descriptionOf } from "./descriptions";
import { ScreenWorkbook } from "./screen-workbook";

const LOCALES = {
  en: () => [
    import("@univerjs/preset-sheets-core/locales/en-US"),
    import("@univerjs/preset-sheets-data-validation/locales/en-US"),
    import("@univerjs/preset-sheets-conditional-formatting/locales/en-US"),
  ],
  es: () => [
    import("@univerjs/preset-sheets-core/locales/es-ES"),
    import("@univerjs/preset-sheets-data-validation/locales/es-ES"),
    import("@univerjs/preset-sheets-conditional-formatting/locales/es-ES"),
  ],
  pt: () => [
    import("@univerjs/preset-sheets-core/locales/pt-BR"),
    import("@univerjs/preset-sheets-data-validation/locales/pt-BR"),
    import("@univerjs/preset-sheets-conditional-formatting/locales/pt-BR"),
  ],
};

/** Shows a spreadsheet in the container, with every formula computed. */
export async function createSpreadsheet(
  container: HTMLElement,
  language: Language,
  snapshot: Partial<IWorkbookData>,
): Promise<ScreenWorkbook> {
  const [formulas, ...words] = await Promise.all([loadFormulas(), ...LOCALES[language]()]);
  // Only Univer's words change with the language. Its numbers and formulas stay English.
  const locale = LocaleType.EN_US;
  const { univer, univerAPI } = createUniver({
    locale,
    locales: { [locale]: mergeLocales(...words.map((module) => module.default)) },
    logLevel: LogLevel.ERROR,
    presets: [
      UniverSheetsCorePreset({
        container,
        ribbonType: "simple",
        formula: {
          initialFormulaComputing: CalculationMode.NO_CALCULATION,
          description: formulas.map((formula) => descriptionOf(formula, language)),
        },
      }),
      UniverSheetsDataValidationPreset(),
      UniverSheetsConditionalFormattingPreset(),
    ],
  });

  const rendered = new Promise<void>((resolve) => {
    univerAPI.addEvent(univerAPI.Event.LifeCycleChanged, ({ stage }) => {
      if (stage === univerAPI.Enum.LifecycleStages.Rendered) resolve();
    });
  });
  const workbook = new ScreenWorkbook(
    univer,
    univerAPI,
    univerAPI.createWorkbook(snapshot),
    formulas,
  );
  await rendered;
  await workbook.recalculate();
  return workbook;
}
