import { readFileSync } from "node:fs";
import { flow, l2d, temps } from "../../../functions/chile/nch3137";
import { edgesOf } from "../../../functions/chile/nch3137/field/geometry";
import { directExchange } from "../../../functions/chile/nch3137/field/view-factors";
import { explain } from "../../../functions/formula";
import MODELS from "../../../templates/cl-nch3137/validation-models.json";
import { dataFile, describeWithData } from "../../support/needs";

describeWithData("the validation models", () => {
  test.each(Object.keys(MODELS))("%s meets each of its references", (id) => {
    const all = JSON.parse(readFileSync(dataFile("cl/frames-validation.json"), "utf8"));
    expect(all.map((each) => each.id)).toEqual(Object.keys(MODELS));
    const { regions, boundaries, reference, ...limits } = all.find((each) => each.id === id);
    expect(MODELS[id]).toMatchObject({ regions, boundaries });
    for (const [name, expected] of Object.entries(reference)) {
      const method = name === "any" ? null : name;
      const wanted = expected.l2d ?? expected.flow;
      if (wanted) {
        const value = (expected.l2d ? l2d : flow).fromCells([regions, boundaries, method]);
        expect(Math.abs(value - wanted)).toBeLessThan(
          limits.flow_tolerance ?? limits.relative_tolerance * wanted,
        );
      }
      if (!expected.points) continue;
      temps.fromCells([regions, boundaries, expected.points, method]).forEach((value, point) => {
        expect(Math.abs(value - expected.temperatures[point])).toBeLessThan(
          limits.temperature_tolerance,
        );
      });
    }
  });
});

test("view factors are those of crossed strings, round a corner too", () => {
  const corners = [
    [0, 0],
    [2, 0],
    [2, 1],
    [1, 1],
    [1, 2],
    [0, 2],
  ];
  // Each side in 10, so that the lines are as close as in a real cavity.
  const points = edgesOf(corners).flatMap(({ from, to }) =>
    Array.from({ length: 10 }, (_, part) =>
      from.map((start, axis) => start + ((to[axis] - start) * part) / 10),
    ),
  );
  const exchange = directExchange(edgesOf(points));
  const between = (a, b) =>
    exchange
      .filter((_, index) => Math.floor(index / 600) === a && Math.floor((index % 60) / 10) === b)
      .reduce((x, y) => x + y);
  expect(between(0, 5)).toBeCloseTo((4 - Math.sqrt(8)) / 2, 2);
  expect(between(0, 4)).toBeCloseTo((Math.sqrt(5) + Math.sqrt(8) - 2 - 1 - Math.SQRT2) / 2, 2);
  expect(between(1, 4)).toBe(0);
});

test("a flow that no mesh settles is refused, and its temperatures carry a warning", () => {
  const { regions, boundaries } = MODELS["half-column"];
  expect(() => flow.fromCells([regions, boundaries])).toThrow("finest mesh still changes");
  expect(explain(temps, [regions, boundaries, [[10, 10]]]).lines.at(-2).kind).toBe("warning");
});

test("too many cells name the row that adds the most", () => {
  const stairs = Array.from(
    { length: 450 },
    (_, step) => `${step} ${step + 1}; ${step + 1} ${step + 1}`,
  ).join("; ");
  const regions = [
    [1, "0 0; 450 1"],
    [1, `450 0; 0 0; ${stairs}`],
  ];
  expect(() =>
    l2d.fromCells([
      regions,
      [
        [0, 0.04, "0 0; 450 0"],
        [20, 0.13, "449 450; 450 450"],
      ],
    ]),
  ).toThrow(/^regions, row 2, shape: the mesh would have \d+ cells/);
});
