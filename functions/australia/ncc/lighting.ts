import { atLeast, atMost, bandUpTo, either, formula, list, refuse, type Step } from "../../formula";
import {
  floorArea,
  keysOf,
  needed,
  nonNegative,
  oneOf,
  perimeter,
  positive,
  share,
} from "./arguments";
import { HANDBOOK, NCC_2022 } from "./source";
import { CONTROL_DEVICES, FROM_2022, SPACES, UNLISTED } from "./tables/lighting";

export const listedSpace = oneOf("Space", keysOf(SPACES));
export const illuminance = positive("Illuminance", undefined, "lx", { max: 800 });

const space = either(
  { label: { en: "Space, or its illuminance in lx" } },
  listedSpace,
  illuminance,
);
const room = { area: floorArea, perimeter, height: positive("Floor to ceiling height", "H", "m") };
const ROOM_SIZE = HANDBOOK.clause("Table J6.2a, note 2");

export const ipdMax = formula({
  id: "AU.NCC_IPD_MAX",
  summary: { en: "Greatest illumination power density of a space" },
  source: HANDBOOK.clause("Table 14.1"),
  args: { space },
  unit: "W/m²",
  example: ["office"],
  compute({ space }, step) {
    const source = NCC_2022.clause("Table J7D3a");
    if (typeof space === "number") {
      return step("IPD", UNLISTED.density[bandUpTo(UNLISTED.luxUpTo, space)], "W/m²", { source });
    }
    const [en, density] = SPACES[space];
    const reason = { en: "NCC 2022 has 4.5; the 2019 code itself was not available to settle it" };
    return step("IPD", density, "W/m²", {
      note: { en },
      ...(FROM_2022.includes(space) && { source }),
      ...(space === "lounge" && { misprint: { printed: "IPD = 4", value: 4, reason } }),
    });
  },
});

export const roomAspect = formula({
  id: "AU.NCC_ROOM_ASPECT",
  summary: { en: "Room aspect ratio" },
  source: ROOM_SIZE,
  args: room,
  unit: "",
  example: [35, 24, 2.6],
  compute: ({ area, perimeter, height }, step) =>
    step("RAR = A/(H·C)", area / (height * perimeter)),
});

export const roomFactor = formula({
  id: "AU.NCC_ROOM_FACTOR",
  summary: { en: "Adjustment factor for a small room" },
  source: ROOM_SIZE,
  args: room,
  unit: "",
  example: [35, 24, 2.6],
  compute(sizes, step) {
    const RAR = roomAspect(sizes);
    return step("Fr = min(1, 0.5 + RAR/3)", Math.min(1, 0.5 + RAR / 3), "", { where: { RAR } });
  },
});

export const controlDevice = formula({
  id: "AU.NCC_CONTROL_DEVICE",
  summary: { en: "Adjustment factor of one lighting control device" },
  notes: {
    en: "Dimming and daylight factors do not apply to incandescent or halogen lamps. The night devices are those of Class 3, Class 9c and ward areas.",
  },
  source: NCC_2022.clause("Table J7D3b"),
  args: {
    device: oneOf("Control device", keysOf(CONTROL_DEVICES)),
    turndown: share("Illuminance turndown", "L", { above: 0 }).optional(),
  },
  unit: "",
  example: ["motion-small"],
  compute({ device, turndown }, step) {
    const listed = CONTROL_DEVICES[device];
    if (listed === null) {
      const level = needed(turndown, "turndown", "fixed dimming needs it");
      return step("F = max(0.5, 0.2 + 0.8·L)", Math.max(0.5, 0.2 + 0.8 * level));
    }
    if (device !== "daylight-window") return step("F", listed);
    const reason = { en: "The handbook's example takes the factor of lights beside roof lights" };
    return step("F", listed, "", { misprint: { printed: "F = 0.6", value: 0.6, reason } });
  },
});

