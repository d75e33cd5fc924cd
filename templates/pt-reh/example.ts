import type { Filling } from "../language";

/**
 * The flat of Rodrigues (2020), Tabelas 4.1, 4.2 and C.3 to C.5 and Figura G.1. The thesis does not
 * print its shading, Fm,v or wall colour: no shading, 0.6 and a light colour are assumed.
 */

const ROOMS = [
  ["Quarto 1", 13.3, 2.6],
  ["WC do quarto 1", 2.8, 2.5],
  ["Hall", 9.1, 2.4],
  ["WC 2", 4.3, 2.5],
  ["Quarto 2", 11.8, 2.6],
  ["Despensa", 1.7, 2.6],
  ["Cozinha", 9.9, 2.6],
  ["Sala", 27.2, 2.6],
] as const;

/** Each façade less its windows. */
const WALLS = [
  ["norte", "N", 13.6],
  ["sul", "S", 13.84],
  ["sudoeste", "SW", 0.59],
  ["oeste", "W", 24.59],
  ["noroeste", "NW", 0.6],
] as const;

/** Name, orientation, area, Uw and gT. */
const WINDOWS = [
  ["VE1 correr, persiana", "W", 2.1, 4.3, 0.04],
  ["VE2 fixo, persiana", "W", 0.72, 3.7, 0.04],
  ["VE3 correr, norte", "N", 1.38, 4.3, 0.38],
  ["VE3 correr, sul", "S", 1.38, 4.3, 0.38],
  ["VE3 correr, oeste", "W", 1.38, 4.3, 0.38],
  ["VE4 giratório, SO", "SW", 0.72, 4.1, 0.38],
  ["VE4 giratório, oeste", "W", 1.44, 4.1, 0.38],
  ["VE4 giratório, NO", "NW", 0.72, 4.1, 0.38],
  ["VE5 fixo, norte", "N", 1.43, 3.7, 0.38],
  ["VE5 fixo, sul", "S", 1.43, 3.7, 0.38],
  ["VE5 fixo, SO", "SW", 0.24, 3.7, 0.38],
  ["VE5 fixo, oeste", "W", 2.87, 3.7, 0.38],
  ["VE5 fixo, NO", "NW", 0.24, 3.7, 0.38],
] as const;

const BRIDGES = [
  ["Cunhais", "corner", 10.19, 0.5],
  ["Caixilharias", "frame", 61.4, 0.25],
  ["Caixas de estore", "shutter", 1.9, 0.3],
  ["Laje com teto falso", "middle_floor", 7.5, 0.75],
  ["Laje sem teto falso", "middle_floor", 47.4, 0.5],
] as const;

const boiler = {
  name: "Caldeira mural",
  equipment: "boiler",
  carrier: "gas",
  share: 1,
  efficiency: 0.87,
};

export const example: Filling = {
  project: "Apartamento T2 (exemplo de Rodrigues, 2020)",
  streetAddress: "Lisboa",
  situation: "existing",
  bedrooms: 2,
  municipality: "Lisboa",
  altitude: 140,
  rooms: ROOMS.map(([name, area, height]) => ({ name, area, height })),
  givenHeight: 2.55,
  givenInertia: "media",

  opaque: WALLS.map(([side, orientation, area]) => ({
    ...{ name: `Fachada ${side}`, kind: "wall", boundary: "ext", orientation, area },
    ...{ u: 0.47, raised: true, colour: "light" },
  })),
  bridges: BRIDGES.map(([name, junction, length, psi]) => ({
    name,
    junction,
    boundary: "ext",
    length,
    psi,
  })),
  windows: WINDOWS.map(([name, orientation, area, u]) => ({
    name,
    boundary: "ext",
    orientation,
    area,
    u,
  })),
  glazing: WINDOWS.map(([, , , , closed]) => ({
    panes: "double",
    glass: 0.78,
    closed,
    closedShare: 0.6,
  })),
  shading: WINDOWS.map(() => ({ method: "simplified", winterClass: "none", summerClass: "none" })),

  givenAirChanges: 0.3,
  windRegion: "A",
  roughness: "I",
  storeys: 1,
  exposedFacades: "2 ou mais",
  buildingHeight: 15,
  dwellingHeight: 9,
  obstacleHeight: 27,
  obstacleDistance: 23.71,
  shelter: "Protegido",
  leaks: [
    { name: "Sem caixa de estore", permeability: "class3", area: 13.95, shutterBox: "Não tem" },
    { name: "Com caixa de estore", permeability: "class3", area: 2.1, shutterBox: "Perm. alta" },
  ],
  fixedInlets: 157,
  ducts: [{ roof: "Em terraço (< 10°)", direction: "extract", height: 9, loss: "Alta", number: 2 }],

  systems: [
    { ...boiler, use: "heating" },
    { ...boiler, use: "dhw" },
  ],
  gasSupply: true,
};
