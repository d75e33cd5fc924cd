import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import webpack from "webpack";
import { openInExcel } from ".";
import { startServer } from "../../../addin/cli/server";
import { launchBrowser } from "../../support/browser";

const PAGE = `<!doctype html><meta charset="utf-8">
<script src="https://appsforoffice.microsoft.com/lib/1/hosted/office.js"></script>
<script src="main.js"></script>`;
const METHODS = "outline read formulas evaluate write add insertRows selection select".split(" ");

async function buildPage(path) {
  const stats = await promisify(webpack)({
    ...{ mode: "none", context: join(__dirname, "../../.."), output: { path } },
    entry: join(__dirname, "harness-page.ts"),
    resolve: { extensions: [".ts", ".js"] },
    module: { rules: [{ test: /\.ts$/, loader: "swc-loader" }] },
  });
  if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
  writeFileSync(join(path, "index.html"), PAGE);
}

/** Maps cross to the page and back as their entries. */
const packMaps = (_, value) => (value instanceof Map ? { entries: [...value] } : value);

function remoteWorkbook(page) {
  const forward = async (method, args) => {
    const text = await page.evaluate(
      async ([name, json]) => {
        const given = JSON.parse(json, (key, value) =>
          key === "names" ? new Map(value.entries) : value,
        );
        const result = await (await window.workbook)[name](...given);
        return JSON.stringify(result ?? null, (key, value) =>
          key === "names" ? [...value] : value,
        );
      },
      [method, JSON.stringify(args, packMaps)],
    );
    const result = JSON.parse(text) ?? undefined;
    if (method !== "outline") return result;
    return {
      ...result,
      names: new Map(result.names.map(([name, area]) => [name, area ?? undefined])),
    };
  };
  return Object.fromEntries(METHODS.map((name) => [name, (...args) => forward(name, args)]));
}

/** Each `open` gives a stand-in, and as its `workbook` the ExcelWorkbook that runs in its page. */
export async function startHarness() {
  const root = mkdtempSync(join(tmpdir(), "termo-excel-"));
  await buildPage(join(root, "excel"));
  const [server, browser] = [await startServer({ port: 0, root }), await launchBrowser()];
  return {
    async open(options) {
      const host = await openInExcel(browser, `${server.url}excel/index.html`, options);
      return Object.assign(host, {
        workbook: { ...remoteWorkbook(host.page), dispose: host.close },
      });
    },
    async close() {
      await browser.close();
      await server.close();
      rmSync(root, { recursive: true });
    },
  };
}