export const controlFactor = formula({
  id: "AU.NCC_CONTROL_FACTOR",
  summary: { en: "Adjustment factor of several control devices, of which the two lowest count" },
  source: HANDBOOK.clause("Table J6.2b, note 1"),
  args: { factors: list(share("Factors of the devices", undefined, { above: 0 }).optional()) },
  unit: "",
  example: [[[0.6], [0.6], [0.85]]],
  compute({ factors }, step) {
    const [A, B = 1] = [...factors].sort((a, b) => a - b);
    return step("Fc = A·(B + (1 − B)/2)", A * (B + (1 - B) / 2), "", { where: { A, B } });
  },
});

export const colourFactor = formula({
  id: "AU.NCC_COLOUR_FACTOR",
  summary: { en: "Adjustment factor for the colour of light" },
  notes: { en: "A luminaire that tunes down to 3500 K counts as warm." },
  source: HANDBOOK.clause("14.6.7"),
  args: {
    cri: nonNegative("Colour rendering index", "CRI", undefined, { max: 100 }),
    cct: positive("Colour temperature", "CCT", "K"),
  },
  unit: "",
  example: [90, 3000],
  compute({ cri, cct }, step) {
    const rendering = step("Fcri", atLeast(cri, 90) ? 0.9 : 1);
    const cool = atLeast(cct, 4500) ? 1.1 : 1;
    return step("Fl = Fcri·Fcct", rendering * step("Fcct", atMost(cct, 3500) ? 0.8 : cool));
  },
});

function inApartment(watts: number, control: number, step: Step): number {
  step.note({ en: "In an apartment only the control factor applies" }, HANDBOOK.clause("J6.2(a)"));
  return step("P = P0/Fc", step("P0 = A·IPD", watts, "W") / control, "W");
}

export const lightingAllowance = formula({
  id: "AU.NCC_LIGHTING_ALLOWANCE",
  summary: { en: "Illumination power load allowance of a space" },
  source: HANDBOOK.clause("J6.2(b)"),
  args: {
    space,
    area: floorArea,
    perimeter: perimeter.optional(),
    height: room.height.optional(),
    control: share("Control factor", "Fc", { above: 0 }).default(1),
    colour: positive("Colour factor", "Fl", undefined, { max: 1.1 }).default(1),
  },
  unit: "W",
  example: ["laboratory", 35, 24, 2.6, 0.85],
  compute({ space, area, perimeter, height, control, colour }, step) {
    const IPD = ipdMax({ space });
    if (space === "dwelling" || space === "balcony") return inApartment(area * IPD, control, step);
    const both = "the room factor needs both the perimeter and the height";
    const Fr =
      perimeter || height
        ? roomFactor({
            area,
            perimeter: needed(perimeter, "perimeter", both),
            height: needed(height, "height", both),
          })
        : 1;
    const watts = (area * IPD) / (Fr * control * colour);
    const misprint =
      space === "laboratory" && control === 0.85
        ? {
            printed: "Fc = 0.95",
            value: (watts * control) / 0.95,
            reason: {
              en: "The handbook's laboratory has a programmable dimmer, 0.85, not a manual one",
            },
          }
        : undefined;
    return step("P = A·IPD/(Fr·Fc·Fl)", watts, "W", { where: { IPD, Fr }, misprint });
  },
});

export const lightingMultiLoad = formula({
  id: "AU.NCC_LIGHTING_MULTI_LOAD",
  summary: { en: "Design load of lighting systems that run one at a time" },
  notes: {
    en: "The loads are in W already: do not multiply by the area, as the handbook's text does.",
  },
  source: HANDBOOK.clause("J6.2(b)(iii)"),
  args: {
    highest: positive("Highest load", "H", "W"),
    predominant: nonNegative("Predominant load", "P", "W"),
    time: share("Share of time at the highest", "t"),
  },
  unit: "W",
  example: [1000, 400, 0.3],
  compute({ highest, predominant, time }, step) {
    if (predominant > highest)
      refuse({ en: `${predominant} W is more than the highest load, ${highest} W` }, "predominant");
    return step(
      "load = H·t/2 + P·(1 − t/2)",
      (highest * time) / 2 + predominant * (1 - time / 2),
      "W",
    );
  },
});
