// A page's script that hands ExcelWorkbook to the tests.
import { Activity } from "../../../addin/excel/activity";
import { ExcelWorkbook } from "../../../addin/excel/workbook/excel-workbook";

CustomFunctions.delayInitialization();
window.activity = new Activity();
window.workbook = Office.onReady().then(() => new ExcelWorkbook(window.activity));
