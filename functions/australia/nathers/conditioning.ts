import { flag, formula, fraction, keyword, quantity, refuse } from "../../formula";
import { ductAge, energy } from "./arguments";
import { WHOLE_OF_HOME } from "./source";

const source = WHOLE_OF_HOME.clause("heating and cooling");

export const gasHeaterEfficiency = formula({
  id: "AU.WOH_GAS_HEATER_EFF",
  summary: { en: "Efficiency of a gas heater from its stars" },
  source,
  args: {
    stars: quantity({ label: { en: "Stars" }, symbol: "s", min: 1, max: 6 }),
    ducted: flag({ label: { en: "Ducted" } }),
  },
  unit: "",
  example: [5, true],
  compute({ stars, ducted }, step) {
    if (!ducted) return step("η = 0.61 + 0.06·(s − 1)", 0.61 + 0.06 * (stars - 1));
    return stars <= 3
      ? step("η = 0.4 + 0.1·s", 0.4 + 0.1 * stars)
      : step("η = 0.357892 + 0.3114·ln(s)", 0.357892 + 0.3114 * Math.log(stars));
  },
});

export const ductLoss = formula({
  id: "AU.WOH_DUCT_LOSS",
  summary: { en: "Share of the heat that ducts lose" },
  source,
  args: { age: ductAge },
  unit: "",
  example: [20],
  compute: ({ age }, step) =>
    step("loss = 0.15 + 0.0085·min(t, 30)", 0.15 + 0.0085 * Math.min(age, 30)),
});

export const hvacEnergy = formula({
  id: "AU.WOH_HVAC_ENERGY",
  summary: { en: "Energy that a heater or cooler buys in a year" },
  source,
  args: {
    load: energy.describedAs({ label: { en: "Load a year" }, symbol: "Q" }),
    efficiency: quantity({
      label: { en: "Efficiency, HSPF or TCSPF" },
      symbol: "η",
      above: 0,
      max: 30,
    }),
    loss: fraction({ label: { en: "Distribution loss" }, symbol: "loss", below: 1 }).default(0),
  },
  unit: "MJ",
  example: [17428, 4.5, 0.15],
  compute: ({ load, efficiency, loss }, step) =>
    step("E = Q/(η·(1 − loss))", load / (efficiency * (1 - loss)), "MJ"),
});

interface Appliance {
  /** Left out where the stars give it. */
  readonly efficiency?: number;
  readonly loss: number | "ducts";
  /** Electricity for fans and pumps, as a share of the fuel. */
  readonly ancillary?: number;
}

const APPLIANCES = {
  "room-heat-pump": { loss: 0 },
  "ducted-heat-pump": { loss: "ducts" },
  "room-gas": { loss: 0, ancillary: 0.01 },
  "ducted-gas": { loss: "ducts" },
  "room-resistance": { efficiency: 1, loss: 0 },
  "ducted-resistance": { efficiency: 1, loss: "ducts" },
  "slab-resistance": { efficiency: 1, loss: 0.15 },
  "room-wood": { efficiency: 0.6, loss: 0, ancillary: 0.01 },
  "ducted-wood": { efficiency: 0.6, loss: "ducts", ancillary: 0.03 },
  "room-evaporative": { efficiency: 15, loss: 0 },
  "ducted-evaporative": { efficiency: 15, loss: "ducts" },
  "panel-gas": { efficiency: 0.7, loss: 0.1, ancillary: 0.01 },
  "slab-gas": { efficiency: 0.7, loss: 0.15, ancillary: 0.01 },
  "panel-air-source": { efficiency: 3, loss: 0.1, ancillary: 0.01 },
  "slab-air-source": { efficiency: 3, loss: 0.15, ancillary: 0.01 },
  "panel-ground-source": { efficiency: 3.6, loss: 0.1, ancillary: 0.01 },
  "slab-ground-source": { efficiency: 3.6, loss: 0.15, ancillary: 0.01 },
} as const satisfies Record<string, Appliance>;

const appliance = keyword({
  label: { en: "Appliance" },
  options: Object.keys(APPLIANCES) as (keyof typeof APPLIANCES)[],
});
const rating = quantity({ label: { en: "Stars" }, symbol: "s", above: 0, max: 10 }).optional();

const required = (stars: number | undefined): number =>
  stars ?? refuse({ en: "is missing; this appliance is rated by its stars" }, "stars");

export const applianceEfficiency = formula({
  id: "AU.WOH_APPLIANCE_EFF",
  summary: { en: "Efficiency, HSPF or TCSPF of a heater or cooler" },
  notes: {
    en: "Heat pumps take the stars of the zoned label. Panel and slab systems are hydronic, resistance apart.",
  },
  source,
  args: { appliance, stars: rating },
  unit: "",
  example: ["ducted-heat-pump", 3],
  compute({ appliance, stars }, step) {
    const { efficiency }: Appliance = APPLIANCES[appliance];
    if (efficiency !== undefined) return step("η", efficiency);
    if (appliance.endsWith("heat-pump")) return step("η = s + 1.5", required(stars) + 1.5);
    return gasHeaterEfficiency({ stars: required(stars), ducted: appliance === "ducted-gas" });
  },
});

export const applianceLoss = formula({
  id: "AU.WOH_APPLIANCE_LOSS",
  summary: { en: "Distribution loss of a heater or cooler" },
  source,
  args: { appliance, age: ductAge.default(0) },
  unit: "",
  example: ["panel-gas"],
  compute({ appliance, age }, step) {
    const { loss }: Appliance = APPLIANCES[appliance];
    return loss === "ducts" ? ductLoss({ age }) : step("loss", loss);
  },
});

export const ancillaryShare = formula({
  id: "AU.WOH_ANCILLARY",
  summary: { en: "Electricity for a heater's fans and pumps, as a share of its fuel" },
  source,
  args: { appliance, stars: rating },
  unit: "",
  example: ["ducted-gas", 4],
  compute({ appliance, stars }, step) {
    const { ancillary = 0 }: Appliance = APPLIANCES[appliance];
    return appliance === "ducted-gas"
      ? step("share = 0.0104 + 0.0044·s", 0.0104 + 0.0044 * required(stars))
      : step("share", ancillary);
  },
});
