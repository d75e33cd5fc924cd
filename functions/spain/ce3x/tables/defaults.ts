// The CE3X manual, Part II. Each row names its table.

/** A value in period A, in NBE-CT-79 zones V and W, X, Y and Z, and in winter zones A to E. */
export interface ByPeriod {
  readonly A: number;
  readonly B: readonly number[];
  readonly C: readonly number[];
}

export interface DefaultElement {
  readonly es: string;
  readonly table: number;
  readonly u: ByPeriod;
  /** kg/m² in period A, and later. */
  readonly mass: readonly [number, number];
}

const WALLS = [0.94, 0.82, 0.73, 0.66, 0.57];
const ROOFS = [0.5, 0.45, 0.41, 0.38, 0.35];
const FLOORS = [0.53, 0.52, 0.5, 0.49, 0.48];

const until2007 = (value: number, C: readonly number[]): ByPeriod => ({ A: value, B: [value], C });

export const DEFAULT_ELEMENTS = {
  wall: {
    es: "Fachada",
    table: 2,
    u: { A: 3, B: [1.8, 1.6, 1.4, 1.4], C: WALLS },
    mass: [168, 200],
  },
  buried_wall: { es: "Muro enterrado", table: 4, u: until2007(2, WALLS), mass: [200, 200] },
  party_heavy: { es: "Medianería pesada", table: 6, u: until2007(0, [0]), mass: [200, 200] },
  party_light: { es: "Medianería ligera", table: 6, u: until2007(0, [0]), mass: [50, 50] },
  roof_pitched: {
    es: "Cubierta inclinada",
    table: 7,
    u: { A: 3.8, B: [1.4, 1.2, 0.9, 0.7], C: ROOFS },
    mass: [180, 344],
  },
  roof_flat: {
    es: "Cubierta plana",
    table: 7,
    u: { A: 2.5, B: [1.4, 1.2, 0.9, 0.7], C: ROOFS },
    mass: [344, 344],
  },
  buried_roof: { es: "Cubierta enterrada", table: 9, u: until2007(1, WALLS), mass: [400, 400] },
  floor_air: {
    es: "Suelo al aire",
    table: 11,
    u: { A: 2.5, B: [1, 0.9, 0.8, 0.7], C: FLOORS },
    mass: [50, 333],
  },
  slab: { es: "Solera", table: 13, u: until2007(1, FLOORS), mass: [500, 500] },
  deep_slab: { es: "Solera a más de 0,5 m", table: 15, u: until2007(1, WALLS), mass: [750, 750] },
  partition_vertical: {
    es: "Partición vertical",
    table: 17,
    u: { A: 2.25, B: [1.8, 1.62, 1.44, 1.44], C: WALLS },
    mass: [60, 60],
  },
  attic: {
    es: "Techo a bajocubierta",
    table: 19,
    u: { A: 1.36, B: [1.36, 1.12, 0.96, 0.96], C: ROOFS },
    mass: [120, 400],
  },
  ceiling_other: {
    es: "Techo a otro espacio",
    table: 21,
    u: { A: 1.7, B: [1.7, 1.4, 1.2, 1.2], C: ROOFS },
    mass: [220, 500],
  },
  crawl: {
    es: "Suelo a cámara sanitaria",
    table: 22,
    u: { A: 2, B: [2, 1.4, 1.2, 1.2], C: FLOORS },
    mass: [333, 333],
  },
  garage: {
    es: "Suelo a garaje enterrado",
    table: 24,
    u: { A: 2.17, B: [2.17, 1.4, 1.2, 1.2], C: FLOORS },
    mass: [50, 333],
  },
  floor_over_room: {
    es: "Suelo a local",
    table: 26,
    u: { A: 2.17, B: [2.17, 1.4, 1.2, 1.2], C: FLOORS },
    mass: [50, 333],
  },
} as const satisfies Record<string, DefaultElement>;

/** Up of a partition to an unheated space, before the factor b. */
export const PARTITIONS: Record<
  "partition_vertical" | "attic" | "garage",
  { readonly table: number; readonly bare: ByPeriod; readonly insulated?: ByPeriod }
> = {
  partition_vertical: {
    table: 18,
    bare: { A: 2.5, B: [2, 1.8, 1.6, 1.6], C: [1.34, 1.17, 1.04, 0.94, 0.81] },
    insulated: until2007(1.2, [1.2, 1.17, 1.04, 0.94, 0.81]),
  },
  attic: {
    table: 20,
    bare: { A: 1.7, B: [1.7, 1.4, 1.2, 1.2], C: [0.71, 0.64, 0.59, 0.54, 0.5] },
    insulated: until2007(1.12, [0.71, 0.64, 0.59, 0.54, 0.5]),
  },
  garage: {
    table: 25,
    bare: { A: 2.17, B: [2.17, 1.4, 1.2, 1.2], C: [0.59, 0.58, 0.56, 0.54, 0.53] },
  },
};

/** Table 28. */
export const GLASSES = {
  single: { es: "Simple", u: 5.7, g: 0.82 },
  double: { es: "Doble", u: 3.3, g: 0.75 },
  double_low_e: { es: "Doble bajo emisivo", u: 2.7, g: 0.65 },
};

export const FRAMES = {
  metal: { es: "Metálico sin RPT", u: 5.7 },
  metal_break: { es: "Metálico con RPT", u: 4 },
  pvc: { es: "PVC", u: 2.2 },
  wood: { es: "Madera", u: 2.2 },
};

/** Table 29, in m³/h·m² at 100 Pa. */
export const PERMEABILITIES = {
  tight: until2007(50, [50, 50, 27, 27, 27]),
  leaky: until2007(100, [100]),
};
