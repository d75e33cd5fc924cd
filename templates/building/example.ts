import type { Language } from "../../functions/formula";
import type { Building, RowOf } from "../../functions/simulation";
import type { Filling } from "../language";
import { layersOf } from "./materials";
import { namedInEveryLanguage, type Names } from "./names";

const [LENGTH, HEIGHT] = [10, 2.5];

/** One storey of 10 × 8 m. The living rooms face north, to Santiago's sun, and the bedrooms south. */
function house(names: Names, language: Language): Building {
  const { living, bedrooms, north, east, south, west, day, night, hot } = names;
  const wall = (zone: string, side: string, azimuth: number, width: number): RowOf<"surfaces"> => ({
    ...{ name: `${zone} ${side}`, zone, construction: names.wall },
    ...{ tilt: 90, azimuth, width, height: HEIGHT },
  });
  const shell = (
    zone: string,
    front: string,
    azimuth: number,
    depth: number,
  ): RowOf<"surfaces">[] => [
    ...[
      wall(zone, front, azimuth, LENGTH),
      wall(zone, east, 90, depth),
      wall(zone, west, 270, depth),
    ],
    {
      name: `${zone} ${names.roof}`,
      zone,
      construction: names.roof,
      tilt: 0,
      area: LENGTH * depth,
      level: HEIGHT,
    },
    {
      ...{ name: `${zone} ${names.floor}`, zone, construction: names.floor },
      ...{ outside: "ground", neighbour: names.slab, tilt: 180, area: LENGTH * depth },
    },
  ];
  const window = (
    zone: string,
    side: string,
    width: number,
    height: number,
    left: number,
  ): RowOf<"windows"> => ({
    ...{ name: `${names.window} ${side}`, surface: `${zone} ${side}`, glazing: names.glass },
    ...{ width, height, left, sill: 0.8, frameShare: 0.2, frameU: 2.2 },
  });
  const air = { infiltration: 0.6, heating: names.heating };
  return {
    settings: { name: names.house },
    zones: [
      {
        name: living,
        volume: 112.5,
        ...air,
        cooling: 26,
        occupied: day,
        comfortLow: 19,
        comfortHigh: 27,
      },
      { name: bedrooms, volume: 87.5, ...air, occupied: night, comfortLow: 16 },
    ],
    constructions: [names.wall, names.roof, names.floor, names.partition].map((name) => ({ name })),
    layers: [
      ...layersOf(
        names.wall,
        [
          ["render", 0.015],
          ["insulation", 0.05],
          ["brick", 0.14],
        ],
        language,
      ),
      ...layersOf(
        names.roof,
        [
          ["timber", 0.015],
          ["insulation", 0.1],
          ["plasterboard", 0.0125],
        ],
        language,
      ),
      ...layersOf(names.floor, [["concrete", 0.1]], language),
      ...layersOf(names.partition, [["brick", 0.14]], language),
    ],
    glazings: [{ name: names.glass, u: 2.8, g: 0.75 }],
    surfaces: [
      ...shell(living, north, 0, 4.5),
      ...shell(bedrooms, south, 180, 3.5),
      {
        ...{ name: names.partition, zone: living, construction: names.partition },
        ...{ outside: "zone", neighbour: bedrooms, tilt: 90, width: LENGTH, height: HEIGHT },
      },
    ],
    windows: [
      window(living, north, 5, 1.4, 2.5),
      window(bedrooms, south, 3, 1.2, 3.5),
      window(bedrooms, east, 1.2, 1.2, 1.1),
    ],
    shades: [{ on: `${living} ${north}`, kind: "overhang", depth: 0.7 }],
    grounds: [{ name: names.slab, perimeter: 36 }],
    gains: [
      { zone: living, sensible: 350, schedule: day },
      { zone: bedrooms, sensible: 200, schedule: night },
    ],
    ventilation: [living, bedrooms].map((zone) => ({ zone, flow: 300, when: hot })),
    rules: [{ name: hot, indoorAbove: 24, coolerOutside: true }],
    schedules: [
      { name: day, fromHour: 7, toHour: 23, value: 1 },
      { name: night, fromHour: 23, toHour: 7, value: 1 },
      { name: names.heating, value: 17 },
      { name: names.heating, fromHour: 7, toHour: 23, value: 20 },
    ],
  };
}

export const example: Filling = { ...namedInEveryLanguage(house), weatherPlace: "Santiago" };
