import { atLeast, atMost, formula, keyword, refuse, sum, table } from "../../formula";
import { efficiency, keysOf, needed, nonNegative, oneOf, positive, share } from "./arguments";
import { HANDBOOK, NCC_2022 } from "./source";
import { powerRatios } from "./system-route";
import { DUCT_COMPONENTS, FANS } from "./tables/services";

export const fanType = keyword({
  label: { en: "Fan Type" },
  options: {
    "axial-ahu": { en: "Axial - AHU or FCU" },
    axial: { en: "Axial - other" },
    "mixed-ahu": { en: "Mixed - AHU or FCU" },
    mixed: { en: "Mixed - other" },
    forward: { en: "Forward-curved" },
    radial: { en: "Radial bladed" },
    backward: { en: "Backward-curved" },
  },
});

const ABOVE_200 = "a fan above 200 Pa needs it";

export const fanMinEff = formula({
  id: "AU.NCC_FAN_MIN_EFF",
  summary: { en: "Least efficiency of a fan" },
  notes: {
    en: "Installation A is free on both sides, B has a ducted outlet, C a ducted inlet and D both. The result is a static efficiency for A and C, and a total one for B and D.",
  },
  source: HANDBOOK.clause("J5.4(b)"),
  args: {
    pressure: positive("Static pressure", "p", "Pa"),
    type: fanType.optional(),
    installation: oneOf("Installation", ["A", "B", "C", "D"]).optional(),
    power: positive("Motor Input Power", "P", "kW").optional(),
  },
  unit: "",
  example: [500, "backward", "A", 10],
  compute({ pressure, type, installation, power }, step) {
    if (atMost(pressure, 200)) {
      const note = { en: "The handbook's 13·ln(p) − 30 is in per cent" };
      const least = step("ηmin = 0.13·ln(p) − 0.30", 0.13 * Math.log(pressure) - 0.3, "", { note });
      if (least <= 0) step.warn({ en: "At so low a pressure any fan complies" });
      return least;
    }
    const { grade, small, large } = FANS[needed(type, "type", ABOVE_200)];
    const isTotal = ["B", "D"].includes(needed(installation, "installation", ABOVE_200));
    const kW = needed(power, "power", ABOVE_200);
    const source = NCC_2022.clause("Tables J6D5a to c");
    const [slope, offset] = atLeast(kW, 10) ? large : small;
    const n = step("N", grade[isTotal ? 1 : 0], "", { source });
    const [a, b] = [step("a", slope, "", { source }), step("b", offset, "", { source })];
    return step("ηmin = 0.85·(a·ln(P) − b + N)/100", (0.85 * (a * Math.log(kW) - b + n)) / 100);
  },
});

export const ductLimit = formula({
  id: "AU.NCC_DUCT_LIMIT",
  summary: { en: "Greatest pressure drop across a component of the index run" },
  source: HANDBOOK.clause("J5.4(d), Table 13.1"),
  args: { component: oneOf("Component", keysOf(DUCT_COMPONENTS)) },
  unit: "Pa",
  example: ["coil-6"],
  compute: ({ component }, step) => step("Δpmax", DUCT_COMPONENTS[component], "Pa"),
});

export const indexRunPart = oneOf("Component Type", [
  "duct",
  "flex",
  "other",
  ...keysOf(DUCT_COMPONENTS),
]);

const isStraight = (part: string): part is "duct" | "flex" => part === "duct" || part === "flex";

export const fanSystem = formula({
  id: "AU.NCC_FAN_SYSTEM",
  summary: {
    en: "Whole fan system against its allowance: efficiency, pressure drop and motor power",
  },
  notes: {
    en: "Passes when the last is below 0. Duct is allowed 1 Pa/m, and a fitting with no limit its own drop. Worked out from the printed results of the ABCB's calculator.",
  },
  source: HANDBOOK.clause("J5.4(a)(ii)"),
  args: {
    run: table({
      label: { en: "Index run" },
      columns: {
        component: indexRunPart,
        drop: nonNegative("Pressure drop", undefined, "Pa"),
        length: positive("Length", undefined, "m").optional(),
      },
      check({ component, length }) {
        if (isStraight(component) && !length) refuse({ en: "a straight duct needs its length" });
      },
    }),
    efficiency,
    minimum: share("Least efficiency", "ηmin", { above: 0 }),
  },
  unit: "",
  spills: "row",
  example: [
    [
      ["duct", 2.94, 6],
      ["louvre", 20, 0],
    ],
    0.7,
    0.351,
  ],
  compute({ run, efficiency: η, minimum: ηmin }, step) {
    const allowances = run.map(({ component, drop, length = 0 }) => {
      if (isStraight(component)) return length;
      return component === "other" ? drop : ductLimit({ component });
    });
    const Δp = step(
      "Δp = Σ drops",
      sum(run, ({ drop }) => drop),
      "Pa",
    );
    const Δpmax = step("Δpmax = Σ allowances", sum(allowances), "Pa");
    if (Δpmax === 0) refuse({ en: "has no pressure drop; expected a duct or a fitting" }, "run");
    const { efficiency, pressure, power } = powerRatios({ Δp, Δpmax, η, ηmin }, step);
    return [efficiency, pressure, power];
  },
});
