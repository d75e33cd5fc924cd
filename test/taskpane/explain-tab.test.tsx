/** @jest-environment jsdom */
import { newHouse, newWorkbook, openPane } from "./open-pane";
import { screen, waitFor } from "@testing-library/react";

const text = () => screen.getByRole("tabpanel", { name: "Explain" }).textContent;
const shows = (pattern) => waitFor(() => expect(text()).toMatch(pattern));

async function explain(formula) {
  const workbook = await newWorkbook();
  await workbook.write([{ area: await workbook.selection(), contents: [[{ formula }]] }]);
  await openPane(workbook, { tab: "Explain" });
}

test("follows the selection, and edits", async () => {
  const house = await newHouse();
  await openPane(house.workbook, { tab: "Explain" });
  await shows(/Select a cell with a TERMO function/);
  const area = { ...(await house.cell("area")), column: 15 };
  const formula = "=TERMO.CL.NCH3309_QTOT(area, bedrooms)";
  await house.workbook.write([{ area, contents: [[{ formula }]] }]);
  await house.workbook.select(area);
  await shows(/Floor area.*90 m².*= 0.15·90 \+ 3.5·4= 27.5 L\/sNCh3309.*printed/);
  await house.type("area", 100);
  await shows(/Result 29 L\/s/);
});

test.each([
  ["a refusal", "=TERMO.CL.NCH3309_QTOT(-5, 3)", /area: -5 is not allowed; expected a number > 0/],
  ["an argument in error", "=TERMO.CL.NCH3309_QTOT(1/0, 3)", /argument is itself an error.*1\/0/],
  ["a misprint", '=TERMO.CL.NCH3309_C(500, "q50")', /The document prints .*0.786.*→ 393/],
  [
    "only the branch that is taken",
    "=IF(1>0, TERMO.CL.NCH3309_QTOT(90, 3), TERMO.CL.NCH3309_QTOT(-5, 3))",
    /^(?!.*-5).*Result 27.5 L\/s/,
  ],
  ["a default", "=TERMO.CL.NCH3309_QTOT(90, 3)", /FALSE \(default\)/],
  ["arithmetic round a call", "=2*TERMO.CL.NCH3309_QTOT(90, 3)", /55.*does not show this result/],
  ["the function that EXPLAIN names", '=TERMO.EXPLAIN("CL.NCH3309_QTOT", 90, 3)', /0.15·90/],
  [
    "a call within a call",
    "=TERMO.CL.NCH3309_QTOT(TERMO.CL.NCH3309_QTOT(90, 3), 1)",
    /2 TERMO calls.*0.15·27.5.*0.15·90/,
  ],
])("shows %s", async (_, formula, pattern) => {
  await explain(formula);
  await shows(pattern);
});
