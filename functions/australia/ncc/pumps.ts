import {
  atMost,
  bandUpTo,
  formula,
  limitsReached,
  quietly,
  refuse,
  sum,
  table,
  text,
  fold,
} from "../../formula";
import {
  efficiency,
  flow,
  nominalSize,
  nonNegative,
  oneOf,
  positive,
  roughness,
  share,
  yearlyHours,
} from "./arguments";
import { pipeFriction, velocityIn } from "./friction";
import { HANDBOOK, NCC_2022, PRODUCT_RULE } from "./source";
import { powerRatios } from "./system-route";
import { PIPE_DROPS, PIPE_HOURS, PIPE_SIZES } from "./tables/services";

const pipework = {
  network: oneOf("Pipe System Type", ["distributive", "non-distributive"]),
  speed: oneOf("System Speed Control", ["constant", "variable"]),
  hours: yearlyHours,
};

export const pipePdMax = formula({
  id: "AU.NCC_PIPE_PD_MAX",
  summary: { en: "Greatest average pressure drop along straight pipe" },
  source: NCC_2022.clause("Tables J6D8a to d"),
  args: { ...pipework, size: nominalSize },
  unit: "Pa/m",
  example: ["distributive", "variable", 4380, 150],
  compute({ network, speed, hours, size }, step) {
    const row = Math.max(0, limitsReached(PIPE_SIZES, size) - 1);
    if (PIPE_SIZES[row] !== size) {
      step.note(
        { en: `DN ${size} is not listed, and takes the row of DN ${PIPE_SIZES[row]}` },
        PRODUCT_RULE,
      );
    }
    return step("Δpmax", PIPE_DROPS[network][speed][row][bandUpTo(PIPE_HOURS, hours)], "Pa/m");
  },
});

export const pipePdAverage = formula({
  id: "AU.NCC_PIPE_PD_AVERAGE",
  summary: { en: "Average pressure drop along the straight pipe of an index run" },
  source: HANDBOOK.clause("J5.7(d)"),
  args: {
    segments: table({
      label: { en: "Segments" },
      columns: {
        length: positive("Length", "L", "m"),
        drop: nonNegative("Pressure drop", "Δp", "Pa/m"),
      },
    }),
  },
  unit: "Pa/m",
  example: [
    [
      [20, 60.1],
      [10, 31.9],
    ],
  ],
  compute({ segments }, step) {
    const whole = step(
      "ΔP = Σ Li·Δpi",
      sum(segments, ({ length, drop }) => length * drop),
      "Pa",
    );
    const length = step(
      "L = Σ Li",
      sum(segments, (each) => each.length),
      "m",
    );
    return step("Δp = ΔP/L", whole / length, "Pa/m");
  },
});

const material = text({ label: { en: "Material" } });

const USUAL_SIZES = [15, ...PIPE_SIZES];

export const pipeExempt = formula({
  id: "AU.NCC_PIPE_EXEMPT",
  summary: { en: "Whether the smallest pipe that meets the limit would run at 0.7 m/s or less" },
  notes: {
    en: "A size counts as the smallest only if the usual size below it is listed too, and fails.",
  },
  source: HANDBOOK.clause("J5.7(e)(ii)"),
  args: {
    ...pipework,
    flow,
    temperature: pipeFriction.args.temperature,
    material,
    sizes: table({
      label: { en: "Pipe sizes" },
      columns: { material, size: nominalSize, bore: pipeFriction.args.bore, roughness },
    }),
  },
  unit: "",
  example: [
    "distributive",
    "variable",
    4380,
    6,
    6,
    "copper",
    [
      ["copper", 80, 72.8, 0.0015],
      ["copper", 150, 148.3, 0.0015],
    ],
  ],
  compute({ flow, temperature, material, sizes, ...system }, step) {
    const ascending = sizes
      .filter((row) => fold(row.material) === fold(material))
      .sort((a, b) => a.size - b.size);
    if (ascending.length === 0) refuse({ en: `"${material}" has no row in the sizes` }, "material");
    const index = ascending.findIndex(({ size, bore, roughness }) =>
      quietly(() =>
        atMost(
          pipeFriction({ flow, bore, temperature, roughness }),
          pipePdMax({ ...system, size }),
        ),
      ),
    );
    if (index < 0)
      return step("exempt", false, "", { note: { en: "No listed size meets the limit" } });
    const { size, bore } = ascending[index];
    step("DN", size, "mm", { note: { en: "The smallest listed size that meets the limit" } });
    const velocity = step("v = 4000·Q/(π·D²)", velocityIn(flow, bore), "m/s", {
      where: { D: bore },
    });
    const below = USUAL_SIZES.findLast((usual) => usual < size) ?? 0;
    if (atMost(velocity, 0.7) && (ascending[index - 1]?.size ?? 0) < below) {
      const note = { en: `DN ${below} is not listed, and might meet the limit too` };
      return step("exempt", false, "", { note, source: PRODUCT_RULE });
    }
    return step("exempt = v ≤ 0.7", atMost(velocity, 0.7));
  },
});

export const pumpSystem = formula({
  id: "AU.NCC_PUMP_SYSTEM",
  summary: { en: "Whole pump system against its allowance: pipe, pump and motor power" },
  notes: {
    en: "Passes when the last is below 0. Worked out from the printed results of the ABCB's calculator.",
  },
  source: HANDBOOK.clause("J5.7(a)(ii)"),
  args: {
    drop: nonNegative("Average pressure drop", "Δp", "Pa/m"),
    limit: positive("Its limit", "Δpmax", "Pa/m"),
    efficiency,
    required: share("Efficiency at an MEI of 0.4", "ηmin", { above: 0 }),
  },
  unit: "",
  spills: "row",
  example: [65, 400, 0.75, 0.732],
  compute({ drop: Δp, limit: Δpmax, efficiency: η, required: ηmin }, step) {
    const { pressure, efficiency, power } = powerRatios({ Δp, Δpmax, η, ηmin }, step);
    return [pressure, efficiency, power];
  },
});
