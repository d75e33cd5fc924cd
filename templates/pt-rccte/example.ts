import type { Filling } from "../language";

const TYPE = "Simples, com persiana";

/** So many rows of a sheet's printed table, with these areas in the rows numbered from 0. */
const printedRows = (
  count: number,
  areas: Record<number, number>,
): Record<string, string | number>[] =>
  Array.from({ length: count }, (_, row): Record<string, string | number> =>
    row in areas ? { type: TYPE, area: areas[row] } : {},
  );

/** An invented house of one storey: the decree prints no example. */
export const example: Filling = {
  project: "Moradia térrea (exemplo)",
  floorArea: 100,
  ceilingHeight: 2.7,
  municipality: "Viseu",
  altitude: 470,
  half: "north",
  walls: [{ name: "Parede dupla de tijolo", area: 85, k: 1.1, fc: 1.3 }],
  roofs: [{ name: "Laje sob desvão", area: 100, k: 0.8, fc: 1 }],
  innerWalls: [{ name: "Parede da garagem", area: 20, k: 1.6, fc: 1.3 }],
  glazing: [{ name: TYPE, area: 18, k: 4.2 }],
  sunny: printedRows(12, { 3: 9, 6: 4 }),
  windows: printedRows(18, { 0: 5, 8: 9, 10: 4 }),
  solarFactors: [
    { glass: "single_clear", protection: "ext_roller_metal_plastic", colour: "light" },
  ],
  wallExposure: [{ orientation: "mean", mass: 330 }],
  roofExposure: [{ type: "ceiling", colour: "light" }],
  masses: [
    { name: "Laje de esteira", element: "ceiling", position: "envelope", area: 100, mass: 450 },
    {
      name: "Térreo, com tacos",
      element: "buried_floor",
      position: "ground",
      area: 100,
      mass: 450,
      finish: 0.2,
    },
    {
      name: "Pano interior",
      element: "outer_wall",
      position: "envelope",
      area: 70,
      mass: 330,
      innerMass: 130,
    },
    { name: "Divisórias", element: "inner_wall", position: "internal", area: 80, mass: 140 },
  ],
};
