import type { Grid } from "../../../formula";

/** NCC 2022, Tables S36C2a to e, with pine framing as the 2019 handbook has it: name, W/mK. */
export const MATERIALS = {
  steel: ["Steel framing or sheeting", 47.5],
  hardwood: ["Kiln dried hardwood, across the grain", 0.16],
  pine: ["Radiata pine framing, across the grain", 0.1],
  "pine-board": ["Pine weatherboards and pine flooring", 0.1],
  aluminium: ["Aluminium sheeting", 210],
  "roof-tile": ["Concrete or terra cotta tiles", 0.81],
  "aac-350": ["Autoclaved aerated concrete", 0.1],
  "aac-510": ["Autoclaved aerated concrete", 0.15],
  "aac-900": ["Autoclaved aerated concrete", 0.27],
  render: ["Cement render, 1 cement to 4 sand", 0.53],
  "brick-2.75": ["Clay brick, 2.75 kg", 0.55],
  "brick-3.25": ["Clay brick, 3.25 kg", 0.65],
  "brick-3.75": ["Clay brick, 3.75 kg", 0.78],
  "block-190-dense": ["Concrete block, 190 mm dense", 1.1],
  "block-90-dense-solid": ["Concrete block, 90 mm dense solid", 1.1],
  "block-140-dense": ["Concrete block, 140 mm dense", 0.85],
  "block-190-light": ["Concrete block, 190 mm lightweight", 0.85],
  "block-90-dense-hollow": ["Concrete block, 90 mm dense hollow", 0.75],
  "block-90-light-solid": ["Concrete block, 90 mm lightweight solid", 0.75],
  "block-140-light": ["Concrete block, 140 mm lightweight", 0.67],
  "block-90-light": ["Concrete block, 90 mm lightweight", 0.55],
  "fibre-cement": ["Fibre-cement", 0.25],
  plasterboard: ["Gypsum plasterboard", 0.17],
  plywood: ["Plywood", 0.14],
  concrete: ["Solid concrete", 1.44],
  "hollow-core": ["Prestressed hollow core concrete panel or plank", 0.8],
  underlay: ["Carpet underlay", 0.04],
  carpet: ["Carpet", 0.05],
  particleboard: ["Particleboard", 0.12],
  vinyl: ["Vinyl floor tiles", 0.79],
  "clay-soil": ["Clay soil, 10% moisture", 0.6],
  pmma: ["Polymethylmethacrylate", 1],
  polycarbonate: ["Polycarbonate", 0.2],
  sand: ["Sand, 6% moisture", 1.64],
  glass: ["Soda lime glass", 1],
} as const;

