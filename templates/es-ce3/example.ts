import { economy } from "../es-ce3x/example";
import type { Filling, Row } from "../language";

const place: Filling = {
  municipality: "Granada",
  province: "Granada",
  region: "Andalucía",
  altitude: 740,
  solarZone: "IV",
  demandSource: "Valores inventados para el ejemplo",
};
const boiler = {
  name: "Caldera mixta",
  origin: "weighted",
  system: "mixed_standard",
  nominal: 0.88,
  coverage: 1,
  fuel: "oil",
};

/** An invented house of 1972, with invented radiation and coefficients. */
export const example: Filling = {
  ...place,
  buildingName: "Vivienda aislada de 1972 (ejemplo)",
  ...{ use: "house", year: 1972, area: 120, storeyHeight: 2.6, volume: 312, beforeCte: true },
  ...{ heatingDemand: 128, coolingDemand: 24 },
  heatingSystems: [boiler],
  acsSystems: [boiler],
  coolingSystems: [
    {
      name: "Equipo del salón",
      origin: "weighted",
      system: "split",
      installed: 2004,
      coverage: 0.4,
      fuel: "electricity",
    },
  ],
  ...{ season: "winter", latitude: 37.2, declination: -13, southRadiation: 120 },
  windows: [
    {
      name: "Salón",
      orientation: "s",
      glazed: 8,
      g: 0.82,
      device: "overhang",
      height: 2,
      depth: 0.6,
      gap: 0.2,
    },
    {
      name: "Dormitorios",
      orientation: "e",
      glazed: 6,
      g: 0.82,
      device: "setback",
      height: 1.25,
      width: 2,
      depth: 0.25,
    },
    { name: "Cocina", orientation: "n", glazed: 4, g: 0.82, device: "none" },
  ],
  obstacles: [{ height2: 9, distance2: 14, height3: 9, distance3: 14, facade: 6, elevation: 12 }],
  sunshine: [
    { direct: 88, diffuse: 22, reflected: 10 },
    { direct: 36, diffuse: 22, reflected: 10 },
    { direct: 0, diffuse: 22, reflected: 10 },
  ],
  elements: [
    { name: "Fachadas", kind: "wall", area: 150, u: 1.7, improved: 0.35 },
    { name: "Cubierta", kind: "roof", area: 66, u: 1.4, improved: 0.3 },
    { name: "Solera", kind: "floor", area: 66, u: 1 },
    { name: "Ventanas", kind: "window", area: 18, u: 5.2, improved: 1.8 },
  ],
  bridges: [
    { name: "Forjado", kind: "floor_slab", length: 32, improved: 0.1 },
    { name: "Peto", kind: "roof", length: 32 },
    { name: "Arranque", kind: "slab_old", length: 32 },
  ],
  ...{ glazedArea: 18, permeabilityAfter: 9, insulatedAfter: true },
  correlated: true,
  winter: [{ a: 0.75, b: -0.7, c: 0.75, d: -16, degreeDays: 1500, irradiation: 900 }],
  heatingStates: [
    { airChanges: 1.2, solarRatio: 0.055 },
    { airChanges: 0.8, solarRatio: 0.04 },
  ],
  summer: [
    {
      a: -0.1,
      b: 0.8,
      c: 0.1,
      d: -0.3,
      e: 0.7,
      f: 4,
      degreeDays: 120,
      solAirDays: 500,
      nightDays: 60,
      irradiation: 380,
    },
  ],
  coolingStates: [
    { airChanges: 1.2, nightAirChanges: 4, solarRatio: 0.055 },
    { airChanges: 0.8, nightAirChanges: 4, solarRatio: 0.04 },
  ],
  measures: [
    { name: "Envolvente", investment: 26000, life: 40, heatingDemand: 36, coolingDemand: 15 },
    { name: "Condensación y solar", investment: 7000, life: 20, upkeep: 80, acsSolar: 0.6 },
  ],
  measureSystems: [
    {},
    {
      heatingEfficiency: 1.02,
      heatingFuel: "gas",
      heatingPrice: 0.08,
      acsEfficiency: 1.02,
      acsFuel: "gas",
      acsPrice: 0.08,
    },
  ],
  ...economy,
  ...{ heatingPrice: 0.11, acsPrice: 0.11 },
};

const month = ([month, demand, a, b, c, d]: readonly number[]): Row => ({
  month,
  demand,
  a,
  b,
  c,
  d,
});

/** An invented office, whose plant goes through the monthly sheet. */
export const office: Filling = {
  ...place,
  buildingName: "Oficina de 400 m² (ejemplo)",
  ...{ use: "small_tertiary", year: 1995, area: 400, storeyHeight: 2.8, volume: 1120 },
  ...{ heatingDemand: 40, coolingDemand: 25, typedFlow: 60, intensity: "medium", dailyUse: 12 },
  lighting: [{ name: "Oficinas", power: 10, area: 400 }],
  ...{ emissionsReference: 24, primaryEnergyReference: 135 },
  heatingSystems: [{ name: "Caldera", origin: "monthly", coverage: 1, fuel: "gas" }],
  coolingSystems: [{ name: "Autónomo", origin: "monthly", coverage: 1, fuel: "electricity" }],
  acsSystems: [{ name: "Termo", origin: "known", known: 0.95, coverage: 1, fuel: "electricity" }],
  ...{
    heatingPlant: "condensing",
    heatingNominal: 0.9,
    coolingPlant: "dx_cooling",
    coolingNominal: 2.8,
  },
  heatingMonths: [
    [1, 5000, 0.1, 0.2, 0.4, 0.3],
    [2, 3500, 0.2, 0.3, 0.3, 0.2],
    [3, 1500, 0.6, 0.3, 0.1, 0],
    [11, 2000, 0.4, 0.3, 0.2, 0.1],
    [12, 4000, 0.1, 0.3, 0.4, 0.2],
  ].map(month),
  coolingMonths: [
    [6, 2000, 0.4, 0.4, 0.2, 0],
    [7, 4000, 0.1, 0.2, 0.4, 0.3],
    [8, 4000, 0.1, 0.2, 0.4, 0.3],
  ].map(month),
};
