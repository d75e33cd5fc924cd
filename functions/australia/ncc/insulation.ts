import { bandUpTo, flag, formula, quantity } from "../../formula";
import { keysOf, nominalSize, oneOf, zone } from "./arguments";
import { NCC_2022 } from "./source";
import { DUCT_R, INSULATION } from "./tables/services";

const fluid = quantity({ label: { en: "Fluid temperature" }, unit: "°C", min: -273 });

export const ductRMin = formula({
  id: "AU.NCC_DUCT_R_MIN",
  summary: { en: "Least R-Value of duct insulation" },
  source: NCC_2022.clause("J6D6"),
  args: { location: oneOf("Location", keysOf(DUCT_R)), zone },
  unit: "m²K/W",
  example: ["conditioned", 5],
  compute: ({ location, zone }, step) =>
    step("Rmin", DUCT_R[location][zone === 8 ? 1 : 0], "m²K/W"),
});

export const pipeRMin = formula({
  id: "AU.NCC_PIPE_R_MIN",
  summary: { en: "Least R-Value of pipe insulation" },
  notes: { en: "The first column includes DN 40, which the handbook's text leaves out." },
  source: NCC_2022.clause("Table J6D9a"),
  args: {
    fluid,
    size: nominalSize,
    throughStructure: flag({ label: { en: "Passes through a structural member" } }).default(false),
  },
  unit: "m²K/W",
  example: [6, 50],
  compute({ fluid, size, throughStructure }, step) {
    const { pipes, fluidUpTo, sizeUpTo } = INSULATION;
    const listed = step("R", pipes[bandUpTo(fluidUpTo, fluid)][bandUpTo(sizeUpTo, size)], "m²K/W");
    return throughStructure ? step("Rmin = R/2", listed / 2, "m²K/W") : listed;
  },
});

export const tankRMin = formula({
  id: "AU.NCC_TANK_R_MIN",
  summary: { en: "Least R-Value of the insulation of a vessel, heat exchanger or tank" },
  source: NCC_2022.clause("Table J6D9b"),
  args: { fluid },
  unit: "m²K/W",
  example: [6],
  compute: ({ fluid }, step) =>
    step("Rmin", INSULATION.tanks[bandUpTo(INSULATION.fluidUpTo, fluid)], "m²K/W"),
});
