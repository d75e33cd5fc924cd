import type { Example, Filling, Row } from "../language";
import { HOUSE } from "./example-house";
import { model } from "./model";

const common: Filling = {
  project: "Casa de exemplo, de dois dormitórios",
  ...{ city: "Florianópolis", state: "SC", dwellingType: "house", bedrooms: 2 },
  ...{ coolingIndex: "idrs", coolingValue: 5.5 },
  refrigerantPipes: [
    { name: "Sucção dos splits", diameter: 12.7, conductivity: 0.038, thickness: 13 },
  ],
  storage: true,
  heaters: [{ name: "Apoio elétrico", kind: "boiler", carrier: "electricity", power: 2.5 }],
  ...{ tankLitres: 200, tankStandby: 1.6 },
  pipes: [{ name: "Ao banheiro", diameter: 22, insulation: 13, conductivity: 0.038, length: 8 }],
  ...{ hasSolar: true, collectorArea: 2.5, collectorGain: 0.72, collectorLoss: 6.5 },
  solar: [5.3, 5.3, 5, 4.6, 4.2, 3.6, 3.8, 4.3, 4.1, 4.6, 5.3, 5.4].map((irradiation) => ({
    irradiation,
  })),
  generation: 900,
  ...{ flushVolume: 4.8, basinFlow: 6, showerFlow: 9 },
};

const fabric = model.fillingOf(HOUSE.building);
const withColumn = (table: string, column: string, values: readonly Row[string][]): Row[] =>
  (fabric[table] as Row[]).map((row, index) => ({ ...row, [column]: values[index] }));

export const example: Filling = {
  ...common,
  ...fabric,
  route: "simulation",
  modelZones: withColumn("modelZones", "use", HOUSE.uses),
  modelWindows: withColumn("modelWindows", "openShare", HOUSE.openShares),
  doors: HOUSE.doors.map((door) => ({ ...door })),
  weatherPlace: "Florianópolis",
};

const rooms = [
  { name: "Sala", use: "living", area: 29.25 },
  { name: "Quarto 1", use: "bedroom", area: 9.45 },
  { name: "Quarto 2", use: "bedroom", area: 8.75 },
];

const DECLARED = {
  ...{
    roofAbsorptance: [0.4],
    wallAbsorptance: [0.3],
    sideShading: [0],
    overhang: [0, 25],
    obstruction: [0],
  },
  ...{
    otherRoomArea: [4.55],
    glazedArea: [1.44, 3.96],
    roofCapacity: [239],
    wallCapacity: [330],
    floorCapacity: [220],
  },
  ...{
    northOffset: [0],
    outerWallLength: [0, 6.5],
    livingWallLength: [0, 2.7],
    bedroomWallLength: [0, 5.2],
  },
  ...{
    otherWallLength: [1.3, 3.5],
    openingArea: [1.3, 3.56],
    solarFactor: [0.87],
    ceilingHeight: [2.7],
  },
  ...{ roofU: [0.63], wallU: [2.48], floorU: [4.1], glazingU: [5.7] },
};

const COLUMNS = ["phft", "highest", "lowest", "cooling", "heating"].flatMap((name) => [
  name,
  `${name}Ref`,
]);
const pasted = [
  [0.8, 0.62, 29.5, 33.4, 16.4, 14.9, 820, 1750, 15, 45],
  [0.9, 0.76, 27.9, 30.6, 15.6, 13.4, 150, 380, 25, 80],
  [0.88, 0.74, 28.1, 30.9, 15.1, 13, 160, 390, 40, 95],
].map((row) => Object.fromEntries(COLUMNS.map((column, index) => [column, row[index]])));

export const examples: Readonly<Record<string, Example>> = {
  prescriptive: {
    title: { en: "Prescriptive method", es: "Método prescriptivo", pt: "Método prescritivo" },
    filling: {
      ...{ ...common, route: "prescriptive", rooms },
      walls: [{ name: "Tijolo maciço", u: 2.48, absorptance: 0.3, capacity: 330 }],
      roofs: [{ name: "Telha, lã e laje", u: 0.63, absorptance: 0.4 }],
      openings: [
        { open: 3.56, glazed: 3.96 },
        { open: 1.51, glazed: 1.68 },
        { open: 1.3, glazed: 1.44 },
      ],
    },
  },
  simplified: {
    title: {
      en: "Simplified method, with made-up results",
      es: "Método simplificado, con resultados ficticios",
      pt: "Método simplificado, com resultados fictícios",
    },
    filling: {
      ...{ ...common, route: "simplified", rooms, pasted },
      ...Object.fromEntries(
        Object.entries(DECLARED).flatMap(([name, [least, most = least]]) => [
          [`${name}Min`, least],
          [`${name}Max`, most],
        ]),
      ),
    },
  },
};
