/** The CE3X manual, Part II, Table 30: default Ψ in each period. */
export const DEFAULT_PSI = {
  pillar: { es: "Pilar integrado en fachada", A: 1.05, B: 1.05, C: 1.05 },
  corner: { es: "Pilar en esquina", A: 0.78, B: 0.78, C: 0.54 },
  window: { es: "Contorno de hueco", A: 0.55, B: 0.55, C: 0.17 },
  shutter: { es: "Caja de persiana", A: 1.49, B: 1.49, C: 0.39 },
  floor_slab: { es: "Fachada con forjado", A: 1.58, B: 1.58, C: 1.31 },
  roof: { es: "Fachada con cubierta", A: 0.49, B: 1.04, C: 0.82 },
  floor_air: { es: "Fachada con suelo al aire", A: 0.37, B: 0.97, C: 0.66 },
  slab: { es: "Fachada con solera", A: 0.14, B: 0.14, C: 0.14 },
};

type Row = readonly (number | null)[];

const LIGHT_A: Row = [0.81, 0.6, 0.33, 1.69, 1.51, 0.49, 0.37, 0.14];
const LIGHT_B: Row = [1.05, 0.78, 0.55, 1.49, 1.58, 1.04, 0.97, 0.14];

/**
 * Table 31: estimated Ψ by façade and period, in the order of Table 30. Null where it has none or
 * cannot be read. Some cells of period A, and those of outer insulation, are from CE3X 2.3.
 */
export const ESTIMATED_PSI: Record<
  "stone" | "block" | "cavity" | "full_brick" | "outer_insulation",
  { readonly es: string; readonly A?: Row; readonly B?: Row; readonly C: Row }
> = {
  stone: {
    es: "Piedra, adobe o tapial",
    A: [null, null, 0.72, 0.67, 0.98, 0.48, 0.42, 0.14],
    B: [null, null, 1.07, 0.25, 1.21, 0.79, 0.73, 0.14],
    C: [null, null, 0.02, 0.25, 1.2, 0.71, null, 0.14],
  },
  block: {
    es: "Bloque o medio pie",
    A: LIGHT_A,
    B: LIGHT_B,
    C: [0.96, 0.43, 0.02, 0.53, 1.3, 0.82, 0.66, 0.14],
  },
  cavity: {
    es: "Doble hoja",
    A: LIGHT_A,
    B: LIGHT_B,
    C: [1.05, 0.54, 0.17, 0.39, 1.31, 0.82, 0.66, 0.14],
  },
  full_brick: {
    es: "Un pie de ladrillo",
    A: [null, null, 0.49, 0.4, 1.17, 0.47, 0.38, 0.14],
    B: [null, null, 0.72, 0.67, 1.28, 0.87, 0.8, 0.14],
    C: [null, null, 0.02, 0.24, 1.19, 0.67, 0.61, 0.14],
  },
  outer_insulation: {
    es: "Aislamiento exterior",
    C: [0.01, 0.16, 0.02, 0.65, 0.16, 0.26, null, 0.14],
  },
};