/** NCC 2022, Tables S36C2f to m: name, and R for heat flowing up, down and horizontally. */
export const AIR_SPACES = {
  "film-outdoor": ["Outdoor surface", 0.03, 0.03, 0.03],
  "film-flat": ["Indoor surface, pitch up to 5 degrees", 0.11, 0.16, null],
  "film-30": ["Indoor surface, pitch over 5 up to 30 degrees", 0.11, 0.15, null],
  "film-45": ["Indoor surface, pitch over 30 up to 45 degrees", 0.11, 0.13, null],
  "film-wall": ["Indoor wall surface", null, null, 0.12],
  "roof-gap-50": ["Plain unventilated gap 20-50 mm, flat or cathedral roof", 0.15, 0.15, null],
  "roof-gap-300": [
    "Plain unventilated gap over 50 up to 300 mm, flat or cathedral roof",
    0.15,
    0.17,
    null,
  ],
  attic: [
    "Plain unventilated roof space over 300 mm, or pitched over a flat ceiling",
    0.18,
    0.28,
    null,
  ],
  "attic-vented": ["Plain ventilated roof space", 0, 0.46, null],
  "attic-foil": ["Reflective unventilated roof space", 0.56, 1.09, null],
  "attic-foil-vented": ["Reflective ventilated roof space", 0.34, 1.36, null],
  "wall-gap": ["Plain unventilated wall cavity", null, null, 0.16],
  "wall-foil-inner": ["Wall cavity 20-100 mm, inner foil of emittance 0.05", null, null, 0.61],
  "wall-foil-central": [
    "Two wall cavities 20-100 mm around a foil of emittance 0.05 inner, 0.08 outer",
    null,
    null,
    1.1,
  ],
  "wall-foil-outer": [
    "Wall cavity 20-100 mm, outer anti-glare foil of emittance 0.08",
    null,
    null,
    0.53,
  ],
  "flat-foil-20": ["Reflective gap 20 mm, pitch up to 5 degrees", 0.43, 0.6, null],
  "flat-foil-60": ["Reflective gap 60 mm, pitch up to 5 degrees", 0.43, 1.16, null],
  "flat-foil-100": ["Reflective gap 100-300 mm, pitch up to 5 degrees", 0.43, 1.3, null],
  "raked-foil-20": ["Reflective gap 20 mm, cathedral 15-45 degrees", 0.43, 0.59, null],
  "raked-25-foil-60": ["Reflective gap 60 mm, cathedral 15-25 degrees", 0.43, 0.91, null],
  "raked-35-foil-60": [
    "Reflective gap 60 mm, cathedral over 25 up to 35 degrees",
    0.43,
    0.82,
    null,
  ],
  "raked-45-foil-60": [
    "Reflective gap 60 mm, cathedral over 35 up to 45 degrees",
    0.43,
    0.75,
    null,
  ],
  "raked-25-foil-100": ["Reflective gap 100-300 mm, cathedral 15-25 degrees", 0.43, 0.96, null],
  "raked-35-foil-100": [
    "Reflective gap 100-300 mm, cathedral over 25 up to 35 degrees",
    0.43,
    0.85,
    null,
  ],
  "raked-45-foil-100": [
    "Reflective gap 100-300 mm, cathedral over 35 up to 45 degrees",
    0.43,
    0.76,
    null,
  ],
} as const;

/** NCC 2022, Table S39C2b: by floor area over perimeter in m, and wall thickness in mm. */
export const SOIL: Grid = {
  rows: [1, 1.5, 2, 2.5, 3, 3.5, 4, 4.5, 5, 5.5, 6, 6.5, 7],
  columns: [50, 100, 150, 200, 250, 300],
  values: [
    [0.4, 0.5, 0.5, 0.6, 0.7, 0.8],
    [0.6, 0.7, 0.7, 0.8, 0.9, 1],
    [0.7, 0.8, 0.9, 1, 1.1, 1.3],
    [0.9, 1, 1.1, 1.2, 1.3, 1.5],
    [1, 1.2, 1.3, 1.4, 1.5, 1.7],
    [1.2, 1.3, 1.5, 1.6, 1.7, 1.9],
    [1.3, 1.5, 1.6, 1.7, 1.9, 2.2],
    [1.5, 1.7, 1.8, 1.9, 2.1, 2.4],
    [1.6, 1.8, 2, 2.1, 2.3, 2.6],
    [1.8, 2, 2.1, 2.2, 2.4, 2.8],
    [1.9, 2.1, 2.3, 2.4, 2.6, 2.9],
    [2, 2.3, 2.4, 2.6, 2.8, 3.1],
    [2.2, 2.4, 2.6, 2.7, 3, 3.3],
  ],
};

/** NCC 2022, Table S39C2a, for the rows of `SOIL`. */
export const SUBFLOOR = [0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7];

/** NCC 2022, J4D4(1), by climate zone. */
export const ROOF_R = [3.7, 3.7, 3.7, 3.7, 3.7, 3.2, 3.7, 4.8];

/** NCC 2022, Table J4D5: SHGC by shaft index, up to 3.5 % and up to 5 % of the floor. */
export const ROOF_LIGHTS = {
  shaftFrom: [1, 2.5],
  shareUpTo: [0.035, 0.05],
  shgc: [
    [0.45, 0.29],
    [0.51, 0.33],
    [0.76, 0.49],
  ],
  u: 3.9,
};
