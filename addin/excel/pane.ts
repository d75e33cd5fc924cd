import { languageOf } from "../../functions/formula";
import { mountTaskPane } from "../../taskpane";
import { browserTools } from "../tools/browser-tools";
import { fileBytes } from "./file-bytes";
import type { Activity } from "./activity";
import { ExcelWorkbook } from "./workbook/excel-workbook";

function isDark(theme: Office.OfficeTheme | undefined): boolean {
  const channels = theme?.bodyBackgroundColor?.match(/[\da-f]{2}/gi) ?? [];
  return channels.length === 3 && channels.every((channel) => parseInt(channel, 16) < 128);
}

export function mountPane(element: HTMLElement, activity: Activity): void {
  const { displayLanguage: locale, officeTheme } = Office.context;
  document.documentElement.lang = languageOf(locale);
  const workbook = new ExcelWorkbook(activity);
  mountTaskPane(element, {
    workbook,
    tools: browserTools(fileBytes),
    locale,
    dark: isDark(officeTheme),
  });
}
