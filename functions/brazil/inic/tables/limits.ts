export type Range = readonly [min: number, max: number];

/** Table 6.1: where the simplified method holds. */
export const CONDITIONED_LIMITS = {
  roof_absorptance: [0.2, 0.8],
  wall_absorptance: [0.2, 0.8],
  aov: [0, 80],
  ahs: [0, 80],
  avs: [0, 90],
  roof_ct: [10, 450],
  wall_ct: [40, 450],
  dpe: [4, 40],
  dpi: [4, 40],
  fs: [0.21, 0.87],
  height: [2.6, 6.6],
  paf: [0, 0.8],
  roof_u: [0.51, 5.07],
  wall_u: [0.5, 4.4],
  glass_u: [1.9, 5.7],
} as const satisfies Record<string, Range>;

/** Table 6.2: where the simplified method for natural ventilation holds. */
export const VENTILATED_LIMITS = {
  roof_absorptance: [0.2, 0.8],
  wall_absorptance: [0.2, 0.8],
  avs: [0, 45],
  room_area: [9, 400],
  roof_ct: [10, 400],
  wall_ct: [40, 500],
  length: [13, 200],
  stair_factor: [0, 0.28],
  fs: [0.2, 0.8],
  opening_shape: [0.1, 50],
  storeys: [1, 5],
  height: [2.75, 4.25],
  paf: [0.05, 0.7],
  depth: [8, 50],
  wall_u: [0.1, 5],
  roof_u: [0.1, 5],
  glass_u: [1, 6],
} as const satisfies Record<string, Range>;

export type Parameter = keyof typeof CONDITIONED_LIMITS | keyof typeof VENTILATED_LIMITS;

const U = "W/(m²·K)";
const CT = "kJ/(m²·K)";

export const PARAMETERS: Readonly<
  Record<Parameter, readonly [en: string, pt: string, symbol: string, unit: string]>
> = {
  roof_absorptance: ["Absorptance of the roof", "Absortância da cobertura", "αcob", ""],
  wall_absorptance: ["Absorptance of the wall", "Absortância da parede", "αpar", ""],
  aov: ["Angle of obstruction", "Ângulo de obstrução vizinha", "AOV", "°"],
  ahs: ["Horizontal shading angle", "Ângulo horizontal de sombreamento", "AHS", "°"],
  avs: ["Vertical shading angle", "Ângulo vertical de sombreamento", "AVS", "°"],
  roof_ct: ["Heat capacity of the roof", "Capacidade térmica da cobertura", "CTcob", CT],
  wall_ct: ["Heat capacity of the wall", "Capacidade térmica da parede", "CTpar", CT],
  dpe: ["Equipment power density", "Densidade de potência de equipamentos", "DPE", "W/m²"],
  dpi: ["Lighting power density", "Densidade de potência de iluminação", "DPI", "W/m²"],
  fs: ["Solar factor", "Fator solar do vidro", "FS", ""],
  height: ["Ceiling height", "Pé-direito", "PD", "m"],
  paf: ["Glazed share of the facade", "Percentual de abertura da fachada", "PAF", ""],
  roof_u: ["U of the roof", "Transmitância da cobertura", "Ucob", U],
  wall_u: ["U of the wall", "Transmitância da parede", "Upar", U],
  glass_u: ["U of the glass", "Transmitância do vidro", "Uvid", U],
  room_area: ["Area of the rooms", "Área das APPs", "Aapp", "m²"],
  length: ["Length", "Comprimento total", "L", "m"],
  stair_factor: ["Stair area factor", "Fator da área da escada", "Fesc", ""],
  opening_shape: ["Width over height of the openings", "Forma das aberturas", "Fab", ""],
  storeys: ["Storeys", "Número de pavimentos", "Npav", ""],
  depth: ["Depth", "Profundidade total", "P", "m"],
};
