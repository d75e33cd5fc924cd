interface Dispersions {
  readonly table: string;
  /** The part of the zone's name that picks a row. */
  readonly by: "winter" | "summer" | "both" | "none";
  /** For houses and for blocks, or one value for both. */
  readonly values: Readonly<Partial<Record<string, readonly number[]>>>;
}

const COOLING = { 2: [1.5, 1.6], 3: [1.4, 1.5], 4: [1.4, 1.5] };

/** Condiciones de aceptación, 10.1. */
// prettier-ignore
export const DISPERSIONS: Readonly<Record<string, Dispersions>> = {
  heating_demand: {
    table: "Tabla 10.1a", by: "winter",
    values: { A: [1.7, 1.7], B: [1.6, 1.7], C: [1.5, 1.7], D: [1.5, 1.7], E: [1.4, 1.7] },
  },
  cooling_demand: { table: "Tabla 10.1b", by: "summer", values: COOLING },
  heating_co2: {
    table: "Tabla 10.2a", by: "winter",
    values: { A: [1.7, 1.7], B: [1.6, 1.6], C: [1.5, 1.6], D: [1.5, 1.6], E: [1.4, 1.5] },
  },
  cooling_co2: { table: "Tabla 10.2b", by: "summer", values: COOLING },
  dhw_co2: { table: "Tabla 10.3", by: "none", values: { all: [1.2] } },
  total_co2: {
    table: "Tabla 10.4", by: "both",
    values: {
      A3: [1.6], A4: [1.6], B3: [1.6], B4: [1.55], C1: [1.5], C2: [1.5], C3: [1.55], C4: [1.55],
      D1: [1.45], D2: [1.5], D3: [1.5], E1: [1.45],
    },
  },
};
