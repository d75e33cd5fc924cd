import { createHeadless } from "../../addin/univer/headless";
import { timeRatio } from "./measure";

const ROWS = 10_000;

async function workbookOf(formula) {
  const workbook = await createHeadless();
  const [sheet] = (await workbook.outline()).sheets;
  const contents = Array.from({ length: ROWS }, (_, row) => [
    ...[40 + (row % 200), 1 + (row % 5)],
    { formula: formula(`A${row + 1}`, `B${row + 1}`) },
  ]);
  await workbook.write([{ area: { sheet, row: 0, column: 0, rows: ROWS, columns: 3 }, contents }]);
  const [results] = await workbook.read([{ sheet, row: 0, column: 2, rows: ROWS, columns: 1 }]);
  return { workbook, results: results.flat() };
}

export async function measure() {
  const termo = await workbookOf((area, bedrooms) => `=TERMO.CL.NCH3309_QTOT(${area},${bedrooms})`);
  const native = await workbookOf((area, bedrooms) => `=0.15*${area}+3.5*(MAX(${bedrooms},1)+1)`);
  if (termo.results.some((value, row) => !(Math.abs(value - native.results[row]) < 1e-9))) {
    throw new Error("The two workbooks disagree");
  }
  const tasks = [termo, native].map(
    ({ workbook }) =>
      () =>
        workbook.recalculate(),
  );
  return [await timeRatio("10,000 TERMO formulas against native ones", 1.5, ...tasks, 3)];
}
