import { createHeadless } from "../../../addin/univer/headless";
import { parseArea } from "../../../templates/workbook";
import { workbookContract } from "../../support/workbook-contract";

workbookContract("Headless Univer", createHeadless);

test("tells edits from moves of the selection, until told to stop", async () => {
  const workbook = await createHeadless();
  const area = parseArea("B2", (await workbook.outline()).sheets[0]);
  const events = new Set();
  const stop = workbook.watch((event) => events.add(event));
  await workbook.select(area);
  expect([...events]).toEqual(["selection"]);
  await workbook.write([{ area, contents: [[1]] }]);
  expect(events).toContain("edit");
  stop();
  events.clear();
  await workbook.write([{ area, contents: [[2]] }]);
  expect(events.size).toBe(0);
  workbook.dispose();
});

test.each([
  [false, { error: "#VALUE!" }],
  [true, 20.5],
])("with blanksAsZero %s, a blank cell is read accordingly", async (blanksAsZero, expected) => {
  const workbook = await createHeadless({}, { blanksAsZero });
  const [sheet] = (await workbook.outline()).sheets;
  const [[[value]]] = await workbook.evaluate(["TERMO.CL.NCH3309_QTOT(90,A1)"], sheet);
  expect(value).toEqual(expected);
  workbook.dispose();
});
