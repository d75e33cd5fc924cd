import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { storedNameOf } from "../../../addin/xlsx/formulas/function-names";
import { shiftCells } from "../../../addin/xlsx/formulas/references";
import { parse, print } from "../../../addin/xlsx/formulas/syntax";
import { ORDER } from "../../../addin/xlsx/package/schema";
import { parseXml } from "../../../addin/xlsx/package/xml";
import { ADD_IN } from "../../../addin/xlsx/write/add-in";
import { loadFormulas } from "../../../functions/catalogue";
import { parseArea, parseBox } from "../../../templates/workbook";
import { cellIn, open } from "./support";

const SHEET = "xl/worksheets/sheet1.xml";
const style = { bold: true, fill: "#112233", numberFormat: "0.000", border: "box" };
const cell = (address, content) => ({ ...parseBox(address), content, style });

const PLAN = {
  names: new Map([
    ["sizes", parseArea("Form!A2:A4")],
    ["size", parseArea("Form!A2")],
  ]),
  sheets: [
    {
      ...{ name: "Form", hidden: false, tabColour: "#FF8800", frozenRows: 1, rowHeights: [24] },
      columns: [{ width: 20 }, { width: 10, style: { numberFormat: "0.0" } }],
      cells: [cell("A1:B1", "Title"), cell("A2", 90), cell("A3", 2), cell("A4", 3)],
      validations: [
        {
          box: parseBox("A2"),
          rule: { kind: "number", whole: true, min: 1 },
          message: "1 or more",
        },
        { box: parseBox("A3:A4"), rule: { kind: "list", name: "sizes" }, message: "From the list" },
      ],
      highlights: [{ box: parseBox("A2:A4"), formula: "=$A2>3", style: { colour: "#FF0000" } }],
      charts: ["line", "column", "stacked"].map((kind) => ({
        ...{
          kind,
          box: parseBox("A6:B12"),
          title: "R&D",
          unit: "m",
          categories: parseArea("Form!A2:A4"),
        },
        series: [{ name: "Size", values: parseArea("Form!A2:A4"), colour: "#0000FF" }],
      })),
      print: { landscape: true, area: parseBox("A1:B12"), breaks: [5] },
    },
  ],
};

async function planned() {
  const file = await open();
  await file.workbook.add(PLAN);
  return file;
}

test("a plan is written whole, in the schema's order", async () => {
  const file = await planned();
  await file.write("Form!B20", 1.25);
  const parts = await file.parts();
  const sheet = parts["xl/worksheets/sheet2.xml"];
  for (const expected of [
    '<sheetPr><tabColor rgb="FFFF8800"/><pageSetUpPr fitToPage="1"/></sheetPr>',
    'showGridLines="0"',
    '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>',
    '<col min="1" max="1" width="20.7143"',
    '<row r="1" ht="24" customHeight="1">',
    '<mergeCell ref="A1:B1"/>',
    'stopIfTrue="1"><formula>$A2&gt;3</formula>',
    'type="whole" operator="greaterThanOrEqual"',
    'sqref="A3:A4"><formula1>sizes</formula1>',
    'paperSize="9" fitToWidth="1" fitToHeight="0" orientation="landscape"',
    "&amp;P / &amp;N</oddFooter>",
    '<brk id="5"',
  ]) {
    expect(sheet).toContain(expected);
  }
  expect(cellIn(sheet, "B20")).toContain(`s="${/max="2"[^>]*style="(\d+)"/.exec(sheet)[1]}"`);
  expect(parts["xl/workbook.xml"]).toContain(`localSheetId="0">'Form'!$A$1:$B$12<`);
  expect(parts["xl/charts/chart1.xml"]).toMatch(/R&amp;D.*<c:lineChart>.*<c:v>90</);
  expect(parts["xl/charts/chart3.xml"]).toContain('<c:grouping val="stacked"/>');
  const orders = [
    [sheet, ORDER.worksheet],
    [parts["xl/workbook.xml"], ORDER.workbook],
    [parts["xl/styles.xml"], ORDER.styles],
  ];
  for (const [xml, order] of orders) {
    const found = parseXml(Buffer.from(xml), "")
      .all()
      .map(({ name }) => name);
    expect(found).toEqual(order.filter((name) => found.includes(name)));
  }
});

