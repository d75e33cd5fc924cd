import type { Sector } from "../opaque";
import type { Zone } from "../tables/climates";

export type InsulationPlace = "none" | "inside" | "outside" | "both" | "within";

/** What stores heat in an element: its inner material, in m and kg/m³, and where its insulation is. */
export interface Mass {
  readonly wood: boolean;
  readonly thickness: number;
  readonly density: number;
  readonly insulation: InsulationPlace;
}

/** Areas are net, and measured inside. A slab's U is its Ls over its area. */
export interface Opaque {
  readonly kind: "wall" | "door" | "roof" | "floor" | "slab";
  readonly area: number;
  readonly u: number;
  readonly azimuth?: number;
  readonly mass?: Mass;
  readonly adiabatic?: boolean;
  readonly ventilatedCavity?: boolean;
}

/** A plate's projection from the façade, and its gap from the opening. */
export interface Plate {
  readonly depth: number;
  readonly gap: number;
}

/** A positive angle turns a slat's outer edge down or, seen from inside, to the right. */
export interface Louvres {
  readonly vertical: boolean;
  readonly depthOverPitch: number;
  readonly angle: number;
}

export interface Glazing {
  readonly glassU: number;
  readonly solarFactor: number;
  readonly frameU: number;
  /** FM. */
  readonly glazedShare: number;
}

export interface Opening extends Glazing {
  readonly width: number;
  readonly height: number;
  readonly azimuth: number;
  readonly tilt: number;
  /** Of its perimeter, P05. */
  readonly psi?: number;
  readonly reveal?: number;
  /** The share of the sun that a parallel screen lets by. */
  readonly openness?: number;
  /** The glass of a door, which the reference keeps. */
  readonly inDoor?: boolean;
  readonly overhang?: Plate;
  /** As seen from inside. */
  readonly leftFin?: Plate;
  readonly rightFin?: Plate;
  readonly louvres?: Louvres;
}

/** Divisions run from 1 to 5, left to right as seen from inside. */
export interface Obstacle {
  readonly facade: Sector;
  readonly division: number;
  readonly height: number;
  readonly distance: number;
  readonly width: number;
}

export interface Dwelling {
  readonly zone: Zone;
  readonly area: number;
  readonly volume: number;
  readonly bedrooms: number;
  /** kWh a year. */
  readonly lighting: number;
  readonly opaque: readonly Opaque[];
  readonly openings: readonly Opening[];
  readonly obstacles: readonly Obstacle[];
  /** Σψ·L of P01 to P04, in W/K. It may be negative. */
  readonly junctions: number;
  /** Air changes an hour. Winter is May to September. */
  readonly infiltration: { readonly summer: number; readonly winter: number };
  readonly fans?: { readonly rate: number; readonly recovery: number };
}
