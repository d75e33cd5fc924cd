import type { Source } from "../../../formula";
import { CE3_MANUAL, CE3X_MANUAL, ENERGYPLUS, HULC } from "../../sources";

export interface Curve {
  readonly form: "cubic" | "biquadratic" | "bicubic";
  readonly coefficients: readonly number[];
  readonly source: Source;
  /** What the CE3X manual has, where that gives another result. */
  readonly printed?: { readonly table: string; readonly coefficients: readonly number[] };
}

export const CURVES = {
  boiler_standard: {
    form: "cubic",
    coefficients: [0.893, 0.457, -0.607, 0.238],
    source: CE3X_MANUAL.clause("Parte II, Tabla 35"),
  },
  boiler_low_temp: {
    form: "bicubic",
    coefficients: [
      1.111720116, 0.078614078, -0.400425756, 0, -0.000156783, 0.009384599, 0.234257955, 1.32927e-6,
      -0.004446701, -1.22498e-5,
    ],
    source: ENERGYPLUS.clause("Boilers.idf"),
    printed: {
      table: "Tabla 36",
      coefficients: [1.1117, 0.0786, 0.4004, 0, 0.0002, 0.0094, 0.2343, 0, 0.0044, 0],
    },
  },
  boiler_condensing: {
    form: "biquadratic",
    coefficients: [1.124970374, 0.014963852, -0.02599835, 0, -1.40464e-6, -0.00153624],
    source: ENERGYPLUS.clause("Boilers.idf"),
    printed: { table: "Tabla 37", coefficients: [1.125, 0.015, -0.026, 0, 0, 0.0015] },
  },
  heat_load: {
    form: "cubic",
    coefficients: [0.08565215, 0.93881371, -0.1834361, 0.15897022],
    source: CE3_MANUAL.clause("curvas de carga parcial"),
  },
  heat_temp: {
    form: "biquadratic",
    coefficients: [1.20122, 0, 0, -0.0400633, 0.0010877, 0],
    source: HULC.clause("curvas por defecto"),
  },
  cool_load: {
    form: "cubic",
    coefficients: [0.20123007, -0.0312175, 1.9504979, -1.1205104],
    source: CE3_MANUAL.clause("curvas de carga parcial"),
    printed: { table: "Tabla 44", coefficients: [0.0201, -0.0312, 1.9505, -1.1205] },
  },
  cool_temp: {
    form: "biquadratic",
    coefficients: [0.11178, 0.0284933, -0.000411156, 0.0214143, 0.000161125, -0.000679104],
    source: HULC.clause("curvas por defecto"),
    printed: {
      table: "Tabla 45",
      coefficients: [0.1118, 0.0285, -0.0004, 0.0214, 0.0002, -0.0007],
    },
  },
  vrf_load: {
    form: "cubic",
    coefficients: [0.85, 0.15, 0, 0],
    source: CE3X_MANUAL.clause("Parte II, Tabla 46"),
  },
  tower_fan: {
    form: "cubic",
    coefficients: [0.33162901, -0.88567609, 0.60556507, 0.9484823],
    source: CE3X_MANUAL.clause("Parte II, Tabla 53", "transcribed"),
  },
} as const satisfies Record<string, Curve>;
