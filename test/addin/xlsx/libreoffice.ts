import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { FunctionNames } from "../../../addin/xlsx/formulas/function-names";
import { Package } from "../../../addin/xlsx/package/package";
import { unzip } from "../../../addin/xlsx/package/unzip";
import { readWorkbook } from "../../../addin/xlsx/read/workbook";
import { loadFormulas } from "../../../functions/catalogue";
import { boxAddress } from "../../../templates/workbook";
import { libreOfficePath } from "../../support/needs";

/** The value stored beside each formula, by address. */
export async function storedResults(bytes) {
  const { source, results } = readWorkbook(
    new Package(unzip(bytes)),
    new FunctionNames(await loadFormulas()),
  );
  return Object.fromEntries(
    results.map(({ sheetId, row, column, value }) => [
      `${source.sheets.find(({ id }) => id === sheetId).name}!${boxAddress({ row, column, rows: 1, columns: 1 })}`,
      value,
    ]),
  );
}

/** LibreOffice keeps 15 digits, and may hold a truth value as a number. */
const isNear = (a, b) =>
  [a, b].every((value) => ["number", "boolean"].includes(typeof value))
    ? Math.abs(a - b) <= 1e-9 * Math.max(1, Math.abs(a))
    : JSON.stringify(a) === JSON.stringify(b);

export const differences = (ours, theirs) =>
  Object.entries(ours).flatMap(([cell, value]) =>
    isNear(value, theirs[cell]) ? [] : [[cell, value, theirs[cell]]],
  );

/** Has LibreOffice save workbooks of a folder again, in a subfolder named after the format. */
export function convert(folder, names, format) {
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
  const files = names.map((name) => `${name}.xlsx`);
  execFileSync(
    libreOfficePath,
    [profile, "--headless", "--convert-to", format, "--outdir", format, ...files],
    { cwd: folder, stdio: "ignore" },
  );
}
