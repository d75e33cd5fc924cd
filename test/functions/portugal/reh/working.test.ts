import { explain } from "../../../../functions/formula";
import { reh } from "../../../../functions/portugal";

const linesOf = (name, args) => explain(reh[name], args).lines;

test.each([
  ["qHeating", [50, 2000], 816],
  ["hve", [0.5, 100, 2.5, "heating", 0.4], 5.78],
  ["nic", [100, 50, 2000, 1000, 100, "media"], 816],
  ["etaVRef", [24], 0.52],
  ["wvm", [180, 200, 0.5, 10], 2],
  ["fg", ["curtain"], 1.11111],
  ["nv", [21, 500], 67.712],
  ["energyClass", [0.504], 0.504],
])("%s says what the printed form would give", (name, args, printed) => {
  const misprints = linesOf(name, args).flatMap(({ misprint }) => misprint ?? []);
  expect(misprints.map(({ value }) => value)).toEqual([expect.closeTo(printed, 4)]);
});

test.each([
  ["climate", ["Sousel", 200, "gd"], ["Elvas", 200, "gd"], "Alentejo Central"],
  ["isol", ["Açores", "S"], ["Açores", "E"], "235"],
  ["fo", [30, "S", "heating", "madeira"], [30, "S", "heating"], "0.45"],
  ["existSolar", ["Lousã", 2, 30, 0, 5], ["Faro", 2, 30, 0, 5], "1655"],
  ["ni", [20, 0.4, 100, 2.5, 400, 3, 105], [200, 0.4, 100, 2.5, 1400, 3, 105], "below 5"],
  ["htr", [[["enu", 10, 1, 0]]], [[["ext", 10, 1, 0]]], "blank cell"],
])("%s warns of a doubtful figure, and only then", (name, doubtful, sound, words) => {
  const warnings = (args) =>
    linesOf(name, args).flatMap(({ kind, note }) => (kind === "warning" ? note.en : []));
  expect(warnings(doubtful)).toEqual([expect.stringContaining(words)]);
  expect(warnings(sound)).toEqual([]);
});

test("a recalled figure is marked unconfirmed", () => {
  expect(linesOf("fwv", ["S", "single"])[0].source.trust).toBe("unconfirmed");
  expect(linesOf("fwv", ["S", "double"])[0].source.trust).toBe("transcribed");
});

test("the working shows its numbers", () => {
  expect(linesOf("hve", [0.3, 80.1, 2.55]).map(({ substituted }) => substituted)).toEqual([
    "max(0.3, 0.4)",
    "0.34·0.4·80.1·2.55·1",
  ]);
});
