import { atMost, bandUpTo, count, flag, formula, refuse } from "../../formula";
import { floorArea, keysOf, oneOf, positive, share, zone } from "./arguments";
import { HANDBOOK, NCC_2022 } from "./source";
import { CHILLERS, ECONOMY_FLOWS, ELECTRIC_HEATING, HEAT_REJECTION } from "./tables/services";

export const reheatMax = formula({
  id: "AU.NCC_REHEAT_MAX",
  summary: { en: "Greatest reheat of supply air" },
  source: HANDBOOK.clause("J5.2(a)"),
  args: { flow: share("Share of the full flow", "f", { above: 0 }) },
  unit: "K",
  example: [0.75],
  compute: ({ flow }, step) => step("ΔT = 7.5/f", 7.5 / flow, "K"),
});

export const economyFlow = formula({
  id: "AU.NCC_ECONOMY_FLOW",
  summary: { en: "Air flow from which an economy cycle is needed, or n/a" },
  source: NCC_2022.clause("Table J6D3"),
  args: { zone },
  unit: "L/s",
  example: [2],
  compute: ({ zone }, step) => step("Q", ECONOMY_FLOWS[zone - 1] ?? "n/a", "L/s"),
});

export const electricHeatMax = formula({
  id: "AU.NCC_ELECTRIC_HEAT_MAX",
  summary: { en: "Greatest capacity of electric heating, or n/a where none is listed" },
  notes: { en: "n/a is no allowance. Zones 1 to 5 may instead keep to 15 kWh/m² a year." },
  source: NCC_2022.clause("J6D10"),
  args: { zone, area: floorArea, mainsGas: flag({ label: { en: "Mains gas is available" } }) },
  unit: "W/m²",
  example: [6, 400, false],
  compute({ zone, area, mainsGas }, step) {
    const listed = ELECTRIC_HEATING[zone - 1];
    if (listed === null || (zone > 2 && mainsGas)) return step("qmax", "n/a");
    return step("qmax", zone <= 2 || atMost(area, 500) ? listed : listed - 10, "W/m²");
  },
});

export const boilerEffMin = formula({
  id: "AU.NCC_BOILER_EFF_MIN",
  summary: { en: "Least gross efficiency of a gas boiler" },
  source: NCC_2022.clause("J6D10"),
  args: { input: positive("Rated gas consumption", undefined, "MJ/h") },
  unit: "",
  example: [400],
  compute: ({ input }, step) => step("ηmin", atMost(input, 500) ? 0.86 : 0.9),
});

export const chillerEerMin = formula({
  id: "AU.NCC_CHILLER_EER_MIN",
  summary: { en: "Least energy efficiency ratio of a chiller, at full load and at part load" },
  notes: { en: "A chiller must reach both values of one option." },
  source: NCC_2022.clause("Tables J6D11a and b"),
  args: {
    type: oneOf("Chiller", keysOf(CHILLERS)),
    capacity: positive("Cooling capacity", undefined, "kW"),
    option: count({ label: { en: "Option" }, min: 1, max: 2 }),
  },
  unit: "",
  spills: "row",
  example: ["displacement", 528, 1],
  compute({ type, capacity, option }, step) {
    const rows = CHILLERS[type];
    const [full, part] =
      rows[
        bandUpTo(
          rows.map(({ upTo }) => upTo),
          capacity,
        )
      ].options[option - 1];
    return [step("EER", full), step("IPLV", part)];
  },
});

export const heatRejectionMax = formula({
  id: "AU.NCC_HEAT_REJECTION_MAX",
  summary: { en: "Greatest fan power of heat rejection equipment" },
  notes: {
    en: "The condensers of compliant chillers and packaged units are exempt; the handbook has this the wrong way round.",
  },
  source: NCC_2022.clause("J6D13"),
  args: {
    type: oneOf("Equipment", keysOf(HEAT_REJECTION)),
    draft: oneOf("Draft", ["induced", "forced"]).default("induced"),
  },
  unit: "W/kW",
  example: ["tower", "induced"],
  compute({ type, draft }, step) {
    const limit =
      HEAT_REJECTION[type][draft] ??
      refuse(
        { en: "a closed-circuit cooler may not have a forced draft; expected induced" },
        "draft",
      );
    return step("Pmax", limit, "W/kW", { note: { en: `For ${draft} draft` } });
  },
});
