import fc from "fast-check";
import { findFormula, loadFormulas } from "../../functions/catalogue";
import { describeParting, diagnose } from "../../functions/check/diagnose";
import { answer, explain, round } from "../../functions/formula";

beforeAll(loadFormulas);

const SEED = { seed: 3309, numRuns: 25 };
const between = (min, max) =>
  fc.integer({ min: min * 1000, max: max * 1000 }).map((value) => value / 1000);
const valueOf = (id, ...cells) => explain(findFormula(id), cells).value as number;
/** As read off a calculator. */
const typed = (value) => Number(value.toPrecision(6));
const partingOf = (id, cells, mine) => diagnose(findFormula(id), cells, { result: typed(mine) });

const ACS = "ES.CE3X_ACS_DEMAND";
const acs = fc.tuple(between(60, 300), between(40, 250), between(8, 18));
const hve = fc.tuple(
  ...[between(0.7, 1.5), between(50, 200), between(2.4, 3)],
  ...[fc.constant("heating"), between(0.3, 0.9)],
);
const rating = fc.tuple(between(10, 30), between(31, 60), between(1.1, 1.4));

/** The kind, words of the diagnosis, function, its arguments, and the figure that the slip gives. */
const SLIPS = [
  [
    "unit",
    "your figure × 1000",
    "PT.REH_HVE",
    hve,
    (...cells) => 1000 * valueOf("PT.REH_HVE", ...cells),
  ],
  ["unit", "your figure × 3.6", ACS, acs, (...cells) => 3.6 * valueOf(ACS, ...cells)],
  [
    ...["unit", "× 100 (per cent", "PT.REH_BVE"],
    fc.tuple(
      between(0.002, 0.006),
      between(100, 140),
      fc.constant(0.6),
      fc.constant(100),
      fc.constant(2.7),
    ),
    (recovery, supply) => 1 - (100 * recovery * supply) / 162,
  ],
  [
    ...["swap", "swapped", "ES.INDEX_C1", rating],
    (own, mean, r) => ((r * mean) / own - 1) / (2 * (r - 1)) + 0.6,
  ],
  [
    ...["edition", "2016", ACS],
    fc.tuple(between(60, 300), between(40, 250), fc.constant("D3")),
    (...cells) => valueOf(ACS, ...cells, 0, 2016),
  ],
  [
    ...["row", "row", "CL.NCH3309_QTOT_TABLE"],
    fc.tuple(between(94, 139), fc.integer({ min: 2, max: 4 })),
    (area, bedrooms) => valueOf("CL.NCH3309_QTOT_TABLE", area + 46, bedrooms),
  ],
  [
    ...["rounding", "IEE, 1 decimals", "ES.INDEX_C1"],
    rating.filter(([own, mean]) => Math.abs(round(own / mean, 1) - own / mean) > 0.01),
    (own, mean, r) => (r * round(own / mean, 1) - 1) / (2 * (r - 1)) + 0.6,
  ],
  [
    ...["misprint", "ρ = 1000", ACS, acs],
    (flow, area, cold) => (360 * 1000 * 4.18 * flow * (60 - cold)) / (3600 * area),
  ],
  [
    ...["misprint", "C1 = ((Io/Ir)/R", "ES.INDEX_C1", rating],
    (own, mean, r) => (own / mean / r - 1) / (2 * (r - 1)) + 0.6,
  ],
  [
    ...["misprint", "C2 = (R′·Io/Is/", "ES.INDEX_C2", rating],
    (own, mean, r) => ((r * own) / mean / (2 * (r - 1)) + 0.5) / (2 * (r - 1)) + 0.5,
  ],
  [
    ...["misprint", "exp(−Qi·Δt/V)", "CL.NCH3309_RI"],
    fc.tuple(between(1, 2), between(20, 30), between(40, 60), between(150, 300)),
    (before, qtot, qi, volume) =>
      qtot / qi + (before - qtot / qi) * Math.exp((-qi * 3600) / volume),
  ],
  [
    "misprint",
    "0.786",
    "CL.NCH3309_C",
    fc.tuple(between(100, 900), fc.constant("q50")),
    (q50) => 0.786 * q50,
  ],
  [
    ...["misprint", "0.34·Hve", "PT.REH_HVE", hve],
    (rate, area, height, _, recovery) => 0.34 * 0.34 * rate * area * height * recovery,
  ],
];

test.each(SLIPS)("finds a slip of kind %s: %s", (kind, words, id, args, slipped) => {
  fc.assert(
    fc.property(args, (cells) => {
      const [likeliest] = partingOf(id, cells, slipped(...cells)).causes;
      expect(likeliest).toMatchObject({ kind, words: { en: expect.stringContaining(words) } });
    }),
    SEED,
  );
});

test.each(SLIPS)("finds none in a right or a random figure (%s: %s)", (_, __, id, args) => {
  fc.assert(
    fc.property(args, fc.noBias(between(1.1, 3.4)), (cells, times) => {
      const right = valueOf(id, ...cells);
      expect(partingOf(id, cells, right)).toBeUndefined();
      expect(partingOf(id, cells, Number(right.toPrecision(3)))).toBeUndefined();
      expect(partingOf(id, cells, right * times + Math.PI / 100).causes).toEqual([]);
    }),
    SEED,
  );
});

test("every function agrees with its own example", async () => {
  const parted = (await loadFormulas())
    .filter(({ id, needs, prepare }) => id.includes(".") && !needs && !prepare)
    .filter((formula) => {
      const { value } = explain(formula, formula.example);
      return !Array.isArray(value) && diagnose(formula, formula.example, { result: value });
    });
  expect(parted.map(({ id }) => id)).toEqual([]);
});

test("shows the first step at which the figures part", () => {
  const steps = new Map([
    [1, 9],
    [0, 1.3236],
  ]);
  const parting = diagnose(findFormula("ES.INDEX_C1"), [25, 33.09, 1.5], { steps, result: 9 });
  expect(parting).toMatchObject({ line: 0, symbol: "IEE", causes: [{ kind: "swap" }] });
  expect(describeParting(parting).es).toMatch(/^Difiere en IEE: Termo da 0\.7555.*intercambiados/);
});

test.each([
  [39.3, /^Agrees$/],
  ["39,3", /^Agrees$/],
  [393, /Termo gives 39.3. Likely cause, at C: following a misprint/],
  [57.1, /No usual slip gives your figure/],
])("TERMO.CHECK gives its verdict on %s", async (mine, verdict) => {
  const { value } = await answer(findFormula("CHECK"), [mine, "CL.NCH3309_C", 500, "q50"], "en");
  expect(value).toMatch(verdict);
});
