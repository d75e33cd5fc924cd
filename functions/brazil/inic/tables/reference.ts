export interface ReferenceUse {
  readonly table: string;
  /** Glazed share of the main facade, and of the others. */
  readonly paf: number;
  readonly paf_other: number;
  /** W/m² of lighting and of equipment. */
  readonly dpi: number;
  readonly dpe: number;
  /** m² a person. */
  readonly occupancy: number;
  readonly hours: number;
  readonly days: number;
}

type Figures = [
  paf: number,
  other: number,
  dpi: number,
  occupancy: number,
  dpe: number,
  hours: number,
  days: number,
];

const row = (
  table: string,
  ...[paf, paf_other, dpi, occupancy, dpe, hours, days]: Figures
): ReferenceUse => ({ table, paf, paf_other, dpi, occupancy, dpe, hours, days });

/** Tables A.1 to A.8. */
export const REFERENCE_USES = {
  office: row("A.1", 0.5, 0.5, 14.1, 10, 15, 10, 260),
  nursery: row("A.2", 0.4, 0.4, 15.5, 2.5, 15, 8, 200),
  education: row("A.2", 0.4, 0.4, 15.5, 1.5, 15, 8, 200),
  hotel: row("A.3", 0.45, 0.45, 15.7, 18, 20, 14.4, 365),
  health: row("A.4", 0.14, 0.14, 15, 5, 40, 12, 365),
  retail: row("A.5", 0.6, 0.05, 20, 5, 20, 12, 300),
  market: row("A.6", 0.6, 0.1, 16.3, 5, 40, 12, 350),
  restaurant: row("A.7", 0.4, 0.4, 13.9, 5, 40, 8, 350),
  other: row("A.8", 0.6, 0.6, 15, 10, 40, 12, 300),
} as const;

export type Use = keyof typeof REFERENCE_USES;

/** The reference's walls, roof and glass, in every use. */
export const REFERENCE_ENVELOPE = {
  ...{ wallU: 2.39, wallCapacity: 150, wallAbsorptance: 0.5 },
  ...{ roofU: 2.06, roofCapacity: 233, roofAbsorptance: 0.8 },
  ...{ solarFactor: 0.82, glassU: 5.7 },
} as const;

/** What the network takes for an uninsulated slab and a plain inner wall. */
export const USUAL_INTERIOR = {
  floorU: 3.33,
  floorCapacity: 220,
  innerU: 2.39,
  innerCapacity: 150,
} as const;

export const REFERENCE_COP = 2.6;
export const SET_POINT = 24;

/** A hotel's 14.4 hours are the whole day at this occupancy. */
export const HOTEL_OCCUPANCY = 0.6;
