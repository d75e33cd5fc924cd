import type { Building, RowOf } from "../../functions/simulation";
import type { Example, Filling } from "../language";
import { model } from "./model";

const HEIGHT = 2.55;
const SIDES = { N: 0, E: 90, S: 180, W: 270 };
type Side = keyof typeof SIDES;

interface Room {
  readonly name: string;
  readonly kind: string;
  readonly area: number;
  /** The length of each external wall, and the width and height of its window in mm. */
  readonly walls: readonly (readonly [
    side: Side,
    length: number,
    width?: number,
    height?: number,
  ])[];
  /** The length of its wall to the hall. */
  readonly toHall?: number;
}

/** 14 × 9 m, on a slab. The living room and main bedroom face north, and a hall runs behind them. */
const ROOMS: readonly Room[] = [
  {
    name: "Living",
    kind: "main-kitchen",
    area: 45,
    walls: [
      ["N", 10, 5400, 2100],
      ["W", 4.5, 900, 1200],
    ],
    toHall: 10,
  },
  {
    name: "Bedroom 1",
    kind: "bedroom",
    area: 18,
    walls: [
      ["N", 4, 1800, 1500],
      ["E", 4.5],
    ],
    toHall: 4,
  },
  {
    name: "Hall",
    kind: "hallway",
    area: 14,
    walls: [
      ["E", 1],
      ["W", 1],
    ],
  },
  {
    name: "Bedroom 2",
    kind: "bedroom",
    area: 17.5,
    walls: [
      ["S", 5, 1500, 1200],
      ["E", 3.5],
    ],
    toHall: 5,
  },
  { name: "Bathroom", kind: "bathroom", area: 14, walls: [["S", 4, 900, 900]], toHall: 4 },
  {
    name: "Bedroom 3",
    kind: "bedroom",
    area: 17.5,
    walls: [
      ["S", 5, 1500, 1200],
      ["W", 3.5],
    ],
    toHall: 5,
  },
];

function surfacesOf({ name: zone, area, walls, toHall }: Room): RowOf<"surfaces">[] {
  const upright = { zone, tilt: 90, height: HEIGHT };
  const partition = {
    ...upright,
    name: `${zone} to hall`,
    construction: "Stud wall",
    outside: "zone",
    neighbour: "Hall",
    width: toHall,
  } as const;
  return [
    ...walls.map(([side, width]) => ({
      ...upright,
      name: `${zone} ${side}`,
      construction: "Brick veneer",
      azimuth: SIDES[side],
      width,
    })),
    { name: `${zone} roof`, zone, construction: "Metal roof", tilt: 0, area, level: HEIGHT },
    {
      name: `${zone} floor`,
      zone,
      construction: "Slab",
      outside: "ground",
      neighbour: "Ground",
      tilt: 180,
      area,
    },
    ...(toHall ? [partition] : []),
  ];
}

const plasterboard = {
  material: "plasterboard",
  thickness: 0.01,
  conductivity: 0.17,
  density: 880,
  specificHeat: 1050,
};
const of = (
  construction: string,
  ...layers: Omit<RowOf<"layers">, "construction">[]
): RowOf<"layers">[] => layers.map((layer) => ({ construction, ...layer }));

const building: Building = {
  zones: ROOMS.map(({ name, area }) => ({ name, volume: Math.round(area * HEIGHT) })),
  constructions: ["Brick veneer", "Metal roof", "Slab", "Stud wall"].map((name) => ({
    name,
    outerAbsorptance: 0.5,
  })),
  layers: [
    ...of(
      "Brick veneer",
      { material: "brick", thickness: 0.11, conductivity: 0.78, density: 1950, specificHeat: 840 },
      { material: "cavity", resistance: 0.17 },
      { material: "batts", resistance: 2 },
      plasterboard,
    ),
    ...of(
      "Metal roof",
      { material: "roof space", resistance: 0.2 },
      { material: "batts", resistance: 3.5 },
      plasterboard,
    ),
    ...of(
      "Slab",
      { material: "waffle pods", resistance: 0.56 },
      {
        material: "concrete",
        thickness: 0.1,
        conductivity: 1.44,
        density: 2400,
        specificHeat: 880,
      },
    ),
    ...of("Stud wall", plasterboard, { material: "cavity", resistance: 0.17 }, plasterboard),
  ],
  surfaces: ROOMS.flatMap(surfacesOf),
  shades: ["Living N", "Bedroom 1 N"].map((on) => ({ on, kind: "overhang", depth: 0.6 })),
  grounds: [{ name: "Ground", perimeter: 46 }],
};

