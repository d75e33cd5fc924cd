import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { startServer } from "../../addin/cli/server";
import { createHeadless } from "../../addin/univer/headless";
import { loadFormula, loadFormulas } from "../../functions/catalogue";
import { answer } from "../../functions/formula";
import { readWeather } from "../../functions/weather/read-weather";
import { loadTemplate } from "../../templates/catalogue";
import {
  findDocuments,
  insertTemplate,
  inspect,
  readNames,
  runDocument,
} from "../../templates/document";
import { launchBrowser } from "../support/browser";
import { dataFile, describeWithBrowser, describeWithData } from "../support/needs";
import { openInExcel } from "./excel-host";

const QTOT = "CL.NCH3309_QTOT";

/** Chromium and Node may differ in the last digits of a power or a sine. */
const rounded = (value) =>
  JSON.parse(
    JSON.stringify(value, (_, part) => (typeof part === "number" ? +part.toPrecision(10) : part)),
  );

describeWithBrowser("the add-in's page on the real Office.js", () => {
  let server, browser, host;
  const open = async (options) =>
    (host = await openInExcel(browser, `${server.url}excel/index.html`, options));

  beforeAll(async () => {
    [server, browser] = [await startServer({ port: 0 }), await launchBrowser()];
  });
  afterEach(async () => {
    await host.close();
    expect([host.errors, host.blocked]).toEqual([[], []]);
  });
  afterAll(async () => {
    await browser.close();
    await server.close();
  });

  test("answers a cell while hidden, and loads the pane only when it is shown", async () => {
    const files = [];
    const prepare = (page) => page.on("request", (request) => files.push(request.url()));
    const { page } = await open({ shown: false, prepare });
    expect(await host.call(QTOT, [90, 3])).toEqual({ value: 27.5 });
    expect(files.filter((url) => url.includes("/pane."))).toEqual([]);
    await host.showPane();
    await page.getByRole("tab", { name: "Templates" }).waitFor();
    expect(files.filter((url) => url.includes("/pane."))).toHaveLength(1);
  });

  test("returns an error with its message in Office's language, loaded or not", async () => {
    await open({ shown: false, locale: "es-MX" });
    const refusal = { error: "#VALUE!", message: expect.stringMatching(/^area: -5 no es válido/) };
    expect(await host.call(QTOT, [-5, 3])).toEqual(refusal);
    expect(await host.call(QTOT, [-5, 3])).toEqual(refusal);
  });

  test("forgives text numbers, other spellings and blanks that arrive as 0", async () => {
    await open({ shown: false });
    expect(await host.call(QTOT, [" 90,0 ", "3", 0, 0])).toEqual({ value: 27.5 });
    const opening = await loadFormula("CL.NCH3309_OPENING");
    const [{ label }] = opening.args.use.spec.choices;
    for (const use of [label.es.toUpperCase(), 0]) {
      expect(await host.call(opening.id, [12, use])).toEqual(answer(opening, [12, use]));
    }
  });

  test("explains a function whose country has not been loaded", async () => {
    await open({ shown: false });
    const { value } = await host.call("EXPLAIN", [QTOT, 90, 3]);
    expect(value.map((row) => row[2])).toContain(27.5);
  });

  test("gives every function's example, through its entry in functions.json", async () => {
    await open({ shown: false });
    const formulas = await loadFormulas();
    const answers = await Promise.all(formulas.map(({ id, example }) => host.call(id, example)));
    const byId = (all) => Object.fromEntries(formulas.map(({ id }, i) => [id, rounded(all[i])]));
    expect(byId(answers)).toEqual(byId(formulas.map((each) => answer(each, each.example))));
  });

  test("says so when a country cannot be fetched, and recovers", async () => {
    const { page } = await open({ shown: false });
    await page.route("**/excel/*.js", (route) => route.abort());
    expect(await host.call(QTOT, [90, 3])).toEqual({
      error: "#N/A",
      message: expect.stringContaining("could not load"),
    });
    await page.unroute("**/excel/*.js");
    expect(await host.call(QTOT, [90, 3])).toEqual({ value: 27.5 });
  });

  test("the reference is searched without regard to accents", async () => {
    const { page } = await open({ shown: false });
    await host.call(QTOT, [90, 3]);
    await page.goto(`${server.url}excel/reference/es.html#${QTOT}`);
    expect(await page.locator(":target samp").textContent()).toBe("27.5 L/s");
    await page.getByRole("searchbox").fill("VENTILACION nch3309_qtot");
    expect(await page.locator("section:visible").first().getAttribute("id")).toBe(QTOT);
    await page.getByRole("searchbox").fill("zzzz");
    expect(await page.locator("section:visible").count()).toBe(0);
  });

  describeWithData("with Santiago's weather", () => {
    test("inserts and runs cl-nch3309 from the pane", async () => {
      const epw = dataFile("simulation/CHL_Santiago.855740_TMYx.epw.gz");
      const template = await loadTemplate("cl-nch3309");
      const { page, univer } = await open({ blanksAsZero: true });
      await page
        .getByRole("group", { name: template.title.en })
        .getByRole("button", { name: "With example" })
        .click();
      await page.getByText("Inputs", { exact: true }).waitFor();
      await page.getByRole("tab", { name: "Run" }).click();
      await page.getByLabel("Weather file").setInputFiles(epw);
      await page.getByText("For the next run").waitFor();
      await page.getByRole("button", { name: "Run", exact: true }).click();
      await page.getByText("Done. The results are in the sheets.").first().waitFor();
      await page.locator("canvas").first().waitFor();

      const outcome = async (document) => {
        const { headline, problems, runState } = await inspect(document, "en");
        const ri = (await readNames(document, ["hourly_ri"])).column("hourly_ri");
        return rounded({ headline, problems, runState, ri });
      };
      const found = await outcome((await findDocuments(univer))[0]);
      expect(found.runState).toBe("current");
      expect(found.ri.filter((ri) => ri > 0)).toHaveLength(8760);
      expect(found.headline.at(-1)).toMatchObject({
        key: "verdict",
        value: expect.stringMatching(/cumple/i),
      });

      const direct = await createHeadless();
      const document = await insertTemplate(direct, template, { filling: template.example });
      await runDocument(document, { weather: readWeather(readFileSync(epw), basename(epw)) });
      expect(found).toEqual(await outcome(document));
      direct.dispose();
      if (process.env.SHOT) await page.screenshot({ path: process.env.SHOT });
    });
  });
});
