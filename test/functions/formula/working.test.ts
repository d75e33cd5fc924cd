import { nch3309 } from "../../../functions/chile";
import * as f from "../../../functions/formula";
import { explainFunction, fingerprint } from "../../../functions/general";

const label = { en: "x" };
const source = f.sourceDocument("Code").clause("1", "unconfirmed");
const define = (args, compute) =>
  f.formula({ id: "T.F", summary: label, source, args, unit: "", example: [], compute });

test("steps show their numbers", () => {
  const { value, lines } = f.explain(nch3309.qtot, [90, 3]);
  expect(value).toBe(27.5);
  expect(lines.map((line) => [line.expression, line.substituted, line.value])).toEqual([
    ["N = max(Nbr, 1) + 1", "max(3, 1) + 1", 4],
    ["Qtot = 0.15·A + 3.5·N", "0.15·90 + 3.5·4", 27.5],
  ]);
});

test("a symbol is not replaced within a longer one, and a negative value gets brackets", () => {
  const formula = define({ h: f.quantity({ label, symbol: "H" }) }, (_, step) =>
    step("x = H² + H,ref + ΣH + max(H, Hv)", 1),
  );
  expect(f.explain(formula, [-2]).lines[0].substituted).toBe("(-2)² + H,ref + ΣH + max((-2), Hv)");
});

test("a formula that calls another nests its steps, unless it does so quietly", () => {
  const inner = () => nch3309.qtot({ area: 90, bedrooms: 3 });
  const outer = define({}, (_, step) => step("y", inner() + f.quietly(inner)));
  expect(f.explain(outer, []).lines.map(({ kind, depth }) => [kind, depth])).toEqual([
    ["call", 0],
    ["step", 1],
    ["step", 1],
    ["step", 0],
  ]);
});

test("a step's value can be replaced, and the rest follows from it", () => {
  const adjust = (_line, index) => (index === 0 ? 5 : undefined);
  expect(f.explain(nch3309.qtot, [90, 3], { adjust }).value).toBe(31);
});

test("no result is ever NaN or infinite", () => {
  expect(
    f.answer(
      define({}, () => [[1, 0 / 0]]),
      [],
    ),
  ).toMatchObject({ error: "#VALUE!" });
  expect(f.answer(nch3309.normalisedLeakage, [1e308, 1e-300, 5])).toMatchObject({
    error: "#VALUE!",
  });
});

test("surplus arguments are refused", () => {
  expect(f.answer(nch3309.qfr, [27.5, 2.1, 3]).message).toContain("expected at most 2: qtot, ffr");
});

test("TERMO.EXPLAIN spills the working, with the misprint that Termo departs from", async () => {
  const cells = ["termo.cl.nch3309_c", 500, "q50"];
  await explainFunction.prepare(cells);
  expect(f.callFromCell(explainFunction, cells, "es")).toEqual([
    ["Paso", "Con valores", "Resultado", "Unidad", "Fuente", "Notas"],
    [
      ...["C = 0.0786·Q50", "0.0786·500", expect.closeTo(39.3), "L/(s·Paⁿ)"],
      "NCh3309:2022, B.2.2.2, ecuaciones B-1b y B-2b",
      "El documento imprime C = 0.786·Q50 (→ 393): 50^−0,65 es 0,0786",
    ],
  ]);
  expect(f.answer(explainFunction, ["NOPE"]).message).toContain('"NOPE" is not a Termo function');
});

test("a source that is not printed says so", () => {
  expect(f.sourceOfLine({ source }, "en")).toBe("Code, 1 (unconfirmed)");
});

test("TERMO.FINGERPRINT changes with any value, but not with spare rows or the last digit", () => {
  const of = (...cells) => f.callFromCell(fingerprint, cells);
  const code = of(0.3, [[1, "a"]]);
  expect(code).toMatch(/^T[0-9a-f]{16}$/);
  expect(
    of(0.1 + 0.2, [
      [1, "a"],
      [null, ""],
    ]),
  ).toBe(code);
  expect(
    of(0.3, [
      [null, ""],
      [1, "a"],
    ]),
  ).not.toBe(code);
  const others = [
    of(0.3, [["1", "a"]]),
    of(0.3, [["a", 1]]),
    of(0.3001, [[1, "a"]]),
    of("", [[1, "a"]]),
  ];
  expect(new Set([code, ...others, of(0, [[1, "a"]])]).size).toBe(6);
});

test("rounding is Excel's", () => {
  expect([f.round(1.005, 2), f.round(-2.5, 0), f.round(0.745, 2)]).toEqual([1.01, -3, 0.75]);
});
