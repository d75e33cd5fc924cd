// Condiciones de aceptación, 8.2. Lists by zone run from A to E.

export const WINTERS = ["A", "B", "C", "D", "E"] as const;
export type Winter = (typeof WINTERS)[number];

/** Thickness in m, λ in W/mK, ρ in kg/m³ and c in J/kgK. */
type Solid = readonly [name: string, e: number, conductivity: number, density: number, c: number];

export interface ReferenceElement {
  readonly table: string;
  /** From outside to inside; floors and slabs from top to bottom. */
  readonly layers: readonly (Solid | "insulation")[];
  readonly u?: readonly number[];
  readonly insulation?: readonly number[];
}

const MORTAR: Solid = ["Mortero de cemento", 0.015, 1.3, 1900, 1000];
const PLASTER: Solid = ["Enlucido de yeso", 0.015, 0.57, 1100, 1000];
const TILE: Solid = ["Plaqueta o baldosa cerámica", 0.015, 1, 2000, 800];
const DECK: Solid = ["Forjado cerámico", 0.25, 1.67, 1660, 1000];
const DOUBLE_BRICK: Solid = ["Tabicón de ladrillo hueco doble", 0.07, 0.44, 930, 1000];

export const ELEMENTS = {
  wall: {
    table: "Tabla 8.13",
    layers: [
      MORTAR,
      ["Ladrillo perforado", 0.115, 0.5, 900, 1000],
      "insulation",
      ["Ladrillo hueco", 0.04, 0.4, 920, 1000],
      PLASTER,
    ],
    u: [0.94, 0.82, 0.73, 0.66, 0.57],
    insulation: [0.526, 0.682, 0.832, 0.977, 1.216],
  },
  roof: {
    table: "Tabla 8.14",
    layers: [
      TILE,
      MORTAR,
      "insulation",
      ["Hormigón con áridos ligeros", 0.07, 1.15, 1600, 1000],
      DECK,
    ],
    u: [0.5, 0.45, 0.41, 0.38, 0.35],
    insulation: [1.593, 1.815, 2.032, 2.224, 2.45],
  },
  floor: {
    table: "Tabla 8.15",
    layers: [TILE, MORTAR, "insulation", ["Solera de hormigón armado", 0.2, 2.5, 2500, 1000]],
    u: [0.53, 0.52, 0.5, 0.49, 0.48],
    insulation: [1.61, 1.646, 1.723, 1.764, 1.807],
  },
  slab: {
    table: "Tabla 8.16",
    layers: [TILE, ["Mortero de cemento", 0.02, 1.3, 1900, 1000], DECK],
  },
  partition: {
    table: "Tabla 8.17",
    layers: [PLASTER, ["Ladrillo hueco", 0.04, 0.4, 770, 1000], PLASTER],
  },
  party: {
    table: "Tabla 8.18",
    layers: [PLASTER, DOUBLE_BRICK, "insulation", DOUBLE_BRICK, PLASTER],
    u: [1.22, 1.07, 1, 1, 1],
    insulation: [0.189, 0.304, 0.369, 0.369, 0.369],
  },
} as const satisfies Record<string, ReferenceElement>;

export type ElementKind = keyof typeof ELEMENTS;

/** Tabla 8.19, W/mK. */
export const PSI = {
  slab: [0.8, 0.75, 0.7, 0.65, 0.6],
  roof: [0.45, 0.45, 0.45, 0.45, 0.45],
  floor: [0.45, 0.45, 0.45, 0.45, 0.45],
  convex: [0.15, 0.15, 0.15, 0.15, 0.15],
  concave: [-0.1, -0.15, -0.15, -0.15, -0.15],
  window: [0.4, 0.4, 0.4, 0.4, 0.4],
  pillar: [0.85, 0.85, 0.8, 0.75, 0.7],
  ground: [0.15, 0.15, 0.15, 0.15, 0.15],
};

/** Tabla 8.20. */
export const G_BY_U = {
  u: [
    1.9, 2.1, 2.3, 2.5, 2.7, 2.9, 3.1, 3.3, 3.5, 3.7, 3.9, 4.1, 4.3, 4.5, 4.7, 4.9, 5.1, 5.3, 5.5,
    5.7,
  ],
  g: [
    0.63, 0.65, 0.67, 0.68, 0.7, 0.72, 0.73, 0.74, 0.76, 0.77, 0.78, 0.79, 0.8, 0.81, 0.82, 0.83,
    0.83, 0.84, 0.85, 0.85,
  ],
};

/** Tabla 8.4, m³/h·m² at 100 Pa. */
export const PERMEABILITY = [50, 50, 27, 27, 27];

/** CTE DB-HE (2013), HE1: the greatest U of any one element, for α and then A to E. */
export const MAXIMUM_U = {
  wall: [1.35, 1.25, 1, 0.75, 0.6, 0.55],
  roof: [1.2, 0.8, 0.65, 0.5, 0.4, 0.35],
  window: [5.7, 5.7, 4.2, 3.1, 2.7, 2.5],
};
