import type { Filling } from "../language";

const timber = {
  frameShare: 0.3,
  absorptance: 0.75,
  origin: "estimated",
  glass: "double",
  frame: "wood",
  tightness: "tight",
};
const boiler = {
  name: "Caldera mixta",
  kind: "boiler",
  power: 24,
  origin: "estimated",
  nominal: 0.9,
  casing: "good",
  coverage: 1,
  fuel: "gas",
};

const insulation = { name: "Aislar las fachadas", investment: 9500, life: 40 };
const heatPump = {
  name: "Bomba de calor y fotovoltaica",
  investment: 12000,
  life: 20,
  upkeep: 60,
  generated: 1500,
};
const electric = {
  ...{ heatingEfficiency: 3.2, heatingFuel: "electricity", heatingPrice: 0.2 },
  ...{ acsEfficiency: 2.8, acsFuel: "electricity", acsPrice: 0.2 },
};

/** Invented prices and rates. */
export const economy: Filling = {
  ...{ heatingPrice: 0.08, coolingPrice: 0.2, acsPrice: 0.08, electricityPrice: 0.2 },
  ...{ discountRate: 0.03, priceRise: 0.02 },
};

/** An invented end-of-terrace house of two storeys, 8 m by 8 m, whose south windows were renewed. */
export const example: Filling = {
  buildingName: "Vivienda adosada de dos plantas (ejemplo)",
  municipality: "Toledo",
  province: "Toledo",
  region: "Castilla-La Mancha",
  use: "house",
  year: 1994,
  altitude: 530,
  nbeZone: "x",
  area: 116,
  storeyHeight: 2.6,
  storeys: 2,
  partitionMass: 500,
  opaque: [
    { name: "Fachada sur", element: "wall", orientation: "s", area: 41.6, origin: "estimated" },
    { name: "Fachada oeste", element: "wall", orientation: "w", area: 41.6, origin: "estimated" },
    { name: "Fachada norte", element: "wall", orientation: "n", area: 41.6, origin: "default" },
    { name: "Medianería", element: "party_heavy", area: 41.6, origin: "default" },
    { name: "Cubierta", element: "roof_flat", area: 64, origin: "known", u: 0.42, mass: 380 },
    { name: "Solera", element: "slab", area: 48, origin: "estimated" },
    { name: "Suelo sobre garaje", element: "garage", area: 16, origin: "estimated" },
  ],
  estimates: [
    { construction: "wall_cavity", insulation: 0.8 },
    { construction: "wall_cavity", insulation: 0.8 },
    {},
    {},
    {},
    { insulation: 0, perimeter: 16 },
    { outerArea: 34, insulated: "none", ventilation: "slight" },
  ],
  windows: [
    {
      name: "Salón",
      host: "Fachada sur",
      area: 5.04,
      frameShare: 0.25,
      absorptance: 0.3,
      origin: "known",
      glassU: 1.6,
      frameU: 1.8,
      g: 0.58,
      permeability: 9,
    },
    {
      name: "Dormitorios sur",
      host: "Fachada sur",
      area: 3.6,
      frameShare: 0.25,
      absorptance: 0.3,
      origin: "known",
      glassU: 1.6,
      frameU: 1.8,
      g: 0.58,
      permeability: 9,
    },
    { name: "Escalera", host: "Fachada oeste", area: 1.2, ...timber },
    { name: "Cocina y baños", host: "Fachada norte", area: 4.2, ...timber },
  ],
  shades: [
    { height: 2.1, overhang: 1.2, gap: 0.3 },
    { height: 1.2, width: 1.5, setback: 0.2 },
    { louvres: "horizontal", angle: 30 },
  ],
  bridges: [
    { name: "Pilares", kind: "pillar", origin: "default", elementArea: 124.8 },
    {
      name: "Frente de forjado",
      kind: "floor_slab",
      origin: "estimated",
      facade: "cavity",
      elementArea: 124.8,
    },
    { name: "Huecos", kind: "window", origin: "default", measured: 40.8 },
    { name: "Peto", kind: "roof", origin: "known", knownPsi: 0.65, measured: 24 },
    { name: "Arranque", kind: "slab", origin: "default", measured: 16 },
  ],
  heatingDemand: 96.4,
  coolingDemand: 24.8,
  demandSource: "Valores inventados para el ejemplo",
  bedrooms: 3,
  acsSystems: [boiler],
  heatingSystems: [boiler],
  coolingSystems: [
    {
      name: "Equipo del salón",
      kind: "heat_pump",
      power: 3.5,
      origin: "known",
      known: 3.1,
      coverage: 0.35,
      fuel: "electricity",
    },
  ],
  measures: [{ ...insulation, heatingDemand: 62, coolingDemand: 21 }, heatPump],
  measureSystems: [{}, electric],
  ...economy,
};

export const simulatedExample: Filling = {
  ...example,
  ...{ demandOrigin: "simulated", heatingDemand: null, coolingDemand: null, demandSource: null },
  airChanges: 0.63,
  measures: [insulation, heatPump],
  measureEnvelope: [{ wallU: 0.3 }],
};
