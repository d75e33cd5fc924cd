import { readFileSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { rulesOf } from "../../../addin/cli/validation-report";
import { sum } from "../../../functions/formula";
import { BESTEST_CASES } from "../../../functions/simulation/bestest/cases";
import { dataFile, describeWithData } from "../../support/needs";
import { expectRefusal, scratchFolder, termo } from "./termo";

const scratch = scratchFolder();
const DENVER = dataFile("simulation/725650TYCST.epw.gz");
const BOX = BESTEST_CASES.get("600");

function simulate(content, ...options) {
  const isText = typeof content === "string" || Buffer.isBuffer(content);
  writeFileSync(scratch("building.json"), isText ? content : JSON.stringify(content));
  return termo(["simulate", scratch("building.json"), "--weather", DENVER, ...options]);
}

describe("model", () => {
  test("lists the 17 cases when given no name", () => {
    const { status, stdout } = termo(["model"]);
    expect(status).toBe(0);
    expect(stdout.match(/^bestest-\d+(FF)?$/gm)).toHaveLength(17);
  });

  test("prints a building, named in any case", () =>
    expect(JSON.parse(termo(["model", "BESTEST-900ff"]).stdout)).toEqual(
      BESTEST_CASES.get("900FF"),
    ));
});

test.each([
  [["model", "bestest-601"], "bestest-600, bestest-600FF"],
  [["simulate", "a.json"], "--weather"],
  [["simulate", "a.json", "--weather", "a.epw", "--repeat", "0"], "whole number"],
  [["validate"], "--weather"],
])("%j is a wrong call", (args, words) => expectRefusal(termo(args), 2, words));

describe("simulate refuses", () => {
  test.each([
    ["", "is empty"],
    ['{\n"zones": [\n{"name": "a"},\n]\n}', "line 4: is not valid JSON: expected a value"],
    ['{\r\n"format": 1\r\n"zones": []}', "line 3: is not valid JSON: expected a comma"],
    ['{\n"format": NaN}', 'line 2: is not valid JSON: "NaN" is not a JSON value'],
    ['{\n"zones": [', "line 2: is not valid JSON: the file ends before"],
    ['{"zones": [],\n"zones": []}', 'line 2: "zones" is given twice'],
    ["[".repeat(1e5), "line 1: is nested more than"],
    ["[]", "expected an object"],
    ['{"zones": [{"name": "a", "volume": -1}]}', "zones, row 1, volume: -1"],
  ])("bad file %#", (text, words) => expectRefusal(simulate(text), 1, words));

  test("a file past the limit", () => {
    writeFileSync(scratch("huge.json"), "");
    truncateSync(scratch("huge.json"), 50 * 2 ** 20 + 1);
    expectRefusal(termo(["simulate", scratch("huge.json"), "--weather", DENVER]), 1, "50 MB");
  });
});

describeWithData("simulate", () => {
  const week = { ...BOX, settings: { days: 7 }, zones: [{ ...BOX.zones[0], volume: 5000 }] };

  test("reports case 600 in the quantities and units of the standard", () => {
    const { status, stdout } = simulate(termo(["model", "bestest-600"]).stdout, "--json");
    expect(status).toBe(0);
    const report = JSON.parse(stdout);
    const ranges = readFileSync(dataFile("simulation/bestest-ranges.csv"), "utf8")
      .split("\n")
      .map((line) => line.split(","))
      .filter(([id]) => id === "600");
    expect(ranges).toHaveLength(10);
    for (const [, quantity, , min, max] of ranges) {
      expect(report[quantity]).toBeGreaterThan(0.97 * min);
      expect(report[quantity]).toBeLessThan(1.03 * max);
    }
    expect(report.zones).toMatchObject([{ name: "room", annual_heating: report.annual_heating }]);
    expect(report.balance.heating).toBeCloseTo(report.annual_heating, 6);
    expect(sum(Object.values(report.balance))).toBeCloseTo(0, 3);
    expect(report.monthly_balance.sun).toHaveLength(12);
  });

  test("prints tables, with doubts and warnings apart", () => {
    const { stdout, stderr } = simulate(week);
    expect(stdout).toMatch(/^room +\d+ +\d+ +\d+\.\d\d /m);
    expect(stdout).toMatch(/^Infiltration +-\d+$/m);
    expect(stderr).toMatch(/Warning: zones, row 1, volume: .* m high/);
    expect(stderr).toContain("7 of 365 days");
  });

  test("gives the same when repeated, and in any encoding", () => {
    const text = JSON.stringify(week).replaceAll('"room"', '"salón"');
    const plain = simulate(text, "--json");
    expect(plain.stdout).toContain("salón");
    expect(simulate(text, "--json", "--repeat", "3")).toEqual(plain);
    const wide = Buffer.from(`\ufeff${text}`, "utf16le");
    const forms = [`\ufeff${text}`, wide, Buffer.from(wide).swap16(), Buffer.from(text, "latin1")];
    for (const form of forms) expect(simulate(form, "--json")).toEqual(plain);
  });
});

test("each rule of the validation can fail", () => {
  const row = { unit: "MWh", max: 1, verdict: "outside" };
  const rules = rulesOf({ limits: [row], ranges: [row], imbalance: 0.002 });
  expect(rules.map(({ met }) => met)).toEqual([false, false, false, false]);
});

describeWithData("validate", () => {
  const rowsOf = (markdown) =>
    markdown
      .split(/\r?\n/)
      .filter((line) => /^\| [^-]/.test(line))
      .map((line) => line.split("|").map((cell) => cell.trim()));

  test("prints the verdicts and, within 0.5 %, the figures of docs/validation.md", () => {
    const printed = rowsOf(termo(["validate", "--weather", DENVER]).stdout);
    const page = rowsOf(readFileSync(join(__dirname, "../../../docs/validation.md"), "utf8"));
    expect(printed).toHaveLength(3 + 4 + 24 + 76);
    const withoutFigure = (cells) => cells.toSpliced(4, 1);
    expect(page.map(withoutFigure)).toEqual(printed.map(withoutFigure));
    const drifted = page.filter(
      (cells, row) => Math.abs(cells[4] - printed[row][4]) > 0.005 * Math.abs(cells[4]) + 0.02,
    );
    expect(drifted).toEqual([]);
  }, 60_000);

  test("prints one object", () => {
    const report = JSON.parse(termo(["validate", "--weather", DENVER, "--json"]).stdout);
    expect(report).toMatchObject({ passed: true, rules: { length: 4 }, limits: { length: 24 } });
  }, 60_000);

  test("refuses another year", () => {
    const santiago = dataFile("simulation/CHL_Santiago.855740_TMYx.epw.gz");
    expectRefusal(termo(["validate", "--weather", santiago]), 1, "725650TY");
  });
});
