export interface Material {
  readonly es: string;
  /** W/mK. */
  readonly conductivity: number;
  readonly clause: string;
}

/** Annex C: of the panel that stands in for the glazing. */
export const PANEL_CONDUCTIVITY = 0.035;

const TABLE_A1: readonly (readonly [key: string, es: string, conductivity: number])[] = [
  ["copper", "cobre", 380],
  ["aluminium", "aluminio", 160],
  ["brass", "latón", 120],
  ["steel", "acero", 50],
  ["stainless-austenitic", "acero inoxidable austenítico", 17],
  ["stainless-ferritic", "acero inoxidable ferrítico", 30],
  ["pvc", "PVC rígido", 0.17],
  ["hardwood", "madera dura", 0.18],
  ["softwood", "madera blanda", 0.13],
  ["softwood-light", "madera blanda liviana", 0.12],
  ["fibreglass", "fibra de vidrio", 0.4],
  ["glass", "vidrio", 1],
  ["pmma", "PMMA", 0.18],
  ["polycarbonate", "policarbonato", 0.2],
  ["abs", "ABS", 0.2],
  ["polyamide", "poliamida", 0.25],
  ["polyamide-gf25", "poliamida con fibra de vidrio", 0.3],
  ["hdpe", "polietileno HD", 0.5],
  ["ldpe", "polietileno LD", 0.33],
  ["polypropylene", "polipropileno", 0.22],
  ["polypropylene-gf25", "polipropileno con fibra de vidrio", 0.25],
  ["pu-rigid", "poliuretano rígido", 0.25],
  ["pvc-u", "PVC-U", 0.17],
  ["neoprene", "policloropreno", 0.23],
  ["epdm", "EPDM", 0.25],
  ["silicone", "silicona pura", 0.35],
  ["silicone-filled", "silicona rellena", 0.5],
  ["pvc-flexible", "PVC flexible", 0.14],
  ["mohair", "burlete de lana", 0.14],
  ["elastomer-foam", "espuma elastomérica", 0.05],
  ["pu-sealant", "sellante de poliuretano", 0.4],
  ["butyl", "caucho butílico", 0.24],
  ["polysulfide", "polisulfuro", 0.4],
  ["silicone-sealant", "sellante de silicona pura", 0.35],
  ["silicone-filled-sealant", "sellante de silicona rellena", 0.4],
  ["polyisobutylene", "poliisobutileno", 0.2],
  ["polyester-resin", "resina de poliéster", 0.19],
  ["silica-gel", "gel de sílice", 0.13],
  ["molecular-sieve", "tamiz molecular", 0.1],
  ["silicone-foam-low", "espuma de silicona liviana", 0.12],
  ["silicone-foam-medium", "espuma de silicona media", 0.17],
];

/** Timber, by the codes of Annex G. */
const TABLE_A2: readonly (readonly [conductivity: number, codes: string])[] = [
  [0.11, "ABAL PCAB PCST PNCN THPL"],
  [0.13, "KHXX LADC LAER LAGM LAOC LAXX PCGL PHWS PNSY PSMN SHLR SWMC TMIV TSHT"],
  [0.16, "ENCY ENUT EUXX HEXM HEXN MIXX OCRB SHDR TEGR TGHC"],
  [0.18, "AFXX CLXX EUGL EUGR EUSL EUUG EUUP INXX PHMG PMPN QCXA QCXE ROPS"],
];

export const MATERIALS: Readonly<Record<string, Material>> = Object.fromEntries([
  ...TABLE_A1.map(([key, es, conductivity]) => [key, { es, conductivity, clause: "Table A.1" }]),
  ["panel", { es: "panel aislante", conductivity: PANEL_CONDUCTIVITY, clause: "C.1" }],
  ...TABLE_A2.flatMap(([conductivity, codes]) =>
    codes.split(" ").map((code) => [code, { es: code, conductivity, clause: "Table A.2" }]),
  ),
]);
