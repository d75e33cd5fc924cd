import {
  keyword,
  round,
  type Argument,
  type Language,
  type ValuesOf,
} from "../../functions/formula";
import type { Building, RowOf } from "../../functions/simulation";
import { amount, share, words, type Words } from "../../functions/simulation/building/columns";
import { layersOf, type BuildUp } from "./materials";
import type { Names } from "./names";

type Preset = Argument<number, number | undefined>;

const size = (label: Words, preset: number): Preset =>
  amount(label, "m", { min: 1, max: 500 }).default(preset);
const glazed = (label: Words): Preset => share(label, { max: 0.95 }).default(0.15);
const insulation = (label: Words, preset: number): Preset =>
  amount(label, "m", { min: 0, max: 0.6 }).default(preset);

export const SIZE = {
  boxLength: size(
    ["Length, east to west", "Largo, de este a oeste", "Comprimento, de este a oeste"],
    10,
  ),
  boxDepth: size(
    ["Depth, north to south", "Fondo, de norte a sur", "Profundidade, de norte a sul"],
    8,
  ),
  boxHeight: amount(["Height of a storey", "Altura de una planta", "Pé-direito"], "m", {
    min: 1.5,
    max: 20,
  }).default(2.6),
  boxStoreys: amount(
    ["Storeys, a zone each", "Plantas, una zona cada una", "Pisos, uma zona cada"],
    "",
    { min: 1, max: 30, integer: true },
  ).default(1),
};

export const GLAZING = {
  boxNorth: glazed([
    "Glazed share, north",
    "Fracción acristalada, norte",
    "Fração envidraçada, norte",
  ]),
  boxEast: glazed(["Glazed share, east", "Fracción acristalada, este", "Fração envidraçada, este"]),
  boxSouth: glazed(["Glazed share, south", "Fracción acristalada, sur", "Fração envidraçada, sul"]),
  boxWest: glazed([
    "Glazed share, west",
    "Fracción acristalada, oeste",
    "Fração envidraçada, oeste",
  ]),
  boxWindowU: amount(["U of the glass", "U del vidrio", "U do vidro"], "W/m²K", {
    min: 0.5,
    max: 5.8,
  }).default(2.8),
  boxWindowG: share(["Solar factor g", "Factor solar g", "Fator solar g"], {
    min: 0.05,
    max: 0.87,
  }).default(0.75),
};

export const FABRIC = {
  boxMass: keyword({
    label: words(["Structure", "Estructura", "Estrutura"]),
    options: {
      masonry: { es: "albañilería", pt: "alvenaria" },
      timber: { es: "madera", pt: "madeira" },
    },
  }).default("masonry"),
  boxWallInsulation: insulation(
    ["Insulation of the walls", "Aislante de los muros", "Isolamento das paredes"],
    0.06,
  ),
  boxRoofInsulation: insulation(
    ["Insulation of the roof", "Aislante de la cubierta", "Isolamento da cobertura"],
    0.1,
  ),
  boxFloorInsulation: insulation(
    ["Insulation under the slab", "Aislante bajo la solera", "Isolamento sob a laje"],
    0.04,
  ),
};

export const USE = {
  boxInfiltration: amount(["Infiltration", "Infiltración", "Infiltração"], "1/h", {
    min: 0,
    max: 20,
  }).default(0.6),
  boxGains: amount(["Internal gains", "Ganancias internas", "Ganhos internos"], "W/m²", {
    min: 0,
    max: 500,
  }).default(4),
  boxHeating: amount(["Heat to", "Calentar hasta", "Aquecer até"], "°C", {
    min: 5,
    max: 30,
  }).default(20),
  boxCooling: amount(["Cool to", "Enfriar hasta", "Arrefecer até"], "°C", {
    min: 10,
    max: 45,
  }).default(26),
};

export const BOX = { ...SIZE, ...GLAZING, ...FABRIC, ...USE };

type Box = ValuesOf<typeof BOX>;

const tidy = (value: number): number => round(value, 3);

