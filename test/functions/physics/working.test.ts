import { explain, physics } from "../../../functions";

const warningsOf = (formula, args) =>
  explain(formula, args).lines.flatMap((line) => (line.kind === "warning" ? line.note.en : []));

test.each([
  [
    "uBridged",
    [
      [[0.99, 0.01]],
      [
        [3, 0.002],
        [0.3, null],
      ],
    ],
    "does not hold",
  ],
  ["uValue", [[[0.2, 2]], null, 0], "resistance is 0"],
  [
    "uaSum",
    [
      [[1], [2]],
      [[1], [2]],
      [[1], [0]],
    ],
    "Row 2 has b = 0",
  ],
  ["frsi", [5.8], "Rsi exceeds"],
  ["glaserRate", [[[0.2, 0.04, 1]], 20, 0.6, -5, 0.9], "no interface"],
  [
    "glaser",
    [
      [
        [0.01, 1, 9],
        [0.01, 1, 9],
      ],
      20,
      0.9,
      -5,
      0.9,
    ],
    "on a surface",
  ],
  ["glaserYear", [physics.glaser.example[0], Array(12).fill([20, 0.6, 0, 0.9])], "does not dry"],
  ["pmv", [28, 28, 0.5, 0.9, 1, 0.3], "2700 Pa"],
  ["pmv", [10, 10, 0.5, 0.5, 1, 0.3], "±2"],
  ["pmv", [26, 26, 1.5, 0.5, 1.2, 0.5, false], "airSpeed"],
  ["adaptiveTemp", [32, "en16798"], "30 °C"],
])("%s warns where its method stops: %#", (name, args, words) => {
  expect(warningsOf(physics[name], args)).toEqual([expect.stringContaining(words)]);
});

test("no example draws a warning", () => {
  expect(Object.values(physics).flatMap((each) => warningsOf(each, each.example))).toEqual([]);
});

test("a step is named after its row in the range", () => {
  const { lines } = explain(physics.uValue, [
    [
      ["d", "λ"],
      [null, null],
      [0.2, 2],
    ],
  ]);
  expect(lines.map((line) => [line.expression, line.substituted])).toEqual([
    ["Rsi", undefined],
    ["Rse", undefined],
    ["R3 = d/λ", "0.2/2"],
    ["ΣR", undefined],
    ["RT = Rsi + ΣR + Rse", "0.13 + 0.1 + 0.04"],
    ["U = 1/RT", "1/0.27"],
  ]);
});
