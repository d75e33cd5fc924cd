import { BUILDING_FORMAT, type Building, type RowOf } from "../building/building";

// The thermal fabric cases of ANSI/ASHRAE Standard 140-2020, section 5.2, as ordinary buildings.

type Mass = "light" | "heavy";

function layers(
  construction: string,
  rows: [string, number, number, number?, number?][],
): RowOf<"layers">[] {
  return rows.map(([material, thickness, conductivity, density, specificHeat]) => ({
    ...{ construction, material, thickness, conductivity },
    ...(density && { density, specificHeat }),
  }));
}

const LAYERS = [
  ...layers("light wall", [
    ["wood siding", 0.009, 0.14, 530, 900],
    ["fibreglass", 0.066, 0.04, 12, 840],
    ["plasterboard", 0.012, 0.16, 950, 840],
  ]),
  ...layers("light floor", [
    ["insulation", 1.003, 0.04],
    ["timber", 0.025, 0.14, 650, 1200],
  ]),
  ...layers("heavy wall", [
    ["wood siding", 0.009, 0.14, 530, 900],
    ["foam", 0.0615, 0.04, 10, 1400],
    ["concrete block", 0.1, 0.51, 1400, 1000],
  ]),
  ...layers("heavy floor", [
    ["insulation", 1.007, 0.04],
    ["concrete slab", 0.08, 1.13, 1400, 1000],
  ]),
  ...layers("roof", [
    ["deck", 0.019, 0.14, 530, 900],
    ["fibreglass", 0.1118, 0.04, 12, 840],
    ["plasterboard", 0.01, 0.16, 950, 840],
  ]),
  ...layers("common wall", [["concrete", 0.2, 0.51, 1400, 1000]]),
];

const HEIGHT = 2.7;
const PANE = {
  glazing: "double",
  thickness: 0.003048,
  transmittance: 0.834,
  outerReflectance: 0.075,
};

/** A box 8 m from east to west. `prefix` sets its surfaces' names apart. */
function box(zone: string, mass: Mass, depth: number, prefix = ""): RowOf<"surfaces">[] {
  const wall = (name: string, azimuth: number, width: number): RowOf<"surfaces"> => ({
    ...{
      name: prefix + name,
      zone,
      construction: `${mass} wall`,
      tilt: 90,
      azimuth,
      width,
      height: HEIGHT,
    },
  });
  const slab = { zone, width: 8, height: depth };
  return [
    ...[
      wall("north", 0, 8),
      wall("east", 90, depth),
      wall("south", 180, 8),
      wall("west", 270, depth),
    ],
    { name: `${prefix}roof`, ...slab, construction: "roof", tilt: 0, level: HEIGHT },
    {
      name: `${prefix}floor`,
      ...slab,
      construction: `${mass} floor`,
      tilt: 180,
      outside: "sheltered",
    },
  ];
}

function windowIn(surface: string, name: string, left: number, sill = 0.2): RowOf<"windows"> {
  return { name, surface, glazing: "double", width: 3, height: 2, left, sill };
}

const ROOM = { name: "room", volume: 129.6, infiltration: 0.5 };

function base(mass: Mass): Building {
  return {
    zones: [{ ...ROOM, heating: 20, cooling: 27 }],
    glazings: [{ name: "double" }],
    panes: [{ ...PANE, gap: 0.012 }, PANE],
    surfaces: box("room", mass, 6),
    windows: [windowIn("south", "south 1", 0.5), windowIn("south", "south 2", 4.5)],
    gains: [{ zone: "room", sensible: 200, radiant: 0.6 }],
  };
}

const overhang: Building = { shades: [{ on: "south", kind: "overhang", depth: 1 }] };

const eastAndWest: Building = {
  windows: [windowIn("east", "east 1", 1.5), windowIn("west", "west 1", 1.5)],
};

const eastAndWestShaded: Building = {
  ...eastAndWest,
  shades: ["east 1", "west 1"].flatMap((on) => [
    { on, kind: "overhang", depth: 1, gap: 0.5 },
    { on, kind: "left-fin", depth: 1, before: 0.2, after: 0.5 },
    { on, kind: "right-fin", depth: 1, before: 0.2, after: 0.5 },
  ]),
};

const setBack: Building = {
  zones: [{ ...ROOM, heating: "setback", cooling: 27 }],
  schedules: [
    { name: "setback", value: 20 },
    { name: "setback", fromHour: 23, toHour: 7, value: 10 },
    { name: "setback", fromHour: 7, toHour: 8, value: 10, rampTo: 20 },
  ],
};

const NIGHT = { name: "night", fromHour: 18, toHour: 7, value: 1 };
const nightFan: Building = {
  ventilation: [{ zone: "room", flow: 1700, schedule: "night" }],
  schedules: [NIGHT],
};

const nightCooling: Building = {
  ...nightFan,
  zones: [{ ...ROOM, cooling: "day" }],
  schedules: [NIGHT, { name: "day", fromHour: 7, toHour: 18, value: 27 }],
};

const floating: Building = { zones: [ROOM] };

const sunspace: Building = {
  zones: [
    { ...ROOM, heating: 20, cooling: 27 },
    { name: "sunspace", volume: 43.2, infiltration: 0.5 },
  ],
  surfaces: [
    ...box("room", "light", 6).map((surface) =>
      surface.name === "south"
        ? {
            ...surface,
            construction: "common wall",
            outside: "zone" as const,
            neighbour: "sunspace",
          }
        : surface,
    ),
    ...box("sunspace", "heavy", 2, "sunspace ").filter(({ name }) => name !== "sunspace north"),
  ],
  windows: [
    windowIn("sunspace south", "south 1", 0.5, 0.5),
    windowIn("sunspace south", "south 2", 4.5, 0.5),
  ],
};

const CHANGES: Record<string, Building> = {
  "00": {},
  "10": overhang,
  "20": eastAndWest,
  "30": eastAndWestShaded,
  "40": setBack,
  "50": nightCooling,
  "00FF": floating,
  "50FF": { ...floating, ...nightFan },
};

function caseOf(id: string, mass: Mass, change: Building): [string, Building] {
  const building = { ...base(mass), ...change };
  const used = [...new Set(building.surfaces?.map(({ construction }) => construction))];
  return [
    id,
    {
      format: BUILDING_FORMAT,
      settings: { name: `ASHRAE 140 case ${id}`, terrain: "country" },
      constructions: used.map((name) => ({ name })),
      layers: LAYERS.filter(({ construction }) => used.includes(construction)),
      ...building,
    },
  ];
}

/** By case number: "600", "900FF". */
export const BESTEST_CASES: ReadonlyMap<string, Building> = new Map(
  [
    ...Object.entries(CHANGES).map(([end, change]) => caseOf(`6${end}`, "light", change)),
    ...Object.entries(CHANGES).map(([end, change]) => caseOf(`9${end}`, "heavy", change)),
    caseOf("960", "light", sunspace),
  ].sort(([a], [b]) => a.localeCompare(b, "en")),
);
