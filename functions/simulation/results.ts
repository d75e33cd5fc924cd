import type { Text } from "../formula";

export const BALANCE_TERMS = [
  ...["heating", "cooling", "sun", "gains"],
  ...["walls", "roofs", "floors", "ground", "windows", "partitions", "bridges"],
  ...["infiltration", "ventilation", "openings", "links", "storage"],
] as const;

export type BalanceTerm = (typeof BALANCE_TERMS)[number];

/**
 * Twelve monthly kWh for each way that heat reaches a zone's air and inner faces; a loss is negative.
 * `sun` is what comes through glass and stays. What the glass itself absorbs counts under `windows`.
 */
export type HeatBalance = Readonly<Record<BalanceTerm, readonly number[]>>;

/** One value for each hour of the run. Powers are means over the hour, in W, and never negative. */
export interface HourlyResults {
  readonly air: Float64Array;
  /** The mean of the air's temperature and that of the surroundings. */
  readonly operative: Float64Array;
  readonly heating: Float64Array;
  readonly cooling: Float64Array;
  /** Present when the building gives off or controls moisture. Humidity is from 0 to 1. */
  readonly humidity?: Float64Array;
  readonly humidifying?: Float64Array;
  readonly dehumidifying?: Float64Array;
  /** Changes of outdoor air an hour through openings and cracks, in a zone that has any. */
  readonly airChanges?: Float64Array;
}

/** Energies in kWh, sensible unless they say otherwise; peaks in kW, as means over a clock hour. */
export interface Loads {
  readonly heating: number;
  readonly cooling: number;
  readonly humidifying: number;
  readonly dehumidifying: number;
  readonly peakHeating: number;
  readonly peakCooling: number;
  readonly floorArea: number;
  readonly balance: HeatBalance;
}

/** For one of the zone's copies. */
export interface ZoneResults extends Loads {
  readonly name: string;
  readonly count: number;
  readonly hourly: HourlyResults;
  readonly temperature: { readonly min: number; readonly mean: number; readonly max: number };
  /** Occupied hours, and those in which the operative temperature is outside the zone's band. */
  readonly comfort: { readonly occupied: number; readonly cold: number; readonly hot: number };
}

export interface SurfaceResults {
  readonly name: string;
  readonly tilt: number;
  readonly azimuth: number;
  /** kWh/m² of sun on the outer face, after shading; 0 indoors. */
  readonly incident: number;
  /** kWh that entered its opaque part at each face. */
  readonly enteredOuter: number;
  readonly enteredInner: number;
  /** Hourly temperatures of its two faces, if they were asked for. */
  readonly faces?: { readonly outer: Float64Array; readonly inner: Float64Array };
}

export interface WindowResults {
  readonly name: string;
  readonly tilt: number;
  readonly azimuth: number;
  readonly glassArea: number;
  /** kWh for each m² of glass. */
  readonly transmitted: number;
}

/** The loads are the whole building's, with every copy of each zone. */
export interface Results extends Loads {
  /** The hour of the year, from 0, at which the hourly results start. They may wrap into January. */
  readonly firstHour: number;
  readonly hourly: { readonly heating: Float64Array; readonly cooling: Float64Array };
  readonly zones: readonly ZoneResults[];
  readonly surfaces: readonly SurfaceResults[];
  readonly windows: readonly WindowResults[];
  /** kWh more in the constructions at the end than at the start. */
  readonly storedInFabric: number;
  /** The heat that no zone's or construction's balance accounts for, as a share of all that was gained. */
  readonly imbalance: number;
  readonly warnings: readonly Text[];
}
