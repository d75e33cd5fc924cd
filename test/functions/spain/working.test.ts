import { explain } from "../../../functions/formula";
import { ce3x, cte, curves, factors, rating } from "../../../functions/spain";

const linesOf = (formula, args) => explain(formula, args).lines;
const printedValues = (formula, args) =>
  linesOf(formula, args).flatMap(({ misprint }) => misprint?.value ?? []);

test.each([
  ["hot water", ce3x.acsDemand, [108, 120, "D3"], [0, 17681.4]],
  ["C1", rating.indexC1, [30, 20, 1.5], [0.6]],
  ["C2", rating.indexC2, [60, 50, 1.25], [7.5]],
  ["the total", ce3x.total, [20, 3, 5, -4], [28]],
  ["lighting", ce3x.lightingCo2, [[[10, 100]], 2000, 0.5, 100], [10000]],
  ["a slab with a band of 0.5 m", cte.slabU, [5, 0.5, 0.5], [0.65]],
  ["the cooling load curve", curves.curve, ["cool_load", 1], [0.8189]],
  ["a partition's mass", ce3x.defaultMass, ["partition_vertical", "C"], [6]],
])("the working of %s shows what the printed form gives", (_, formula, args, values) => {
  expect(printedValues(formula, args)).toEqual(values.map((value) => expect.closeTo(value, 6)));
});

test("unconfirmed figures are flagged, and confirmed ones are not", () => {
  const isFlagged = (formula, args) =>
    linesOf(formula, args).some(({ source }) => source.trust === "unconfirmed");
  expect(isFlagged(ce3x.boilerEfficiency, [24, "new"])).toBe(true);
  expect(isFlagged(ce3x.boilerEfficiency, [24, "poor"])).toBe(false);
  expect(isFlagged(factors.primaryFactor, ["gas", null, 2012])).toBe(true);
  expect(isFlagged(factors.primaryFactor, ["gas"])).toBe(false);
});

test("a value beyond a table is held at its edge with a warning", () => {
  const warnings = (args) => linesOf(cte.slabU, args).filter(({ kind }) => kind === "warning");
  expect(warnings([30])).toMatchObject([{ note: { en: expect.stringContaining("20 is taken") } }]);
  expect(warnings([20])).toEqual([]);
});

test("a step shows its numbers", () => {
  expect(linesOf(ce3x.acsDemand, [108, 120, "D3"]).at(-1).substituted).toBe(
    "360·1·4.18·108·47/(3600·120) + 0",
  );
});
