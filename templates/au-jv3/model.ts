import { ZONE_USE } from "../../functions/australia/ncc/simulation/spaces";
import { buildingSheets } from "../building-sheets";

export const SIMULATED = { when: "[route=simulated]" };
export const TYPED = { when: "[route=typed]" };

/** Form and fabric only. U and g are Total System values, so a window has no frame of its own. */
export const model = buildingSheets({
  prefix: "model",
  tables: [
    "zones",
    "constructions",
    "layers",
    "glazings",
    "surfaces",
    "windows",
    "shades",
    "obstacles",
    "grounds",
  ],
  without: {
    zones: [
      "infiltration",
      "heating",
      "cooling",
      "senses",
      "heatingLimit",
      "coolingLimit",
      "coolingStarts",
      "minHumidity",
      "maxHumidity",
      "sensibleRatio",
      "exhaust",
      "furniture",
      "masslessAir",
      "occupied",
      "comfortLow",
      "comfortHigh",
    ],
    surfaces: [
      "temperature",
      "innerConvection",
      "innerRadiation",
      "outerConvection",
      "outerRadiation",
    ],
    windows: [
      "frameShare",
      "frameU",
      "frameAbsorptance",
      "addedResistance",
      "blind",
      "blindFactor",
      "blindResistance",
    ],
  },
  settings: ["terrain", "rotation"],
  added: { zones: ZONE_USE },
  ...SIMULATED,
});
