import { readFileSync } from "node:fs";
import { sum } from "../../../functions/formula";
import { mainsTemperature, transferFunction } from "../../../functions/spain/ce3";
import { PROVINCES } from "../../../functions/spain/climate/tables/provinces";
import { dataFile, describeWithData } from "../../support/needs";

test("every province finds its capital's mains water", () => {
  for (const { names } of PROVINCES)
    expect(mainsTemperature({ capital: names[0] })).toBeGreaterThan(9);
});

describeWithData("the capitals", () => {
  test("have the published months at their own altitude", () => {
    const lines = readFileSync(dataFile("es/capital-water-temperature.csv"), "utf8")
      .trim()
      .split(/\r?\n/);
    for (const [capital, altitude, ...months] of lines.slice(1).map((line) => line.split(","))) {
      expect(months.map((_, i) => mainsTemperature.fromCells([capital, i + 1, altitude]))).toEqual(
        months.map(Number),
      );
    }
  });
});

/** Flows out of both faces, hour by hour, as face 1 rises by 1 K in the first hour. */
function byFiniteDifferences(layers, hours) {
  const [links, masses] = [[0], []];
  for (const [thickness, k, density, heat] of layers) {
    if (!k) links[links.length - 1] += thickness;
    for (let cell = 0; k && cell < 20; cell++) {
      links[links.length - 1] += thickness / 40 / k;
      links.push(thickness / 40 / k);
      masses.push((thickness / 20) * density * heat);
    }
  }
  let nodes = masses.map(() => 0);
  const flows = [];
  for (let second = 1; second <= 3600 * hours; second++) {
    const all = [Math.min(1, second / 3600), ...nodes, 0];
    const flow = links.map((link, i) => (all[i] - all[i + 1]) / link);
    nodes = nodes.map((node, i) => node + (flow[i] - flow[i + 1]) / masses[i]);
    if (second % 3600 === 0) flows.push([-flow[0], flow.at(-1)]);
  }
  return flows;
}

test.each([
  [
    "twin leaves, whose roots come in close pairs",
    [[0.12, 0.8, 1600, 1000], [3], [0.12, 0.8, 1600, 1000]],
  ],
  ["unlike leaves", [[0.2, 2, 2300, 1000], [0.18], [0.07, 0.4, 900, 1000]]],
])("the transfer function of %s follows finite differences", (_, layers) => {
  const rows = transferFunction.fromCells([layers]);
  const respond = (column) => {
    const flows = [];
    for (let hour = 0; hour < 8; hour++) {
      const past = rows.slice(0, hour + 1);
      flows.push(sum(past, (row, j) => row[column] - (j > 0 ? row[3] * flows[hour - j] : 0)));
    }
    return flows;
  };
  const [near, far] = [respond(0), respond(1)];
  byFiniteDifferences(layers, 8).forEach(([first, second], hour) => {
    expect(Math.abs(near[hour] / first - 1)).toBeLessThan(0.01);
    expect(far[hour]).toBeCloseTo(second, 2);
  });
  const reversed = transferFunction.fromCells([layers.toReversed()]);
  rows.slice(0, 4).forEach((row, j) => expect(row[2]).toBeCloseTo(reversed[j][0], 8));
});
