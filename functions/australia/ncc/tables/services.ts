/** NCC 2022, Tables J6D5a to c: N for installations A or C, and B or D; a and b by motor size. */
export const FANS = {
  "axial-ahu": { grade: [46, 51.5], small: [2.74, 6.33], large: [0.78, 1.88] },
  axial: { grade: [42, 61], small: [2.74, 6.33], large: [0.78, 1.88] },
  "mixed-ahu": { grade: [46, 51.5], small: [4.56, 10.5], large: [1.1, 2.6] },
  mixed: { grade: [52.5, 65], small: [4.56, 10.5], large: [1.1, 2.6] },
  forward: { grade: [46, 51.5], small: [2.74, 6.33], large: [0.78, 1.88] },
  radial: { grade: [46, 51.5], small: [2.74, 6.33], large: [0.78, 1.88] },
  backward: { grade: [64, 64], small: [4.56, 10.5], large: [1.1, 2.6] },
};

/** The 2019 handbook's Table 13.1, in Pa. */
export const DUCT_COMPONENTS = {
  "coil-1": 30,
  "coil-2": 50,
  "coil-4": 90,
  "coil-6": 130,
  "coil-8": 175,
  "coil-10": 220,
  hepa: 200,
  "merv-9": 55,
  "merv-11": 65,
  "merv-13": 95,
  "merv-14": 110,
  louvre: 30,
  "louvre-two-stage": 60,
  "louvre-acoustic": 50,
  "louvre-other": 30,
  "vav-electric": 100,
  vav: 25,
  cowl: 30,
  attenuator: 40,
  "fire-damper": 15,
  damper: 25,
  diffuser: 40,
  "exhaust-grille": 30,
  "transfer-duct": 12,
  "door-grille": 12,
  "chilled-beam": 150,
};

export const PIPE_SIZES = [20, 25, 32, 40, 50, 65, 80, 100, 125, 150];
export const PIPE_HOURS = [2000, 5000, Infinity];

/** NCC 2022, Tables J6D8a to d, in Pa/m: a row for each of `PIPE_SIZES`, by `PIPE_HOURS`. */
export const PIPE_DROPS = {
  "non-distributive": {
    constant: [
      [400, 400, 400],
      [400, 400, 400],
      [400, 400, 400],
      [400, 400, 400],
      [400, 400, 350],
      [400, 400, 350],
      [400, 400, 350],
      [400, 400, 200],
      [400, 400, 200],
      [400, 400, 200],
    ],
    variable: [
      [400, 400, 400],
      [400, 400, 400],
      [400, 400, 400],
      [400, 400, 400],
      [400, 400, 400],
      [400, 400, 400],
      [400, 400, 400],
      [400, 400, 300],
      [400, 400, 300],
      [400, 400, 300],
    ],
  },
  distributive: {
    constant: [
      [400, 300, 150],
      [400, 220, 100],
      [400, 220, 100],
      [400, 220, 100],
      [400, 220, 100],
      [400, 400, 170],
      [400, 400, 170],
      [400, 400, 170],
      [400, 400, 170],
      [400, 400, 170],
    ],
    variable: [
      [400, 400, 250],
      [400, 400, 180],
      [400, 400, 180],
      [400, 400, 180],
      [400, 400, 180],
      [400, 400, 300],
      [400, 400, 300],
      [400, 400, 300],
      [400, 400, 300],
      [400, 400, 300],
    ],
  },
};

/** NCC 2022, Tables J6D11a and b: full and part load under options 1 and 2, by kW of cooling. */
export const CHILLERS = {
  air: [
    {
      upTo: 528,
      options: [
        [2.985, 4.048],
        [2.866, 4.669],
      ],
    },
    {
      upTo: Infinity,
      options: [
        [2.985, 4.137],
        [2.866, 4.758],
      ],
    },
  ],
  displacement: [
    {
      upTo: 264,
      options: [
        [4.694, 5.867],
        [4.513, 7.041],
      ],
    },
    {
      upTo: 528,
      options: [
        [4.889, 6.286],
        [4.694, 7.184],
      ],
    },
    {
      upTo: 1055,
      options: [
        [5.334, 6.519],
        [5.177, 8.001],
      ],
    },
    {
      upTo: 2110,
      options: [
        [5.8, 6.77],
        [5.633, 8.586],
      ],
    },
    {
      upTo: Infinity,
      options: [
        [6.286, 7.041],
        [6.018, 9.264],
      ],
    },
  ],
  centrifugal: [
    {
      upTo: 528,
      options: [
        [5.771, 6.401],
        [5.065, 8.001],
      ],
    },
    {
      upTo: 1055,
      options: [
        [5.771, 6.519],
        [5.544, 8.001],
      ],
    },
    {
      upTo: 1407,
      options: [
        [6.286, 6.77],
        [5.917, 9.027],
      ],
    },
    {
      upTo: Infinity,
      options: [
        [6.286, 7.041],
        [6.018, 9.264],
      ],
    },
  ],
};

/** NCC 2022, Tables J6D9a and b: pipes by `sizeUpTo`, and tanks. */
export const INSULATION = {
  fluidUpTo: [2, 20, 30, 85, Infinity],
  sizeUpTo: [40, 80, 150, Infinity],
  pipes: [
    [1.3, 1.7, 2, 2.7],
    [1, 1.5, 2, 2],
    [0, 0, 0, 0],
    [1.7, 1.7, 1.7, 1.7],
    [2.7, 2.7, 2.7, 2.7],
  ],
  tanks: [2.7, 1.8, 0, 3, 3],
};

/** NCC 2022, Table J6D6: zones 1 to 7, and zone 8. */
export const DUCT_R = { conditioned: [1.2, 2], sun: [3, 3], other: [2, 3], flexible: [1, 1] };

/** NCC 2022, Table J6D3, in L/s by climate zone. */
export const ECONOMY_FLOWS = [null, 9000, 7500, 3500, 3000, 2000, 2500, 4000];

/** W/m² by climate zone: J6D10 for zones 1 and 2, and its table, up to 500 m², for 3 to 7. */
export const ELECTRIC_HEATING = [10, 40, 50, 60, 55, 65, 70, null];

/** NCC 2022, J6D13 and its table, in W for each kW rejected. */
export const HEAT_REJECTION = {
  tower: { induced: 10.4, forced: 19.5 },
  "closed-circuit": { induced: 16.9, forced: null },
  evaporative: { induced: 11, forced: 11 },
  "air-cooled": { induced: 42, forced: 42 },
};
