import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { startServer } from "../../addin/cli/server";
import { loadFormulas } from "../../functions/catalogue";
import { loadTemplates } from "../../templates/catalogue";
import { insertTemplate } from "../../templates/document";
import { DIST, openInExcel } from "../browser/excel-host";
import { startHarness } from "../browser/excel-host/harness";
import { launchBrowser } from "../support/browser";
import type { Figure } from "./measure";

const worstOf = (figures) => figures.reduce((a, b) => (b.value > a.value ? b : a));
const gzipKb = (file) => gzipSync(readFileSync(join(DIST, file))).length / 1000;

async function roundTrips(): Promise<Figure> {
  const harness = await startHarness();
  const figures = [];
  for (const template of await loadTemplates()) {
    const host = await harness.open();
    await host.workbook.outline();
    const before = host.requests.length;
    await insertTemplate(host.workbook, template, { filling: template.example });
    const requests = host.requests.slice(before);
    const sent = requests.reduce((sum, bytes) => sum + bytes) / 1e6;
    figures.push({
      sent,
      value: requests.length,
      detail: `${template.id}, ${sent.toFixed(1)} MB sent`,
    });
    await host.close();
  }
  await harness.close();
  const worst = worstOf(figures.toSorted((a, b) => b.sent - a.sent));
  return { ...worst, name: "Excel: round trips to insert a template", limit: 6 };
}

/** The files that the hidden page asks for until it has answered, and the largest functions.json. */
async function firstCell(): Promise<Figure> {
  const [server, browser] = [await startServer({ port: 0 }), await launchBrowser()];
  const base = `${server.url}excel/`;
  const metadata = Math.max(...["", "-es", "-pt"].map((mark) => gzipKb(`functions${mark}.json`)));
  const ofEachGroup = new Map(
    (await loadFormulas()).map((each) => [each.id.replace(/\.?[^.]*$/, ""), each]),
  );
  const figures = [];
  for (const { id, example } of ofEachGroup.values()) {
    const files = new Set<string>();
    const prepare = (page) =>
      page.on("request", (request) => {
        if (request.url().startsWith(base)) files.add(request.url().slice(base.length));
      });
    const host = await openInExcel(browser, `${base}index.html`, { shown: false, prepare });
    const answer = await host.call(id, example);
    if (answer.error) throw new Error(`${id}: ${answer.message}`);
    const value = [...files].reduce((sum, file) => sum + gzipKb(file), metadata);
    figures.push({ value, detail: `${id}; functions.json is ${metadata.toFixed(0)} of them` });
    await host.close();
  }
  await browser.close();
  await server.close();
  return { ...worstOf(figures), name: "Excel: gzip KB loaded before the first cell", limit: 500 };
}

export async function measure(): Promise<Figure[]> {
  return [await roundTrips(), await firstCell()];
}
