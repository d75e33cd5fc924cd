import { clamp, formula, keyword, round } from "../../formula";
import * as arg from "./arguments";
import { WHOLE_OF_HOME } from "./source";

const area = arg.floorArea.describedAs({ label: { en: "Floor area without the garage" } });

export const occupants = formula({
  id: "AU.WOH_OCCUPANTS",
  summary: { en: "Occupants that Whole of Home assumes" },
  source: WHOLE_OF_HOME.clause("occupancy"),
  args: { area },
  unit: "people",
  example: [200],
  compute({ area }, step) {
    const fitted = step("n = 1.525·ln(A) − 4.533", 1.525 * Math.log(area) - 4.533);
    return step("N = round(min(max(n, 1), 6), 2)", round(clamp(fitted, 1, 6), 2));
  },
});

export const lighting = formula({
  id: "AU.WOH_LIGHTING",
  summary: { en: "Energy for lighting in a year" },
  source: WHOLE_OF_HOME.clause("lighting"),
  args: { area, density: arg.lightingDensity.default(5) },
  unit: "MJ",
  example: [200],
  compute: ({ area, density }, step) =>
    step("E = p·1.6·A·365·0.0036", density * 1.6 * area * 365 * 0.0036, "MJ"),
});

export const plug = formula({
  id: "AU.WOH_PLUG",
  summary: { en: "Energy for plug loads in a year" },
  source: WHOLE_OF_HOME.clause("plug loads"),
  args: { occupants: arg.occupants },
  unit: "MJ",
  example: [3],
  compute: ({ occupants }, step) =>
    step("E = 7022.4 + 441.65·N", 7022.4 + 441.65 * occupants, "MJ"),
});

/** MJ a year, and MJ more for each occupant. */
const COOKING = {
  "gas-cooktop": [800.13, 266.67],
  "electric-cooktop": [518.47, 172.77],
  "induction-cooktop": [356.5, 118.77],
  "electric-oven": [426.53, 142.23],
  "gas-oven": [849.87, 283.37],
};

export const cooking = formula({
  id: "AU.WOH_COOKING",
  summary: { en: "Energy for a cooktop or an oven in a year" },
  notes: { en: "The induction cooktop's constant is inferred from the method's example." },
  source: WHOLE_OF_HOME.clause("cooking"),
  args: {
    appliance: keyword({
      label: { en: "Appliance" },
      options: Object.keys(COOKING) as (keyof typeof COOKING)[],
    }),
    occupants: arg.occupants,
  },
  unit: "MJ",
  example: ["gas-cooktop", 3],
  compute({ appliance, occupants }, step) {
    const [c, f] = COOKING[appliance];
    const misprint = {
      printed: "E = 235.47 + 118.77·N",
      value: 235.47 + f * occupants,
      reason: {
        en: "That gives 592 MJ for three people, and the method's example 713. The constant 356.5 is inferred",
      },
    };
    return step("E = c + f·N", c + f * occupants, "MJ", {
      where: { c, f },
      ...(appliance === "induction-cooktop" && { misprint }),
    });
  },
});
