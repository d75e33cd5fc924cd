import { startServer } from "../../addin/cli/server";
import { launchBrowser, openPage } from "../support/browser";
import { describeWithBrowser } from "../support/needs";

describeWithBrowser("the building template in the workbench", () => {
  let server, browser;

  beforeAll(async () => {
    server = await startServer({ port: 0 });
    browser = await launchBrowser();
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  test("builds a two-zone house, runs it, sees it go out of date, and cancels a run", async () => {
    const { page, blocked, errors } = await openPage(browser);
    await page.goto(`${server.url}?pane=320&locale=en&template=`);
    const pane = page.locator("#pane");
    const panel = pane.getByRole("tabpanel");
    const tab = (name) => pane.getByRole("tab", { name }).click();
    const press = (name) => panel.getByRole("button", { name, exact: true }).click();
    const sees = (text) => panel.getByText(text, { exact: true }).first().waitFor();

    /** The filled cells of a name, after typing `content` into the first of them if it is given. */
    const cells = (name, content) =>
      page.evaluate(
        async ([name, content]) => {
          const { workbook } = window.termo.file;
          const area = (await workbook.outline()).names.get(name);
          if (content)
            await workbook.write([{ area: { ...area, rows: 1 }, contents: [[content]] }]);
          return (await workbook.read([area])).flat(2).filter((value) => value !== null);
        },
        [name, content],
      );

    const card = panel.getByRole("group", { name: "Hourly simulation of a building" });
    await card.getByRole("combobox", { name: "Further examples" }).waitFor();
    await card.getByRole("button", { name: "Blank" }).click();
    const storeys = panel.getByRole("textbox", { name: /^Storeys/ });
    await storeys.fill("2");
    await storeys.press("Enter");
    await press("Make the tables from the box");
    await sees("The sheets are filled in.");
    expect(await cells("zones_name")).toEqual(["storey 1", "storey 2"]);

    await cells("weatherPlace", "Santiago");
    await tab("Run");
    await press("Run");
    await sees("Up to date");
    const heating = await cells("byZone_heating");
    expect(heating.filter((demand) => demand > 0)).toHaveLength(2);
    expect(await cells("hourly_air")).toHaveLength(8760);
    for (const name of [/Sensible demand/, /Heat balance/]) {
      await panel.getByRole("img", { name }).locator("canvas").waitFor();
    }

    await cells("zones_heating", 23);
    await sees("Out of date");
    expect(await cells("heatingPerArea")).toEqual([]);

    // The year takes a moment only, so the worker is kept waiting for its script.
    await page.context().route(/pane-worker/, () => undefined);
    await press("Run");
    await press("Cancel");
    await panel.getByText(/^Cancelled/).waitFor();
    expect(await cells("byZone_heating")).toEqual(heating);
    await sees("Out of date");

    await tab("Templates");
    await press("Make the tables from the box");
    await panel.getByRole("alertdialog").getByText(/Zones/).waitFor();
    await press("Cancel");
    expect(await cells("zones_heating")).toEqual([23, 20]);
    expect([...blocked, ...errors]).toEqual([]);
  });
});