function buildUps(box: Box): Record<"wall" | "roof" | "floor" | "deck", BuildUp> {
  const { boxWallInsulation: wall, boxRoofInsulation: roof } = box;
  const floor: BuildUp = [
    ["insulation", box.boxFloorInsulation],
    ["concrete", 0.12],
  ];
  if (box.boxMass === "timber") {
    const framed = (thickness: number): BuildUp => [
      ["timber", 0.02],
      ["insulation", thickness],
      ["plasterboard", 0.0125],
    ];
    return {
      wall: framed(wall),
      roof: framed(roof),
      floor,
      deck: [
        ["plasterboard", 0.0125],
        ["timber", 0.03],
      ],
    };
  }
  return {
    wall: [
      ["render", 0.015],
      ["insulation", wall],
      ["brick", 0.14],
    ],
    roof: [
      ["render", 0.04],
      ["insulation", roof],
      ["concrete", 0.15],
    ],
    floor,
    deck: [["concrete", 0.15]],
  };
}

function storeyOf(
  box: Box,
  index: number,
  names: Names,
): { surfaces: RowOf<"surfaces">[]; windows: RowOf<"windows">[] } {
  const { boxLength: length, boxDepth: depth, boxHeight: height } = box;
  const [number, zone, level] = [index + 1, `${names.storey} ${index + 1}`, tidy(index * height)];
  const sides = [
    { name: `${names.north} ${number}`, azimuth: 0, width: length, glazed: box.boxNorth },
    { name: `${names.east} ${number}`, azimuth: 90, width: depth, glazed: box.boxEast },
    { name: `${names.south} ${number}`, azimuth: 180, width: length, glazed: box.boxSouth },
    { name: `${names.west} ${number}`, azimuth: 270, width: depth, glazed: box.boxWest },
  ];
  const plan = { zone, width: length, height: depth };
  const below =
    index === 0
      ? ({ construction: names.floor, outside: "ground", neighbour: names.slab } as const)
      : ({
          construction: names.deck,
          outside: "zone",
          neighbour: `${names.storey} ${index}`,
        } as const);
  const roof = {
    name: names.roof,
    ...plan,
    construction: names.roof,
    tilt: 0,
    level: tidy(number * height),
  };
  return {
    surfaces: [
      ...sides.map(({ name, azimuth, width }) => ({
        name,
        zone,
        construction: names.wall,
        tilt: 90,
        azimuth,
        width,
        height,
        level,
      })),
      { name: `${names.floor} ${number}`, ...plan, ...below, tilt: 180, level },
      ...(number === box.boxStoreys ? [roof] : []),
    ],
    // A window is its wall in small, so that it fits at any share.
    windows: sides
      .map(({ name, width, glazed }) => ({
        ...{ name: `${names.window} ${name}`, surface: name, glazing: names.glass },
        ...{ width: tidy(width * Math.sqrt(glazed)), height: tidy(height * Math.sqrt(glazed)) },
      }))
      .filter((window) => window.width * window.height > 0),
  };
}

/** A box on a slab, with a flat roof, a zone for each storey and a window in each wall. */
export function boxBuilding(box: Box, names: Names, language: Language): Building {
  const area = box.boxLength * box.boxDepth;
  const storeys = Array.from({ length: box.boxStoreys }, (_, index) => storeyOf(box, index, names));
  const zones = storeys.map(({ surfaces }) => surfaces[0].zone);
  const constructions = Object.entries(buildUps(box))
    .filter(([key]) => key !== "deck" || box.boxStoreys > 1)
    .map(([key, buildUp]) => ({ name: names[key as keyof Names], buildUp }));
  return {
    zones: zones.map((name) => ({
      ...{ name, volume: tidy(area * box.boxHeight), infiltration: box.boxInfiltration },
      ...{ heating: box.boxHeating, cooling: box.boxCooling },
    })),
    constructions: constructions.map(({ name }) => ({ name })),
    layers: constructions.flatMap(({ name, buildUp }) => layersOf(name, buildUp, language)),
    glazings: [{ name: names.glass, u: box.boxWindowU, g: box.boxWindowG }],
    surfaces: storeys.flatMap(({ surfaces }) => surfaces),
    windows: storeys.flatMap(({ windows }) => windows),
    grounds: [{ name: names.slab, perimeter: tidy(2 * (box.boxLength + box.boxDepth)) }],
    gains: zones.map((zone) => ({ zone, sensible: tidy(box.boxGains * area) })),
  };
}
