import type { Building, RowOf } from "../../functions/simulation";
import { layersOf } from "../building/materials";
import type { Filling, Template } from "../language";
import { model } from "./simulation";

const zone = "Escritório";
const wall = (name: string, azimuth: number, width: number): RowOf<"surfaces"> => ({
  ...{ name, zone, construction: "Parede", tilt: 90, azimuth, width, height: 3 },
});

/** An invented office of one storey, 20 m by 10 m. */
const office: Building = {
  zones: [{ name: zone, volume: 600, infiltration: 0.3 }],
  constructions: [
    { name: "Parede", outerAbsorptance: 0.4 },
    { name: "Cobertura" },
    { name: "Laje" },
  ],
  layers: [
    ...layersOf(
      "Parede",
      [
        ["render", 0.02],
        ["insulation", 0.06],
        ["brick", 0.2],
      ],
      "pt",
    ),
    ...layersOf(
      "Cobertura",
      [
        ["insulation", 0.1],
        ["concrete", 0.2],
      ],
      "pt",
    ),
    ...layersOf("Laje", [["concrete", 0.15]], "pt"),
  ],
  glazings: [{ name: "Vidro duplo", u: 1.8, g: 0.6 }],
  surfaces: [
    ...[wall("Norte", 0, 20), wall("Este", 90, 10), wall("Sul", 180, 20), wall("Oeste", 270, 10)],
    { name: "Cobertura", zone, construction: "Cobertura", tilt: 0, area: 200 },
    {
      name: "Piso",
      zone,
      construction: "Laje",
      outside: "ground",
      neighbour: "Terreno",
      tilt: 180,
      area: 200,
    },
  ],
  windows: [
    {
      name: "Vão sul",
      surface: "Sul",
      glazing: "Vidro duplo",
      width: 16,
      height: 1.5,
      left: 2,
      sill: 1,
    },
    {
      name: "Vão norte",
      surface: "Norte",
      glazing: "Vidro duplo",
      width: 8,
      height: 1.2,
      left: 6,
      sill: 1,
    },
  ],
  shades: [{ on: "Sul", kind: "overhang", depth: 1 }],
  grounds: [{ name: "Terreno", perimeter: 60 }],
  gains: [{ name: "Pessoas, luz e equipamentos", zone, sensible: 4000, schedule: "Expediente" }],
  ventilation: [{ zone, flow: 500, schedule: "Expediente", recovery: 0.6 }],
  schedules: [{ name: "Expediente", days: "weekdays", fromHour: 9, toHour: 18, value: 1 }],
};

const heatPump = {
  ...{ name: "Bomba de calor", carrier: "electricity", share: 1 },
  ...{ referenceEfficiency: 3, referenceCarrier: "electricity" },
};

/** Termo has no normals for Portugal, so Spain's zone B3 stands in. */
export const example: Filling = {
  ...model.fillingOf(office),
  project: "Escritório térreo (exemplo, no clima espanhol B3)",
  ...{
    floorArea: 200,
    route: "simulated",
    litres: 0,
    keepsVentilation: true,
    weatherPlace: "CTE B3",
  },
  systems: [
    { ...heatPump, use: "heating", efficiency: 3.8 },
    { ...heatPump, use: "cooling", efficiency: 3.3 },
  ],
  uses: [
    { use: "lighting", carrier: "electricity", proposed: 2800, reference: 3700 },
    { use: "hvac", carrier: "electricity", proposed: 600, reference: 650 },
    { use: "other", carrier: "electricity", proposed: 4200 },
  ],
  renewables: [{ name: "Fotovoltaico", carrier: "electricity", yield: 1500 }],
};

const AREA = 80.1;
const boiler = {
  name: "Caldeira",
  carrier: "gas",
  share: 1,
  referenceEfficiency: 0.89,
  referenceCarrier: "gas",
};
const BILLED = [
  114.77, 94.23, 110.19, 117.94, 139.32, 127.55, 120.45, 104.58, 113.37, 113.28, 118.55, 125.77,
];
const MODELLED = [
  121.07, 108.99, 119.96, 117.69, 119.96, 116.58, 121.88, 93.67, 119.28, 123.23, 118.74, 123.77,
];
const perYear = (perArea: number): number => Number((perArea * AREA).toFixed(2));

/** Rodrigues (2020): the five-zone model at 18-25 °C of Tabela 7.1, and Figura F.2. */
const thesis: Filling = {
  project: "Apartamento T2 (exemplo de Rodrigues, 2020)",
  ...{
    floorArea: AREA,
    route: "typed",
    program: "EnergyPlus, multizona, 18-25 °C",
    bridgeAllowance: 0,
  },
  ...{ typedHeating: perYear(9.6), typedHeatingRef: perYear(0.43) },
  ...{ typedCooling: perYear(30.7), typedCoolingRef: perYear(48.96) },
  litres: 3 * 35 * 365,
  systems: [
    { ...boiler, use: "heating", efficiency: 0.87 },
    { ...heatPump, name: "Por defeito", use: "cooling", efficiency: 3 },
    { ...boiler, use: "dhw", efficiency: 0.78 },
  ],
  electricBillsWanted: true,
  electricBills: BILLED.map((billed, month) => ({ billed, simulated: MODELLED[month] })),
};

export const examples: Template["examples"] = {
  typed: {
    title: {
      en: "Typed needs, with electricity bills",
      es: "Demandas introducidas, con facturas de electricidad",
      pt: "Necessidades introduzidas, com faturas de eletricidade",
    },
    filling: thesis,
  },
};
