import { count, keyword, quantity } from "../../formula";

export const postcode = count({ label: { en: "Postcode" }, min: 200, max: 9999 });
export const climateZone = count({ label: { en: "NatHERS climate zone" }, min: 1, max: 69 });
export const nccZone = count({ label: { en: "NCC climate zone" }, min: 1, max: 8 });
export const state = keyword({
  label: { en: "State or territory" },
  options: ["ACT", "NSW", "NT", "QLD", "SA", "TAS", "VIC", "WA"],
});
export const buildingClass = count({ label: { en: "Building class" }, min: 1, max: 2 });
export const year = count({ label: { en: "Year" }, min: 1788, max: 2100 });
export const hourStart = count({ label: { en: "Hour that starts at" }, max: 23 });
export const service = keyword({
  label: { en: "Heating or cooling" },
  options: { heat: { aliases: ["heating"] }, cool: { aliases: ["cooling"] } },
});

export const zoneType = keyword({
  label: { en: "Zone type" },
  options: {
    kitchen: { aliases: ["kitchen/living"] },
    living: {},
    day: { aliases: ["daytime"] },
    bedroom: {},
    night: { aliases: ["nighttime", "night time"] },
    "garage-conditioned": {},
    unconditioned: {},
    garage: {},
  },
});
export type ZoneType = ReturnType<typeof zoneType.read>;

export const floorArea = quantity({
  label: { en: "Floor area" },
  symbol: "A",
  unit: "m²",
  above: 0,
});
export const load = quantity({ label: { en: "Load" }, unit: "MJ/m²", min: 0 });
export const stars = quantity({ label: { en: "Stars" }, min: 0, max: 10 });
export const areaFactor = quantity({
  label: { en: "Area correction factor" },
  symbol: "F",
  above: 0,
  max: 2,
});
export const wohScore = quantity({ label: { en: "Whole of Home score" }, min: 0, max: 150 });

const degreeHours = (en: string, symbol: string, unit: string): typeof load =>
  quantity({ label: { en }, symbol, unit, min: 0 });
export const hdh = degreeHours("Heating degree hours", "HDH", "K·h");
export const cdh = degreeHours("Cooling degree hours", "CDH", "K·h");
export const dgh = degreeHours("Dehumidification gram hours", "DGH", "g·h/kg");
export const habitableArea = floorArea.describedAs({
  label: { en: "Area of the habitable rooms" },
});
export const dailyRange = quantity({
  label: { en: "Mean daily temperature range" },
  symbol: "Tr",
  unit: "K",
  above: 0,
  max: 40,
});

export const opening = keyword({
  label: { en: "Opening type" },
  options: [
    "fixed",
    "restricted",
    "double-hung",
    "sliding",
    "awning",
    "casement",
    "tilt-turn",
    "louvre",
  ],
});
export const windowU = quantity({ label: { en: "U-value" }, unit: "W/m²K", above: 0, max: 10 });
export const shgc = quantity({ label: { en: "SHGC" }, above: 0, max: 1 });
export const colour = keyword({ label: { en: "Colour" }, options: ["light", "medium", "dark"] });
export const shadeKind = keyword({
  label: { en: "Feature" },
  options: ["fence", "one-storey", "two-storey"],
});
export const distance = quantity({ label: { en: "Distance" }, symbol: "d", unit: "m", min: 0 });
export const bearing = quantity({
  label: { en: "Bearing from true north" },
  unit: "°",
  min: 0,
  max: 360,
});
export const latitude = quantity({
  label: { en: "Latitude, south negative" },
  unit: "°",
  min: -90,
  below: 0,
});

export const power = quantity({ label: { en: "Capacity" }, symbol: "P", unit: "kW", above: 0 });
export const panels = count({ label: { en: "Panels" }, symbol: "n", min: 1 });
export const tilt = quantity({ label: { en: "Tilt" }, unit: "°", min: 0, max: 90 });
export const supply = keyword({
  label: { en: "Phases, or swer" },
  options: ["1", "2", "3", "swer"],
});
export const pumpType = keyword({
  label: { en: "Pool pump speed" },
  options: ["single", "dual", "variable"],
});
export const collector = keyword({ label: { en: "Collector" }, options: ["flat", "tube"] });

export const occupants = quantity({ label: { en: "Occupants" }, symbol: "N", min: 1, max: 6 });
export const energy = quantity({ label: { en: "Energy a year" }, symbol: "E", unit: "MJ", min: 0 });
export const lightingDensity = quantity({
  label: { en: "Lighting power density" },
  symbol: "p",
  unit: "W/m²",
  above: 0,
  max: 100,
});
export const ductAge = quantity({
  label: { en: "Age of the ducts" },
  symbol: "t",
  unit: "years",
  min: 0,
  max: 200,
});
export const waterZone = count({ label: { en: "Water heater zone" }, min: 1, max: 5 });
export const waterDemand = quantity({
  label: { en: "Hot water demand" },
  symbol: "x",
  unit: "GJ",
  above: 0,
  max: 20,
});
export const waterLevel = quantity({
  label: { en: "Stars of a gas heater, or STCs" },
  above: 0,
  max: 60,
});
export const waterSystem = keyword({
  label: { en: "Water heater" },
  options: {
    SOF: { en: "solid fuel" },
    ESS: { en: "small electric storage" },
    ESL: { en: "large electric storage" },
    EIN: { en: "electric instantaneous" },
    GST: { en: "gas storage" },
    GIN: { en: "gas instantaneous" },
    STE: { en: "solar electric" },
    STG: { en: "solar gas" },
    SHP: { en: "heat pump" },
  },
});
export type WaterSystem = ReturnType<typeof waterSystem.read>;
export const waterTiming = keyword({
  label: { en: "Power to the water heater" },
  options: ["continuous", "daytime", "overnight"],
});
