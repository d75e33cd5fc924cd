import { REFERENCE_LAYERS } from "../../functions/brazil/inic/simulation/reference-building";
import { REFERENCE_ENVELOPE } from "../../functions/brazil/inic/tables/reference";
import type { Building, RowOf } from "../../functions/simulation";
import type { Filling, Row, Template } from "../language";
import { model } from "./simulation";

/** CB3E's office: one storey of 25 × 25 × 3 m, with the loads that its workbook publishes. */
const FACADES = [
  {
    name: "Norte",
    orientation: "n",
    azimuth: 0,
    glazed: 0.5,
    overhang: 30,
    reference: 16161.6,
    real: 14094,
  },
  {
    name: "Leste",
    orientation: "e",
    azimuth: 90,
    glazed: 0,
    overhang: 0,
    reference: 9984.8,
    real: 9984.8,
  },
  {
    name: "Sul",
    orientation: "s",
    azimuth: 180,
    glazed: 0,
    overhang: 0,
    reference: 10048.8,
    real: 10048.8,
  },
  {
    name: "Oeste",
    orientation: "w",
    azimuth: 270,
    glazed: 0.5,
    overhang: 30,
    reference: 14771.9,
    real: 13398,
  },
];
const [SIDE, HEIGHT, STRIP, CORE] = [25, 3, 92.25, 256];

function zonesOf(use: string, components: string): Row[] {
  const common = { use, height: HEIGHT, position: "ground_roof", components };
  return [
    ...FACADES.map(({ name, orientation, glazed, overhang }) => ({
      ...common,
      name,
      area: STRIP,
      orientation,
      glazed,
      overhang,
      fins: 0,
      obstruction: 0,
    })),
    { ...common, name: "Interna", area: CORE, orientation: "core" },
  ];
}

export const office: Filling = {
  projectName: "Escritório do exemplo do CB3E",
  ...{ state: "SC", city: "Florianópolis", envelopeArea: 925, volume: 1875, glazedArea: 75 },
  uses: [{ use: "office", area: 625 }],
  zones: zonesOf("office", "Usual"),
  components: [{ name: "Usual", ...REFERENCE_ENVELOPE }],
  typedLoads: [
    ...FACADES.map(({ name, reference, real }) => ({ name, reference, real })),
    { name: "Interna", reference: 28397.3, real: 28397.3 },
  ],
  fanPower: 225,
  coolers: [{ name: "Splits", units: 8, capacity: 10.5, rating: "cop", value: 2.6 }],
  spaces: [{ activity: "escritorio", use: "office", area: 625 }],
  circuits: [
    { name: "Iluminação geral", use: "office", power: 8812.5, control: "none", meets: true },
  ],
  ...{ waterRated: true, toiletFlow: 6, basinFlow: 6 },
  waterUses: [{ use: "office", area: 625 }],
  weatherPlace: "Florianópolis",
};

const IRRADIATION = [5.4, 5.3, 4.9, 4.4, 3.9, 3.4, 3.5, 4, 3.9, 4.5, 5.2, 5.5];

/** An invented inn on the same plan, which uses every system. */
const inn: Filling = {
  ...office,
  projectName: "Pousada fictícia",
  uses: [{ use: "hotel", area: 625, density: 8 }],
  zones: zonesOf("hotel", "Isolado"),
  components: [
    {
      ...{
        name: "Isolado",
        solarFactor: 0.35,
        glassU: 5.6,
        wallU: 1.8,
        wallCapacity: 160,
        wallAbsorptance: 0.3,
      },
      ...{ roofU: 0.8, roofCapacity: 230, roofAbsorptance: 0.3 },
    },
  ],
  typedLoads: [],
  coolers: [
    { name: "Quartos", units: 16, capacity: 3.5, rating: "idrs", value: 7.2 },
    { name: "Salão", units: 1, capacity: 28, rating: "splv", value: 5.6 },
  ],
  coolingClaim: true,
  coolerChecks: [
    { system: "split", heating: "reverse", rated: 7.2 },
    { system: "vrf_air", heating: "none", rated: 5.8, controls: true },
  ],
  coolingPipes: [
    {
      equipment: "Quartos",
      service: "split",
      temperature: 8,
      diameter: 12,
      conductivity: 0.036,
      thickness: 13,
    },
    {
      equipment: "Salão",
      service: "chilled",
      temperature: 8,
      diameter: 22,
      conductivity: 0.036,
      thickness: 19,
    },
  ],
  lightingMethod: "activity",
  spaces: [
    { activity: "quartos-de-hotel", use: "hotel", area: 369 },
    { activity: "hall/hotel", use: "hotel", area: 256, decorative: 300 },
  ],
  circuits: [
    { name: "Quartos", use: "hotel", power: 2600, control: "occupancy", meets: true },
    { name: "Salão", use: "hotel", power: 2300, control: "none", meets: true },
  ],
  ...{
    hotWater: "rated",
    storage: true,
    storeTemperature: 55,
    recirculationHours: 8,
    recirculationControl: true,
  },
  demands: [{ kind: "hotel_1_3", carrier: "fuel", units: 32 }],
  heaters: [{ heater: "gas_storage", carrier: "fuel", power: 40 }],
  waterPipes: [
    { role: "distribution", diameter: 28, insulation: 13, conductivity: 0.04, length: 80 },
    { role: "recirculation", diameter: 22, insulation: 13, conductivity: 0.04, length: 60 },
  ],
  tanks: [{ litres: 800, units: 3, standby: 4.5 }],
  ...{
    solar: true,
    creditCarrier: "fuel",
    collectorArea: 30,
    collectorGain: 0.72,
    collectorLoss: 6,
    solarStore: 2400,
  },
  solarMonths: IRRADIATION.map((irradiation) => ({ irradiation })),
  waterUses: [{ use: "hotel", area: 625, smallHotel: true }],
  generation: 30000,
};

