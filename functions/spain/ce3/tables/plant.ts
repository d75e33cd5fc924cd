/** A factor, or one for each winter letter (heating) or summer digit (cooling). */
type Weighting = number | Readonly<Partial<Record<string, number>>>;

export interface WeightedSystem {
  readonly es: string;
  readonly heating?: Weighting;
  readonly cooling?: Weighting;
  readonly acs?: Weighting;
  /** Multipliers for dwellings built before the CTE. */
  readonly beforeCte?: {
    readonly heating?: number;
    readonly cooling?: number;
    readonly acs?: number;
  };
}

/** The CE3 manual, Tables 4.6 to 4.9. Table 4.10 resolves the merged cells of 4.8. */
export const WEIGHTED_SYSTEMS = {
  standard: { es: "Caldera estándar", heating: 0.97, acs: 0.93 },
  low_temp: { es: "Caldera de baja temperatura", heating: 1 },
  condensing: { es: "Caldera de condensación", heating: 1.08 },
  biomass: { es: "Caldera de biomasa", heating: 0.74 },
  electric: { es: "Caldera eléctrica", acs: 1 },
  mixed_standard: { es: "Mixta estándar", heating: 0.98, acs: 0.98 },
  mixed_low_temp: { es: "Mixta de baja temperatura", heating: 1, acs: 1 },
  mixed_condensing: { es: "Mixta de condensación", heating: 1.06, acs: 1.06 },
  mixed_biomass: { es: "Mixta de biomasa", heating: 0.76, acs: 0.76 },
  central_house: {
    es: "Centralizado, unifamiliar",
    heating: { A: 0.8, B: 0.72, C: 0.72, D: 0.68, E: 0.68 },
    cooling: { 2: 0.89, 3: 0.85, 4: 0.79 },
    beforeCte: { heating: 1.075, cooling: 1.04 },
  },
  central_block: {
    es: "Centralizado, bloque",
    heating: { A: 0.8, B: 0.79, C: 0.79, D: 0.69, E: 0.69 },
    cooling: { 2: 0.97, 3: 0.94, 4: 0.89 },
    beforeCte: { heating: 1.075 },
  },
  split: {
    es: "Equipo split",
    heating: { A: 0.65, B: 0.65, C: 0.65, D: 0.63, E: 0.63 },
    cooling: { 2: 0.69, 3: 0.72, 4: 0.77 },
  },
} satisfies Record<string, WeightedSystem>;

/** Annex VIII: the first years of the second and third bands, and the values of the three. */
export const DEFAULT_COP = { from: [1983, 1986], heating: [2, 2.2, 2.7], cooling: [1.8, 2, 2.5] };

export interface PartLoadCurve {
  readonly es: string;
  /** In rising powers of the load fraction. */
  readonly terms: readonly number[];
  /** The terms give the share of the rated input, not the efficiency. */
  readonly ofInput?: boolean;
}

const HEAT_PUMP = { terms: [0.0857, 0.9388, -0.1834, 0.159], ofInput: true };

/** Annex VII, to the four decimals that its tables were made with. */
export const PART_LOAD = {
  dx_heating: { es: "Expansión directa, calor", ...HEAT_PUMP },
  dx_cooling: {
    es: "Expansión directa, frío",
    terms: [0.2012, -0.0312, 1.9505, -1.1205],
    ofInput: true,
  },
  air_water: { es: "Bomba de calor aire-agua", ...HEAT_PUMP },
  electric: { es: "Caldera eléctrica", terms: [0.9363, 0.0637] },
  standard: { es: "Caldera estándar", terms: [0.97, 0.03] },
  low_temp: { es: "Caldera de baja temperatura", terms: [1] },
  condensing: { es: "Caldera de condensación", terms: [1.0914, -0.0914] },
  biomass: { es: "Caldera de biomasa", terms: [0.7159, 0.2841] },
  acs_standard: { es: "Caldera de ACS estándar", terms: [0.9313, 0.0687] },
  acs_electric: { es: "Caldera de ACS eléctrica", terms: [1] },
} satisfies Record<string, PartLoadCurve>;

/** Annex VII, in rising powers of the outdoor temperature. */
export const CAPACITY = {
  dx_heating: [0.8147414872, 0.030682602, 0.0000323028],
  air_water: [0.8232, 0.0281, 0.0002],
  dx_cooling: [0.880784506, -0.007558056, 0.0000329832],
};

/** What cooling adds with the indoor wet bulb: its first and second powers, and its product with outdoors. */
export const WET_BULB_CAPACITY = [0.014247648, 0.000554364, -0.000191711];