test("a plan's rules, charts and print area follow inserted rows and a new name", async () => {
  const file = await planned();
  await file.workbook.insertRows("Form", 3, 2);
  file.sheet("Form").setName("Mine");
  const parts = await file.parts();
  expect(parts["xl/worksheets/sheet2.xml"]).toMatch(/sqref="A2:A6".*sqref="A3:A6".*<brk id="7"/);
  expect(parts["xl/workbook.xml"]).toContain("'Mine'!$A$1:$B$14");
  expect(parts["xl/charts/chart1.xml"]).toMatch(
    /'Mine'!\$A\$2:\$A\$6.*ptCount val="5".*idx="4"><c:v>3</,
  );
});

test("the first sheet of a new workbook gives way to a template, unless it was used", async () => {
  expect((await (await planned()).workbook.outline()).sheets).toEqual(["Form"]);
  const file = await open();
  await file.write("Sheet1!A1", "mine");
  await file.workbook.add(PLAN);
  expect((await file.workbook.outline()).sheets).toEqual(["Sheet1", "Form"]);
});

describe("formulas", () => {
  const QTOT = "_xldudf_TERMO_CL_NCH3309_QTOT";
  const plain = (text) => `><f>${text}</f>`;
  const dynamic = (text, ref = "D1") => ` cm="1"><f t="array" ref="${ref}">${text}</f>`;

  test.each([
    ["TERMO.CL.NCH3309_QTOT(size,A4)", `${plain(`${QTOT}(size,A4)`)}<v>27.5</v>`],
    ['"TERMO.CL.NCH3309_QTOT("&1', `t="str"${plain('"TERMO.CL.NCH3309_QTOT("&amp;1')}`],
    ['SUM(sizes)+COUNTIF(sizes,">1")', plain('SUM(sizes)+COUNTIF(sizes,"&gt;1")')],
    ["SUMPRODUCT(ISNUMBER(sizes)*(sizes=2))", plain("SUMPRODUCT(ISNUMBER(sizes)*(sizes=2))")],
    ["SUMPRODUCT(IF(sizes=2,1,0))", dynamic("SUMPRODUCT(IF(sizes=2,1,0))")],
    ["SUM(sizes*2)", `${dynamic("SUM(sizes*2)")}<v>190</v>`],
    ["SUM((sizes*2))", dynamic("SUM((sizes*2))")],
    ["MAX(ABS(A2:A4))", dynamic("MAX(ABS(A2:A4))")],
    ["MATCH(1,(sizes=2)*1,0)", dynamic("MATCH(1,(sizes=2)*1,0)")],
    ["SUM(COUNTIF(sizes,A3:A4))", dynamic("SUM(COUNTIF(sizes,A3:A4))")],
    ["sizes*2", dynamic("sizes*2", "D1:D3")],
    ["SORT(sizes)", dynamic("_xlfn._xlws.SORT(sizes)", "D1:D3")],
    ["IFNA(size,0)", plain("_xlfn.IFNA(size,0)")],
    ["LET(x,size,x+1)", dynamic("_xlfn.LET(_xlpm.x,size,_xlpm.x+1)")],
    ["TERMO.CL.NCH3309_QTOT(SUM(A2:A4*1),3)", dynamic(`${QTOT}(SUM(A2:A4*1),3)`)],
    ["TERMO.CL.NCH3309_QTOT(SUM(sizes*1),3)", plain(`${QTOT}(sizes.termo1,3)`)],
    ['TERMO.FINGERPRINT(IF(sizes="","",sizes))', plain("_xldudf_TERMO_FINGERPRINT(sizes.termo1)")],
    ["1/0", `t="e"${plain("1/0")}<v>#DIV/0!</v>`],
  ])("%s is stored for Excel and read back", async (formula, stored) => {
    const file = await planned();
    await file.write("Form!D1", { formula: `=${formula}` });
    expect(cellIn((await file.parts())["xl/worksheets/sheet2.xml"], "D1")).toContain(stored);
    const again = await open(await file.save());
    expect(await again.formulas("Form!D1")).toEqual([`=${formula}`]);
    expect(await again.values("Form!D1:D4")).toEqual(await file.values("Form!D1:D4"));
    expect([...(await again.workbook.outline()).names.keys()]).toEqual(["sizes", "size"]);
    expect(again.losses()).toEqual([]);
  });

  test("a TERMO spill is a dynamic array, tied once to the add-in", async () => {
    const file = await open();
    await file.write("Sheet1!A1", { formula: '=TERMO.EXPLAIN("CL.NCH3309_QTOT",90,3)' });
    const parts = await (await open(await file.save())).parts();
    expect(cellIn(parts[SHEET], "A1")).toMatch(
      /cm="1"><f t="array" ref="A1:[B-Z]\d+">_xldudf_TERMO_EXPLAIN\(/,
    );
    expect(parts[SHEET]).toContain("<v>27.5</v>");
    expect(parts["xl/metadata.xml"]).toMatch(
      /"XLDAPR".*fDynamic="1".*count="1"><bk><rc t="1" v="0"/,
    );
    expect(parts["xl/webextensions/webextension1.xml"]).toMatch(
      new RegExp(
        `id="${ADD_IN.id}" version="1.0.0.0" store="developer" storeType="Registry".*D87F86FE.*<we:containsCustomFunctions/>`,
      ),
    );
    expect(parts["xl/webextensions/webextension2.xml"]).toBeUndefined();
    expect(parts["_rels/.rels"]).toContain('Target="xl/webextensions/taskpanes.xml"');
  });

  test("the add-in is the manifest's", () => {
    const manifest = readFileSync(join(__dirname, "../../../manifest.xml"), "utf8");
    expect(manifest).toContain(`<Id>${ADD_IN.id}</Id>`);
    expect(manifest).toContain(`<Version>${ADD_IN.version}</Version>`);
  });

  test("no two functions share a stored name", async () => {
    const formulas = await loadFormulas();
    expect(new Set(formulas.map(({ id }) => storedNameOf(id))).size).toBe(formulas.length);
  });

  test("parsing loses no character", () => {
    const pieces = [
      "A1",
      "$B$2:C3",
      "'a''b'!",
      "S!",
      '"x""("',
      "1E+3",
      "#N/A",
      "#REF!",
      "f(g,h)",
      "()",
      "{1,2;3}",
      "T[a]",
      "ñ",
      ",",
      "#",
      "@",
      " ",
    ];
    const formulas = fc.array(fc.constantFrom(...pieces)).map((all) => all.join(""));
    fc.assert(
      fc.property(formulas, (formula) => print(parse(formula)) === formula),
      { seed: 1, numRuns: 1000 },
    );
  });

  test.each([
    ["$B$2:$B$4", "row", 4, 1, "$B$2:$B$4"],
    ["B2:B4", "row", 1, 1, "B3:B5"],
    ["B2:B4", "row", 0, -2, "B1:B2"],
    ["B2:B4", "row", 1, -3, "#REF!"],
    ["B:C", "row", 0, 5, "B:C"],
    ["$1:$3", "row", 1, 1, "$1:$4"],
    ["Y1:Z1", "column", 25, 2, "Y1:AB1"],
    ["A1:A1048576", "row", 5, 1, "A1:A1048576"],
  ])("%s after a %s shift at %d by %d is %s", (cells, axis, at, count, expected) => {
    expect(shiftCells(cells, { axis, at, count })).toBe(expected);
  });
});

test("text stays text, and numbers keep every digit", async () => {
  const values = [
    "=1+1",
    "+34 600",
    "1/2",
    "007",
    "1,5",
    "TRUE",
    "#N/A",
    " a\r\nb\t",
    "<&>\"'",
    "_x0041_",
    "\u0001\ud800😀",
    0.1 + 0.2,
    -1e-300,
    0,
    false,
  ];
  const file = await open();
  await file.write("Sheet1!A1", ...values);
  expect((await file.parts())[SHEET]).not.toContain("<f");
  expect(await (await open(await file.save())).values(`Sheet1!A1:A${values.length}`)).toEqual(
    values,
  );
});

test("a formula that was filled down is written in every cell", async () => {
  const file = await open();
  file
    .sheet("Sheet1")
    .getRange("B1:B2")
    .setValues([[{ f: "=A1+1", si: "x" }], [{ si: "x" }]]);
  expect(cellIn((await file.parts())[SHEET], "B2")).toContain("<f>A2+1</f>");
});

test("a year of hours comes back whole", async () => {
  const area = parseArea("Sheet1!A1:O8760");
  const contents = Array.from({ length: 8760 }, (_, row) =>
    Array.from({ length: 15 }, (_, column) => row / 7 + column),
  );
  const file = await open();
  await file.workbook.write([{ area, contents }]);
  const [read] = await (await open(await file.save())).workbook.read([area]);
  expect(JSON.stringify(read)).toBe(JSON.stringify(contents));
});
