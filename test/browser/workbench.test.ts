import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startServer } from "../../addin/cli/server";
import { launchBrowser, openPage } from "../support/browser";
import { describeWithBrowser } from "../support/needs";

describeWithBrowser("the workbench", () => {
  let server, browser, page, blocked, errors;
  const folder = mkdtempSync(join(tmpdir(), "termo-"));

  const idle = () =>
    page.waitForFunction(
      () => window.termo?.file && !document.querySelector("#bar button:disabled"),
    );
  const read = (name) =>
    page.evaluate(async (wanted) => {
      const { workbook } = window.termo.file;
      const area =
        typeof wanted === "string" ? (await workbook.outline()).names.get(wanted) : wanted;
      return (await workbook.read([area]))[0][0][0];
    }, name);

  /** Selects a cell, or the first of a name, and types into it with the keyboard. */
  async function type(name, text) {
    await page
      .locator("#sheet canvas")
      .last()
      .click({ position: { x: 300, y: 40 }, force: true });
    await page.evaluate(async (wanted) => {
      const { workbook } = window.termo.file;
      const area =
        typeof wanted === "string" ? (await workbook.outline()).names.get(wanted) : wanted;
      await workbook.select({ ...area, rows: 1, columns: 1 });
    }, name);
    await page.keyboard.type(text, { delay: 20 });
    await page.keyboard.press("Enter");
    await page.waitForFunction(() => !window.termo.file.workbook.book.isCellEditing());
  }

  beforeAll(async () => {
    [server, browser] = await Promise.all([startServer({ port: 0 }), launchBrowser()]);
    ({ page, blocked, errors } = await openPage(browser));
    page.on("dialog", (dialog) => dialog.accept());
    await page.goto(server.url);
    await idle();
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  test("opens on the REH example; takes a formula and an edit; saves and reopens", async () => {
    expect(await read("energyClass")).toBe("B-");

    const own = { sheet: "Dados", row: 4, column: 20, rows: 1, columns: 1 };
    await type(own, "=TERMO.CL.NCH3309_QTOT(90,3)");
    expect(await read(own)).toBe(27.5);

    await type("opaque_u", "2.5");
    const edited = await read("energyClass");
    expect(edited).toMatch(/^[CD]$/);

    const [download] = await Promise.all([page.waitForEvent("download"), page.click("#save")]);
    const saved = join(folder, download.suggestedFilename());
    await download.saveAs(saved);

    await page.click("#new");
    await idle();
    expect(
      await page.evaluate(async () => (await window.termo.file.workbook.outline()).names.size),
    ).toBe(0);

    await page.setInputFiles("#file", saved);
    await page.getByText("pt-reh.xlsx").waitFor();
    await idle();
    expect([await read(own), await read("energyClass")]).toEqual([27.5, edited]);
    await type("opaque_u", "0.47");
    expect(await read("energyClass")).toBe("B-");
    expect([blocked, errors]).toEqual([[], []]);
  });

  test("keeps the workbook on screen when a file is no workbook", async () => {
    const notes = join(folder, "notes.xlsx");
    writeFileSync(notes, "not a workbook");
    await page.setInputFiles("#file", notes);
    await page.locator("#message").getByText(/xlsx/).waitFor();
    expect(await read("energyClass")).toBe("B-");
  });
});
