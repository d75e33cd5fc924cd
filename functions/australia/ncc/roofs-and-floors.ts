import {
  atLeast,
  bandUpTo,
  flag,
  formula,
  formatNumber,
  interpolate,
  interpolateGrid,
  limitsReached,
  refuse,
  type Step,
} from "../../formula";
import { floorArea, nonNegative, perimeter, positive, share, zone } from "./arguments";
import { NCC_2022, PRODUCT_RULE } from "./source";
import { ROOF_LIGHTS, ROOF_R, SOIL, SUBFLOOR } from "./tables/fabric";

export const roofRMin = formula({
  id: "AU.NCC_ROOF_R_MIN",
  summary: { en: "Least Total R-Value of a roof or ceiling" },
  source: NCC_2022.clause("J4D4(1)"),
  args: { zone },
  unit: "m²K/W",
  example: [6],
  compute: ({ zone }, step) =>
    step("Rmin", ROOF_R[zone - 1], "m²K/W", {
      note: { en: `For heat flowing ${zone < 7 ? "down" : "up"}` },
    }),
});

export const floorRMin = formula({
  id: "AU.NCC_FLOOR_R_MIN",
  summary: { en: "Least Total R-Value of a floor, with its soil or sub-floor space" },
  source: NCC_2022.clause("Table J4D7"),
  args: { zone, inSlab: flag({ label: { en: "In-slab heating or cooling" } }).default(false) },
  unit: "m²K/W",
  example: [8, true],
  compute({ zone, inSlab }, step) {
    const [plain, heated] = zone === 8 ? [3.5, 4.75] : [2, 3.25];
    const direction = ["up", "both ways", "both ways"][zone - 1] ?? "down";
    return step("Rmin", inSlab ? heated : plain, "m²K/W", {
      note: { en: `For heat flowing ${direction}` },
    });
  },
});

function areaOverPerimeter(area: number, length: number, step: Step): number {
  const ratio = step("ratio = A/C", area / length, "m");
  if (!atLeast(ratio, 1)) {
    refuse(
      { en: `area over perimeter is ${formatNumber(ratio)} m; the table starts at 1 m` },
      "perimeter",
    );
  }
  if (ratio > 7) step.note({ en: "The table ends at 7 m, whose value is taken" }, PRODUCT_RULE);
  return ratio;
}

export const soilR = formula({
  id: "AU.NCC_SOIL_R",
  summary: { en: "R-Value of the soil under a slab" },
  notes: { en: "Linear between the table's rows and columns." },
  source: NCC_2022.clause("Table S39C2b"),
  args: { area: floorArea, perimeter, thickness: positive("Wall thickness", "t", "mm") },
  unit: "m²K/W",
  example: [300, 80, 225],
  compute({ area, perimeter, thickness }, step) {
    const ratio = areaOverPerimeter(area, perimeter, step);
    if (thickness < 50 || thickness > 300) {
      step.note(
        { en: "The table covers walls of 50 to 300 mm; the nearest is taken" },
        PRODUCT_RULE,
      );
    }
    return step("R", interpolateGrid(SOIL, ratio, thickness), "m²K/W");
  },
});

export const subfloorR = formula({
  id: "AU.NCC_SUBFLOOR_R",
  summary: { en: "R-Value of an enclosed sub-floor space" },
  source: NCC_2022.clause("Table S39C2a"),
  args: { area: floorArea, perimeter },
  unit: "m²K/W",
  example: [300, 80],
  compute: ({ area, perimeter }, step) =>
    step("R", interpolate(SOIL.rows, SUBFLOOR, areaOverPerimeter(area, perimeter, step)), "m²K/W"),
});

export const rooflightShgcMax = formula({
  id: "AU.NCC_ROOFLIGHT_SHGC_MAX",
  summary: { en: "Greatest SHGC of a roof light" },
  notes: {
    en: "The shaft index is the shaft's length over the mean width of the ceiling opening.",
  },
  source: NCC_2022.clause("Table J4D5"),
  args: {
    shaftIndex: nonNegative("Shaft index"),
    share: share("Share of the floor area served", undefined, { max: 0.05 }),
  },
  unit: "",
  example: [1, 0.035],
  compute({ shaftIndex, share }, step) {
    const { shgc, shaftFrom, shareUpTo } = ROOF_LIGHTS;
    return step("SHGCmax", shgc[limitsReached(shaftFrom, shaftIndex)][bandUpTo(shareUpTo, share)]);
  },
});