const windows = ROOMS.flatMap(({ name: room, walls }) =>
  walls.flatMap(([orientation, , width, height]) =>
    width
      ? [
          {
            room,
            type: "PVC-DG",
            height,
            width,
            opening: width > 3000 ? "sliding" : "awning",
            orientation,
            surface: `${room} ${orientation}`,
            head: 2100,
          },
        ]
      : [],
  ),
).map((window, index) => ({ ...window, number: `W${index + 1}` }));

const home: Filling = {
  project: "Three-bedroom house (example)",
  address: "Brunswick",
  state: "VIC",
  buildingClass: "house",
  postcode: 3056,
  chosenZone: 21,
  nccZone: 6,
  exposure: "suburban",
  rooms: ROOMS.map(({ name, kind, area }) => ({
    name,
    kind,
    area,
    ventilated: kind === "bathroom" || undefined,
  })),
  windowTypes: [{ id: "PVC-DG", description: "uPVC, double glazed, clear", uValue: 3, shgc: 0.48 }],
  penetrations: [
    { room: "Living", kind: "rangehood", quantity: 1 },
    { room: "Bathroom", kind: "exhaust-fan", quantity: 1 },
  ],
  neighbours: [
    { name: "East", kind: "two-storey", distance: 24, bearing: 90 },
    { name: "South", kind: "one-storey", distance: 4, bearing: 180 },
  ],
  habitableArea: 98,
  dailyRange: 8.3,
  gasSupply: "none",
  systems: [
    { service: "heat", appliance: "room-heat-pump", share: 0.6, stars: 2.5 },
    { service: "cool", appliance: "room-heat-pump", share: 0.6, stars: 3.5 },
  ],
  waterHeater: "SHP",
  waterLevel: 30,
  cooktop: "induction",
};

export const example: Filling = {
  ...home,
  route: "simulated",
  windows,
  airChanges: 10,
  ...model.fillingOf(building),
};

const typed: Filling = {
  ...home,
  route: "typed",
  typedHeating: 44,
  typedCooling: 18,
  windows: windows.map((window) => ({ ...window, surface: undefined, head: undefined })),
  wallTypes: [{ id: "EW1", construction: "Brick veneer", insulation: 2.5 }],
  walls: ROOMS.flatMap(({ name: room, walls }) =>
    walls.map(([orientation, length]) => ({
      room,
      type: "EW1",
      height: 2550,
      width: 1000 * length,
      orientation,
      eave: orientation === "N" ? 600 : 0,
    })),
  ),
  floors: ROOMS.map(({ name: room, area }) => ({
    room,
    construction: "Waffle pod slab",
    insulation: 0,
    area,
    below: "ground",
  })),
  ceilings: ROOMS.map(({ name: room }) => ({ room, construction: "Plasterboard", insulation: 5 })),
  roofs: [{ id: "R1", construction: "Metal sheet", insulation: 1.3, colour: "light" }],
};

export const examples: Readonly<Record<string, Example>> = {
  typed: { title: "The house, with loads typed from an accredited tool", filling: typed },
  apartments: {
    title: "A block of three apartments, with typed loads",
    filling: {
      ...home,
      project: "Unit 1 of three (example)",
      buildingClass: "apartment",
      route: "typed",
      typedHeating: 44,
      typedCooling: 18,
      windows: typed.windows,
      units: [
        { name: "Unit 1", heating: 44, cooling: 18, score: 62 },
        { name: "Unit 2", heating: 30, cooling: 16, score: 68 },
        { name: "Unit 3", heating: 50, cooling: 21, score: 55 },
      ],
    },
  },
};