const slabs = (zone: string, area: number): RowOf<"surfaces">[] => [
  { name: `Cobertura ${zone}`, zone, construction: "Cobertura", tilt: 0, area, level: HEIGHT },
  {
    name: `Piso ${zone}`,
    zone,
    construction: "Piso",
    outside: "ground",
    neighbour: "Solo",
    tilt: 180,
    area,
  },
];

const GLAZED = FACADES.filter(({ glazed }) => glazed > 0);
const PARTS = [
  ["Parede", "wall", 0.5],
  ["Cobertura", "roof", 0.8],
  ["Piso", "floor", 0.5],
] as const;
const AREAS = [...FACADES.map(({ name }) => [name, STRIP] as const), ["Interna", CORE] as const];

export const officeModel: Building = {
  zones: AREAS.map(([name, floorArea]) => ({
    name,
    floorArea,
    volume: floorArea * HEIGHT,
    infiltration: 0.5,
  })),
  constructions: PARTS.map(([name, , outerAbsorptance]) => ({ name, outerAbsorptance })),
  layers: PARTS.flatMap(([construction, part]) =>
    REFERENCE_LAYERS[part].map((layer) => ({ ...layer, construction })),
  ),
  glazings: [{ name: "Vidro simples", u: 5.7, g: 0.82 }],
  surfaces: [
    ...FACADES.flatMap(({ name, azimuth }): RowOf<"surfaces">[] => {
      const wall = { zone: name, construction: "Parede", tilt: 90, height: HEIGHT };
      return [
        { ...wall, name: `Fachada ${name}`, azimuth, width: SIDE },
        {
          ...wall,
          name: `Divisória ${name}`,
          outside: "zone",
          neighbour: "Interna",
          width: Math.sqrt(CORE),
        },
      ];
    }),
    ...AREAS.flatMap(([name, area]) => slabs(name, area)),
  ],
  windows: GLAZED.map(({ name }) => ({
    ...{ name: `Janela ${name}`, surface: `Fachada ${name}`, glazing: "Vidro simples" },
    ...{ width: SIDE, height: HEIGHT / 2, left: 0, sill: 1 },
  })),
  // 30° from the sill.
  shades: GLAZED.map(({ name }) => ({ on: `Janela ${name}`, kind: "overhang", depth: 0.87 })),
  grounds: [{ name: "Solo", perimeter: 4 * SIDE }],
  openings: GLAZED.map(({ name }) => ({ on: `Janela ${name}`, openShare: 0.45 })),
};

export const OFFICE_OPERATION = {
  startHour: 8,
  sensibleHeat: 75,
  latentHeat: 55,
  freshAir: 7.5,
  sensibleRatio: 0.8,
};

const modelFilling = model.fillingOf(officeModel);

const simulated: Filling = {
  ...{ ...office, ...modelFilling, ...OFFICE_OPERATION, route: "simulated", typedLoads: [] },
  modelZones: (modelFilling.modelZones as Row[]).map((zone) => ({ ...zone, use: "office" })),
};

export const examples: Template["examples"] = {
  inn: {
    title: {
      en: "An inn with every system (needs the network)",
      es: "Una posada con todos los sistemas (necesita la red)",
      pt: "Pousada com todos os sistemas (precisa da rede)",
    },
    filling: inn,
  },
  simulated: {
    title: {
      en: "The office, by simulation",
      es: "La oficina, por simulación",
      pt: "O escritório, por simulação",
    },
    filling: simulated,
  },
};
