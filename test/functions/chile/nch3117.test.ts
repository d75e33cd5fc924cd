import { readFileSync } from "node:fs";
import * as nch3117 from "../../../functions/chile/nch3117";
import { explain } from "../../../functions/formula";
import { dataFile, describeWithData } from "../../support/needs";

const named = (name) => Object.values(nch3117).find(({ id }) => id === `CL.NCH3117_${name}`);

test.each([
  ["SLAB_HPI", [63, 0.62], (63 * (2 / 0.62) * 2) / Math.hypot(1 + 3.2 / 0.62, 1)],
  ["SUSPENDED_HPI", [63, 0.5, 0.625], 63 * 2.8],
  ["SUSPENDED_HPE", [63, 32, 0.5, 0.3, 3.2], 0.37 * 64 * Math.LN2 + 18.9],
  ["FLOW_SINE", [8, 55, 0, 40, 20, 14, 0, 5, 7], 430],
])("the working of %s gives what the misprint would", (name, args, printed) => {
  const { lines } = explain(named(name), args);
  expect(lines.at(-1).misprint.value).toBeCloseTo(printed, 9);
});

describeWithData("Appendix C of the UK's Approved Document L (2002)", () => {
  const edge = (position) => (width, resistance) =>
    -named("EDGE_PSI").fromCells([position, width, resistance, 0.035 * resistance, 0.615, "clay"]);
  const TABLES = {
    C1: (ratio, rf) => named("SLAB_U").fromCells([1, ratio, 0.3, rf, "clay"]),
    C2: edge("horizontal"),
    C3: edge("vertical"),
    C4: (ratio, vents) =>
      named("SUSPENDED_U").fromCells([
        1,
        ratio,
        0.3,
        1 / 0.54,
        0.3,
        1.7,
        vents,
        3,
        "average",
        "clay",
      ]),
    C5: (ratio, depth) => named("BASEMENT_FLOOR_U").fromCells([1, ratio, 0.3, 0, depth, "clay"]),
  };

  test("has all 218 of its values reproduced to their two decimals", () => {
    const rows = readFileSync(dataFile("cl/ground-reference-uk.csv"), "utf8")
      .trim()
      .split(/\r?\n/)
      .slice(1);
    expect(rows).toHaveLength(218);
    const missed = rows.filter((line) => {
      const [table, , , row, , column, value] = line.split(",");
      return !(Math.abs(TABLES[table](Number(row), Number(column)) - Number(value)) <= 0.0051);
    });
    expect(missed).toEqual([]);
  });
});
