export const ZONES = ["A", "B", "C", "D", "E", "F", "G", "H", "I", "CALAMA"] as const;
export type Zone = (typeof ZONES)[number];

export interface Climate {
  readonly latitude: number;
  /** kWh a year: hot water for a person, and a dwelling's appliances. */
  readonly hotWater: number;
  readonly appliances: number;
  /** °C round a tank that is not in a conditioned room. */
  readonly tankSurroundings: number;
  /** The climate's factor on a heat pump's COP, by kind or by source of water. */
  readonly pump: Readonly<
    Record<
      "air_air_vrf" | "air_air" | "air_water" | "deep_well" | "shallow_well" | "surface_water",
      number
    >
  >;
  /** °C by month: the mean that comfort follows, the air at a collector, and mains water. */
  readonly mean: readonly number[];
  readonly air: readonly number[];
  readonly mains: readonly number[];
  /** Each month's share of the year's heating. */
  readonly heatingShare: readonly number[];
}

/** PBTD v2.2, workbook 03, sheets R1, R2, R4 and Resultados. */
// prettier-ignore
export const CLIMATES: Readonly<Record<Zone, Climate>> = {
  A: {
    latitude: -20, hotWater: 446.7, appliances: 1358, tankSurroundings: 17.7,
    pump: {air_air_vrf: 1.1, air_air: 1.05, air_water: 0.96, deep_well: 1.1, shallow_well: 1.05, surface_water: 0.94},
    mean: [20.83091, 20.58199, 19.61855, 18.18014, 16.93522, 15.80444, 15.10269, 15.13374, 15.90861, 16.91237, 18.26625, 19.70806],
    air: [20.8, 20.8, 19.7, 18.1, 17, 15.8, 15.1, 15.2, 16, 16.9, 18.3, 19.7],
    mains: [18.7, 19.6, 19.7, 18.7, 17.3, 15.8, 14.8, 14.3, 14.4, 15, 16, 17.3],
    heatingShare: [0, 0, 0, 0, 0, 0, 0.3898533, 0.3831225, 0.2270241, 0, 0, 0],
  },
  B: {
    latitude: -27.5, hotWater: 575.4, appliances: 1364, tankSurroundings: 14.9,
    pump: {air_air_vrf: 0.96, air_air: 0.93, air_water: 0.76, deep_well: 1.04, shallow_well: 0.97, surface_water: 0.9},
    mean: [19.36344, 18.85476, 17.35927, 15.18875, 13.05215, 11.3325, 10.82245, 11.60134, 13.11903, 14.41196, 16.10889, 17.96331],
    air: [19.4, 18.9, 17.4, 15.2, 13.1, 11.4, 10.8, 11.7, 13.2, 14.4, 16.1, 18],
    mains: [12.5, 11.4, 11.4, 9.8, 8.1, 6.9, 6.8, 8, 9.2, 10.8, 11.6, 12.2],
    heatingShare: [0, 0, 0, 0.07058241, 0.1311107, 0.1889762, 0.2081211, 0.1831641, 0.1300224, 0.08802308, 0, 0],
  },
  C: {
    latitude: -33, hotWater: 501.7, appliances: 1348, tankSurroundings: 14.8,
    pump: {air_air_vrf: 1.06, air_air: 1.02, air_water: 0.89, deep_well: 1.04, shallow_well: 0.99, surface_water: 0.9},
    mean: [18.0004, 17.89777, 16.70417, 14.91972, 13.51438, 12.30694, 11.80511, 12.11465, 12.93819, 14.1336, 15.82208, 17.30255],
    air: [18, 17.9, 16.7, 14.9, 13.5, 12.3, 11.8, 12.1, 12.9, 14.1, 15.8, 17.3],
    mains: [16, 16.9, 16.9, 16, 14.5, 13, 12, 11.6, 11.8, 12.6, 13.6, 14.8],
    heatingShare: [0, 0, 0, 0, 0.1352578, 0.2006037, 0.2528958, 0.2355452, 0.1756976, 0, 0, 0],
  },
  D: {
    latitude: -33, hotWater: 468.6, appliances: 1650, tankSurroundings: 13.9,
    pump: {air_air_vrf: 0.95, air_air: 0.86, air_water: 0.76, deep_well: 1.02, shallow_well: 0.92, surface_water: 0.9},
    mean: [19.9172, 19.21443, 17.21425, 13.86389, 10.7918, 8.420139, 8.121505, 9.326344, 11.35958, 13.73952, 16.40111, 18.81169],
    air: [19.9, 19.2, 17.2, 13.9, 10.8, 8.4, 8.1, 9.3, 11.4, 13.7, 16.4, 18.8],
    mains: [20.7, 20.3, 20, 18.4, 16.1, 13.4, 11.6, 10.8, 11.5, 13.6, 17, 19.3],
    heatingShare: [0, 0, 0, 0, 0.1535665, 0.230214, 0.2488875, 0.1996458, 0.1196779, 0.04800833, 0, 0],
  },
  E: {
    latitude: -37, hotWater: 522.9, appliances: 1305, tankSurroundings: 12.2,
    pump: {air_air_vrf: 0.98, air_air: 0.95, air_water: 0.79, deep_well: 0.99, shallow_well: 0.91, surface_water: 0.86},
    mean: [16.80511, 16.30015, 14.60739, 12.10792, 10.96801, 9.00625, 6.401882, 8.590054, 10.01903, 11.70591, 14.22111, 16.20484],
    air: [16.8, 16.3, 14.6, 12.1, 11, 9, 6.4, 8.6, 10, 11.7, 14.2, 16.2],
    mains: [15.7, 16.4, 16, 14.7, 13, 11.4, 10.2, 9.8, 10.1, 11.1, 12.5, 14.2],
    heatingShare: [0, 0, 0, 0.08776459, 0.1239032, 0.164433, 0.1859868, 0.1769167, 0.1527179, 0.1082778, 0, 0],
  },
  F: {
    latitude: -39, hotWater: 544.3, appliances: 1215, tankSurroundings: 12,
    pump: {air_air_vrf: 0.97, air_air: 0.95, air_water: 0.78, deep_well: 0.99, shallow_well: 0.91, surface_water: 0.84},
    mean: [16.89758, 16.60804, 14.80995, 12.00458, 9.898253, 7.895833, 7.675403, 8.108468, 9.698611, 11.50349, 13.32639, 15.42231],
    air: [16.9, 16.6, 14.8, 12, 9.9, 7.9, 7.7, 8.1, 9.7, 11.5, 13.3, 15.4],
    mains: [14.8, 15.8, 15.5, 13.9, 11.7, 9.8, 8.5, 8, 8.4, 9.7, 11.2, 13.1],
    heatingShare: [0, 0, 0, 0.07998233, 0.129463, 0.1673455, 0.1820975, 0.1700381, 0.1319461, 0.09535915, 0.0437683, 0],
  },
  G: {
    latitude: -40, hotWater: 562.5, appliances: 1372, tankSurroundings: 11.5,
    pump: {air_air_vrf: 0.96, air_air: 0.93, air_water: 0.76, deep_well: 0.98, shallow_well: 0.9, surface_water: 0.84},
    mean: [16.49664, 15.5378, 14.06882, 11.24042, 9.376613, 7.339722, 6.90578, 7.535753, 9.174861, 11.1129, 13.71125, 15.91747],
    air: [16.5, 15.6, 14.1, 11.2, 9.4, 7.4, 6.9, 7.5, 9.2, 11.2, 13.7, 15.9],
    mains: [12.7, 11.8, 11.8, 10.7, 10.2, 8.8, 8.8, 9.3, 9.7, 10.3, 11.3, 12.2],
    heatingShare: [0, 0, 0.04749533, 0.0831456, 0.1127473, 0.1524318, 0.1594999, 0.1567784, 0.1319318, 0.0990194, 0.05695054, 0],
  },
  H: {
    latitude: -34, hotWater: 603.2, appliances: 1364, tankSurroundings: 9.5,
    pump: {air_air_vrf: 0.83, air_air: 0.8, air_water: 0.65, deep_well: 0.94, shallow_well: 0.83, surface_water: 0.8},
    mean: [15.51263, 14.55298, 13.16492, 11.47833, 7.543952, 4.132361, 4.257796, 4.332258, 6.209167, 8.648522, 11.05528, 14.00551],
    air: [15.5, 14.6, 13.2, 11.5, 7.5, 4.1, 4.3, 4.3, 6.2, 8.6, 11.1, 14],
    mains: [12.4, 10.5, 10.5, 8, 6.1, 4.8, 4.5, 5.5, 6.6, 8.8, 10.3, 11.5],
    heatingShare: [0, 0, 0.04752964, 0.06704039, 0.1143341, 0.1561517, 0.155636, 0.1554657, 0.1309492, 0.1007527, 0.07214055, 0],
  },
  I: {
    latitude: -53, hotWater: 638.3, appliances: 1301, tankSurroundings: 6.7,
    pump: {air_air_vrf: 0.86, air_air: 0.83, air_water: 0.66, deep_well: 0.88, shallow_well: 0.81, surface_water: 0.8},
    mean: [11.70511, 10.58021, 8.900672, 6.692083, 4.220968, 2.5775, 2.538844, 2.879435, 4.612083, 7.08629, 8.534306, 10.20645],
    air: [11.7, 10.6, 8.9, 6.7, 4.2, 2.6, 2.5, 2.9, 4.6, 7.1, 8.5, 10.2],
    mains: [9.6, 10.2, 9.8, 8.6, 6.5, 4.3, 2.5, 2, 2.9, 4.5, 6.4, 8.2],
    heatingShare: [0.03812433, 0.04043076, 0.06019557, 0.0833114, 0.107586, 0.1245722, 0.1298021, 0.1207964, 0.1041695, 0.07946874, 0.06383488, 0.04770799],
  },
  CALAMA: {
    latitude: -22, hotWater: 512.7, appliances: 1364, tankSurroundings: 11.4,
    pump: {air_air_vrf: 0.79, air_air: 0.75, air_water: 0.6, deep_well: 0.98, shallow_well: 0.91, surface_water: 0.86},
    mean: [15.50645, 14.64315, 12.36734, 11.70486, 9.541667, 7.141389, 8.412769, 8.363844, 10.79889, 11.30511, 13.66194, 13.22003],
    air: [15.5, 14.6, 13.2, 11.5, 7.5, 4.1, 4.3, 4.3, 6.2, 8.6, 11.1, 14],
    mains: [14.5, 14.2, 14.2, 13.7, 12.4, 11.5, 11.5, 12.6, 13.3, 14.3, 14.6, 14.7],
    heatingShare: [0, 0, 0, 0.07058241, 0.1311107, 0.1889762, 0.2081211, 0.1831641, 0.1300224, 0.08802308, 0, 0],
  },
};
