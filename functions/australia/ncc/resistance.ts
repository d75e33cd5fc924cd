import { atLeast, atMost, count, formula, refuse, sum, table } from "../../formula";
import { keysOf, needed, nonNegative, oneOf, positive, resistance, share } from "./arguments";
import { HANDBOOK, NCC_2022 } from "./source";
import { AIR_SPACES, MATERIALS } from "./tables/fabric";

const BRIDGING = HANDBOOK.clause("J1.2(e), by NZS 4214");
const NO_SOLID_STEEL = {
  en: "For a steel frame, give the bridge's effective R, never that of solid steel.",
};

export const materialR = formula({
  id: "AU.NCC_MATERIAL_R",
  summary: { en: "R-Value of a layer of a listed material" },
  source: NCC_2022.clause("Tables S36C2a to e"),
  args: {
    material: oneOf("Material", keysOf(MATERIALS)),
    thickness: positive("Thickness", "t", "mm"),
  },
  unit: "m²K/W",
  example: ["plasterboard", 13],
  compute({ material, thickness }, step) {
    const [en, listed] = MATERIALS[material];
    const details =
      material === "pine"
        ? {
            source: HANDBOOK.clause("Specification J1.2"),
            note: { en: `${en}. NCC 2022 has 0.12` },
          }
        : { note: { en } };
    return step("R = t/(1000·λ)", thickness / 1000 / step("λ", listed, "W/mK", details), "m²K/W");
  },
});

const DIRECTIONS = ["up", "down", "horizontal"] as const;

export const airR = formula({
  id: "AU.NCC_AIR_R",
  summary: { en: "R-Value of an air film or air space" },
  notes: { en: "NCC 2022 revised these values: do not mix them with those of 2019." },
  source: NCC_2022.clause("Tables S36C2f to m"),
  args: {
    space: oneOf("Air space", keysOf(AIR_SPACES)),
    direction: oneOf("Heat flow", DIRECTIONS),
  },
  unit: "m²K/W",
  example: ["attic", "down"],
  compute({ space, direction }, step) {
    const [en, ...values] = AIR_SPACES[space];
    const listed = DIRECTIONS.filter((_, i) => values[i] !== null).join(" or ");
    const value =
      values[DIRECTIONS.indexOf(direction)] ??
      refuse({ en: `${direction} is not listed for ${space}; expected ${listed}` }, "direction");
    return step("R", value, "m²K/W", { note: { en } });
  },
});

export const frameFraction = formula({
  id: "AU.NCC_FRAME_FRACTION",
  summary: { en: "Share of a framed wall that studs, plates and noggings take" },
  source: BRIDGING,
  args: {
    spacing: positive("Stud spacing", "s", "mm"),
    studWidth: positive("Stud width", "w", "mm"),
    height: positive("Wall height", "h", "mm"),
    horizontals: count({ label: { en: "Plates and noggings" }, symbol: "n" }),
    horizontalHeight: nonNegative("Height of each", "t", "mm"),
  },
  unit: "",
  example: [600, 35, 2400, 4, 35],
  compute({ spacing, studWidth, height, horizontals, horizontalHeight }, step) {
    if (studWidth > spacing)
      refuse({ en: `${studWidth} mm is more than the spacing of ${spacing} mm` }, "studWidth");
    const across = horizontals * horizontalHeight;
    if (across > height)
      refuse({ en: `${across} mm of them do not fit in a wall of ${height} mm` }, "horizontals");
    const frame = height * studWidth + (spacing - studWidth) * across;
    return step("f = (h·w + (s − w)·t·n)/(s·h)", frame / (spacing * height));
  },
});

export const bridgedR = formula({
  id: "AU.NCC_BRIDGED_R",
  summary: { en: "R-Value of a bridged layer" },
  notes: NO_SOLID_STEEL,
  source: BRIDGING,
  args: {
    regions: table({
      label: { en: "Regions" },
      columns: { fraction: share("Share of the area"), r: resistance },
    }),
  },
  unit: "m²K/W",
  example: [
    [
      [0.8867, 1.5],
      [0.1133, 0.75],
    ],
  ],
  compute({ regions }, step) {
    const whole = sum(regions, ({ fraction }) => fraction);
    if (!atLeast(whole, 0.999) || !atMost(whole, 1.001)) {
      refuse({ en: `the shares add up to ${+whole.toFixed(4)}; expected 1` }, "regions");
    }
    const conductance = sum(regions, ({ fraction, r }, i) =>
      step(`U${i + 1} = f/Ri`, fraction / r, "W/m²K", { where: { f: fraction, Ri: r } }),
    );
    return step("R = 1/Σ U", 1 / conductance, "m²K/W");
  },
});

export const totalR = formula({
  id: "AU.NCC_TOTAL_R",
  summary: { en: "Total R-Value of a wall, roof or floor, with its bridges" },
  notes: {
    en: `${NO_SOLID_STEEL.en} A film of 0 is read as 0, and desktop Excel passes a blank cell so.`,
  },
  source: BRIDGING,
  args: {
    layers: table({
      label: { en: "Layers" },
      columns: {
        r: nonNegative("R-Value", "R", "m²K/W"),
        bridge: positive("R-Value of the bridge", "Rb", "m²K/W").optional(),
        fraction: share("Share of the bridge", "f").optional(),
      },
      check({ r, bridge, fraction }) {
        if (fraction && !(r && bridge))
          refuse({ en: "a bridged layer needs its own R and the bridge's, both above 0" });
      },
    }),
    outer: nonNegative("Outer film", "Rse", "m²K/W").default(0.03),
    inner: nonNegative("Inner film", "Rsi", "m²K/W").default(0.12),
  },
  unit: "m²K/W",
  example: [
    [
      [1.5, 0.75, 0.1133],
      [0.076, 0, 0],
    ],
  ],
  compute({ layers, outer, inner }, step) {
    const within = sum(layers, ({ r, bridge, fraction }, i) => {
      if (!fraction) return step(`R${i + 1}`, r, "m²K/W");
      const Rb = needed(bridge, "layers", "a bridge needs its R");
      const where = { f: fraction, Ri: r, Rb };
      return step(
        `R${i + 1} = 1/((1 − f)/Ri + f/Rb)`,
        1 / ((1 - fraction) / r + fraction / Rb),
        "m²K/W",
        { where },
      );
    });
    return step("RT = Rse + Σ R + Rsi", outer + within + inner, "m²K/W");
  },
});
