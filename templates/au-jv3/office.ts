import type { ZoneUse } from "../../functions/australia/ncc/simulation/spaces";
import type { Building, RowOf } from "../../functions/simulation";

const [LENGTH, DEPTH, HEIGHT] = [40, 25, 3.6];
const FACADES = [
  ["north", 0, LENGTH],
  ["east", 90, DEPTH],
  ["south", 180, LENGTH],
  ["west", 270, DEPTH],
] as const;
const STOREYS = [{ name: "Ground" }, { name: "Middle", count: 3 }, { name: "Top" }];

const walls = STOREYS.flatMap(({ name: zone }) =>
  FACADES.map(([facing, azimuth, width]) => ({
    name: `${zone} ${facing}`,
    zone,
    construction: "Wall",
    tilt: 90,
    azimuth,
    width,
    height: HEIGHT,
  })),
);

const level = (
  zone: string,
  part: string,
  rest: Partial<RowOf<"surfaces">> = {},
): RowOf<"surfaces"> => ({
  name: `${zone} ${part}`,
  zone,
  construction: "Half slab",
  outside: "adiabatic",
  tilt: part === "floor" ? 180 : 0,
  area: LENGTH * DEPTH,
  ...rest,
});

const concrete = { material: "concrete", conductivity: 1.44, density: 2400, specificHeat: 880 };
const plasterboard = {
  material: "plasterboard",
  thickness: 0.013,
  conductivity: 0.17,
  density: 880,
  specificHeat: 1050,
};

/** Five storeys in Melbourne, like the handbook's example, which gives no plans. */
export const office: Building = {
  zones: STOREYS.map((storey) => ({ ...storey, volume: LENGTH * DEPTH * HEIGHT })),
  constructions: [
    { name: "Wall" },
    { name: "Roof", outerAbsorptance: 0.4 },
    { name: "Slab" },
    { name: "Half slab" },
  ],
  layers: [
    { construction: "Wall", ...concrete, thickness: 0.15 },
    { construction: "Wall", material: "insulation", resistance: 1.5 },
    { construction: "Wall", ...plasterboard },
    { construction: "Roof", material: "insulation", resistance: 3.5 },
    { construction: "Roof", ...concrete, thickness: 0.2 },
    { construction: "Slab", ...concrete, thickness: 0.15 },
    { construction: "Half slab", ...concrete, thickness: 0.1 },
  ],
  glazings: [{ name: "Low-e double", u: 2.6, g: 0.24 }],
  surfaces: [
    ...walls,
    level("Ground", "floor", { construction: "Slab", outside: "ground", neighbour: "Site" }),
    level("Ground", "ceiling"),
    level("Middle", "floor"),
    level("Middle", "ceiling"),
    level("Top", "floor"),
    level("Top", "roof", { construction: "Roof", outside: "outdoors" }),
  ],
  windows: walls.map(({ name, width }) => ({
    name: `${name} glass`,
    surface: name,
    glazing: "Low-e double",
    width: width - 1,
    height: 1.5,
  })),
  grounds: [{ name: "Site", perimeter: 2 * (LENGTH + DEPTH) }],
};

export const officeUses: readonly ZoneUse[] = STOREYS.map(() => ({
  class: "5",
  use: "office",
  plant: "full",
  space: "office",
  lighting: 4,
  areaPerPerson: 10,
  outdoorAir: 7.5,
  rooms: undefined,
  perimeter: undefined,
}));
