import { readFileSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../../../functions/formula";
import { Recorder } from "../../../../functions/formula/recorder";
import * as ground from "../../../../functions/physics/ground";
import { expectAnswer } from "../../../support/cases";
import { dataFile, describeWithData } from "../../../support/needs";
import { KERNELS } from "./kernels";

const linesOf = (path) => readFileSync(path, "utf8").trim().split(/\r?\n/);

const cases = linesOf(join(__dirname, "cases.jsonl"))
  .map((line) => JSON.parse(line))
  .map((each) => ({
    ...each,
    name: each.fn.replace("CL.NCH3117_", ""),
    args: each.args.map((value) => value ?? undefined),
  }));

function workingOf(compute) {
  const recorder = new Recorder();
  const formula = { id: "test", summary: { en: "" }, source: ground.NCH3117.clause("") };
  return { value: recorder.within(formula, new Map(), compute), lines: recorder.lines };
}

test.each(cases.filter((each) => !each.expect.error))("$name, $source", (each) => {
  const value = KERNELS[each.name](each.args);
  expectAnswer({ value }, each);
  const working = workingOf((step) => KERNELS[each.name](each.args, step));
  expect(working.value).toEqual(value);
  expect(working.lines.map((line) => line.value)).toContain([value].flat(2).at(-1));
});

describe("what no case covers", () => {
  const year = { indoorMean: 20, outdoorMean: 14, indoorAmplitude: 2, outdoorAmplitude: 6.5 };
  const coefficients = { steady: 55, hpi: 46, hpe: 43 };
  const sand = ground.SOILS.sand;
  const floor = { wallThickness: 0.2, floorResistance: 1, conductivity: 2 };
  const byHalves = (midYear, rest) =>
    Array.from({ length: 12 }, (_, month) => (month >= 3 && month <= 8 ? midYear : rest));
  const temperatures = { indoors: byHalves(20, 20), outdoors: byHalves(8, 16) };
  const adjusted = (season, hemisphere) =>
    ground.adjustedCoefficient({ season, hemisphere }, byHalves(600, 200), temperatures);
  const strip = (width) => ({ position: "vertical", width, addedThickness: 2.45 });

  test.each([
    ["dw", ground.equivalentWallThickness({ wallResistance: 1.5, conductivity: 2 }), 3.34],
    ["df, cooled", ground.equivalentFloorThickness({ ...floor, insideFilm: 0.1 }), 2.48],
    ["df, with no Rse", ground.equivalentFloorThickness({ ...floor, outsideFilm: 0 }), 2.54],
    ["Uf", ground.deckU(0.16), 2],
    ["the best strip", ground.bestEdgePsi([-0.2, -0.45, -0.1]), -0.45],
    [
      "the lowest Hpe",
      ground.slabHpe({ perimeter: 32, floorThickness: 0.62, edges: [0.2, 0.6].map(strip) }, sand),
      34.88052,
    ],
    ["groundwater", ground.withGroundwater(50, 1.2), 60],
    ["V̇", ground.naturalFlow({ ventArea: 0.002, windSpeed: 4, shielding: 0.05 }, 50), 0.0118],
    [
      "a basement of no depth",
      ground.basementU({ ...floor, area: 50, perimeter: 40, wallResistance: 1, depth: 0 }),
      2 / (0.457 * 2.5 + 2.62),
    ],
    [
      "partly heated",
      ground.partlyHeatedFlow({ heated: 800, unheated: 400, heatedShare: 0.25 }),
      500,
    ],
    ["Φmax", ground.greatestFlow(coefficients, year), 609.5],
    ["cooling", ground.seasonalFlow("cooling", 6, coefficients, year), 330 - 375 / Math.PI],
    ["Hg,m", ground.monthlyCoefficient(600, year), 100],
    ["Hg,adj, southern heating", adjusted("heating", "south"), (75 * 12) / 8],
    ["Hg,adj, southern cooling", adjusted("cooling", "south"), (25 * 4) / 8],
    ["Hg,adj, northern heating", adjusted("heating", "north"), (25 * 4) / 8],
    ["Q", ground.energyOver(30, 100), 259.2e6],
    ["Rf,eff", ground.effectiveResistance({ u: 0.4 }), 2.33],
    ["κg", ground.soilLayerCapacity(2e6), 1e6],
  ])("%s", (_, value, exact) => expect(value).toBeCloseTo(exact, 5));

  test.each([
    ["insulates less", () => KERNELS.EDGE_PSI(["vertical", 0.6, 0.1, 0.3, 0.62])],
    ["no wall below", () => KERNELS.BASEMENT_WALL_U([0.3, 0, 1.5, 0])],
    ["must be narrow", () => KERNELS.SLAB_U([63, 32, 0.2, 0, "sand", -2])],
    ["resistance of its walls", () => KERNELS.UG([63, 32, 0.2, "sand", 0, 0.9])],
    ["already resist more", () => KERNELS.RVI([2, 0.1])],
    ["inner surface", () => ground.effectiveResistance({ u: 6 })],
    ["are equal", () => ground.monthlyCoefficient(1, { indoorMean: 9, outdoorMean: 9 })],
  ])("refuses: %s", (words, compute) => {
    expect(compute).toThrow(InputError);
    expect(compute).toThrow(words);
  });
});

test.each([
  ["SLAB_HPI", [63, 0.62], (63 * (2 / 0.62) * 2) / Math.hypot(1 + 3.2 / 0.62, 1)],
  ["SUSPENDED_HPI", [63, 0.5, 0.625], 63 * 2.8],
  ["SUSPENDED_HPE", [63, 32, 0.5, 0.3, 3.2], 0.37 * 64 * Math.LN2 + 18.9],
  ["FLOW_SINE", [8, 55, 0, 40, 20, 14, 0, 5, 7], 430],
])("the working of %s gives what the misprint would", (name, args, printed) => {
  const { lines } = workingOf((step) => KERNELS[name](args, step));
  expect(lines.at(-1).misprint.value).toBeCloseTo(printed, 9);
});

describeWithData("Appendix C of the UK's Approved Document L (2002)", () => {
  const edge = (position) => (width, resistance) =>
    -KERNELS.EDGE_PSI([position, width, resistance, 0.035 * resistance, 0.615, "clay"]);
  const TABLES = {
    C1: (ratio, rf) => KERNELS.SLAB_U([1, ratio, 0.3, rf, "clay"]),
    C2: edge("horizontal"),
    C3: edge("vertical"),
    C4: (ratio, vents) =>
      KERNELS.SUSPENDED_U([1, ratio, 0.3, 1 / 0.54, 0.3, 1.7, vents, 3, "average", "clay"]),
    C5: (ratio, depth) => KERNELS.BASEMENT_FLOOR_U([1, ratio, 0.3, 0, depth, "clay"]),
  };

  test("has all 218 of its values reproduced to their two decimals", () => {
    const rows = linesOf(dataFile("cl/ground-reference-uk.csv")).slice(1);
    expect(rows).toHaveLength(218);
    const missed = rows.filter((line) => {
      const [table, , , row, , column, value] = line.split(",");
      return !(Math.abs(TABLES[table](Number(row), Number(column)) - Number(value)) <= 0.0051);
    });
    expect(missed).toEqual([]);
  });
});
