import { parseArea } from "../../templates/workbook";

const at = (address) => parseArea(address, "Data");
const style = {};
const cell = (address, content) => ({ ...at(address), content, style });

const sheetPlan = (name, cells) => ({
  ...{ name, cells, hidden: false, columns: [{ width: 12 }], rowHeights: [], frozenRows: 0 },
  ...{ validations: [], highlights: [], charts: [], print: { landscape: false, breaks: [] } },
});

const PLAN = {
  sheets: [
    sheetPlan("Data", [
      ...[cell("A1", 90), cell("A2", 3), cell("A4", 1), cell("A5", 2), cell("A6", 4)],
      cell("B1", { formula: "=TERMO.CL.NCH3309_QTOT(floorArea,A2)" }),
      cell("B2", { formula: "=SUM(items)" }),
    ]),
    sheetPlan("It's more", [cell("A1", { formula: "=floorArea*days-data+year" })]),
  ],
  names: new Map([
    ["floorArea", at("A1")],
    ["items", at("A4:A6")],
    // Names may be spelt as functions and sheets are.
    ["days", at("A2")],
    ["year", at("A4")],
    ["data", at("A5")],
  ]),
};

/** What every host's Workbook must do. `create` gives a new workbook with one empty sheet. */
export function workbookContract(title, create) {
  describe(`${title} as a Workbook`, () => {
    let workbook;
    const read = async (address) => (await workbook.read([at(address)]))[0];
    const write = (address, contents) => workbook.write([{ area: at(address), contents }]);

    beforeEach(async () => {
      workbook = await create();
      await workbook.add(PLAN);
    });
    afterEach(() => workbook.dispose?.());

    test("adds sheets and names, and computes their formulas", async () => {
      const { sheets, names } = await workbook.outline();
      expect(sheets.slice(-2)).toEqual(["Data", "It's more"]);
      expect(names.get("items")).toEqual(at("A4:A6"));
      expect(await read("B1:B2")).toEqual([[27.5], [7]]);
      expect(await read("'It''s more'!A1")).toEqual([[269]]);
    });

    test("adds nothing when a sheet exists already", async () => {
      const before = await workbook.outline();
      const plan = { sheets: [sheetPlan("New", []), sheetPlan("data", [])], names: new Map() };
      await expect(workbook.add(plan)).rejects.toBeDefined();
      expect(await workbook.outline()).toEqual(before);
    });

    test("recalculates after a write", async () => {
      await write("A1", [[100]]);
      expect(await read("B1")).toEqual([[29]]);
    });

    test("keeps text as text", async () => {
      const texts = ["=1+1", "+3", "-x", "1/2", "007", "1,5", "TRUE", "'quoted", "50%", "@a"];
      await write("D1:M1", [texts]);
      expect(await read("D1:M1")).toEqual([texts]);
      expect(await workbook.formulas([at("D1")])).toEqual([[[null]]]);
    });

    test("keeps numbers and truth values, and clears with null", async () => {
      await write("A4:A6", [[-0.125], [true], [null]]);
      expect(await read("A4:A6")).toEqual([[-0.125], [true], [null]]);
    });

    test("reads errors, empty results and spills", async () => {
      const formulas = [
        "=TERMO.CL.NCH3309_QTOT(-1,2)",
        '=""',
        "=TERMO.CL.NCH3309_EXPOSURE(10,{10;10},100)",
      ];
      await write("D1:F1", [formulas.map((formula) => ({ formula }))]);
      expect(await read("D1:F2")).toEqual([
        [{ error: "#VALUE!" }, null, expect.closeTo(1, 9)],
        [null, null, expect.closeTo(1, 9)],
      ]);
    });

    test("gives formulas back", async () => {
      expect(await workbook.formulas([at("A2:B2")])).toEqual([[[null, "=SUM(items)"]]]);
    });

    test("evaluates expressions as on a sheet, and leaves no trace", async () => {
      const before = await workbook.outline();
      const expressions = ["A1/2", "items", 'IF(A2:A3="","",A2:A3)', '"a"', "1/0", "A3"];
      expect(await workbook.evaluate(expressions, "Data")).toEqual([
        ...[[[45]], [[1], [2], [4]], [[3], [null]]],
        ...[[["a"]], [[{ error: "#DIV/0!" }]], [[null]]],
      ]);
      expect(await workbook.outline()).toEqual(before);
    });

    test("grows a name when rows are inserted within it", async () => {
      await workbook.insertRows("Data", 5, 2);
      await write("A6", [[10]]);
      expect((await workbook.outline()).names.get("items")).toEqual(at("A4:A8"));
      expect(await read("A6:A8")).toEqual([[10], [null], [4]]);
      expect(await read("B2")).toEqual([[17]]);
    });

    test("selects a cell on any sheet", async () => {
      await workbook.select(at("'It''s more'!C7"));
      expect(await workbook.selection()).toEqual(at("'It''s more'!C7"));
    });

    test("writes and reads a year of hours", async () => {
      const contents = Array.from({ length: 8760 }, (_, hour) => [hour, hour / 8]);
      await write("H1:I8760", contents);
      expect(await read("H1:I8760")).toEqual(contents);
    });
  });
}
