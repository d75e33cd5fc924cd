import { largest } from "../../formula";
import type { Weather } from "../../weather/weather";
import { simulate } from "../simulate";
import { BESTEST_CASES } from "./cases";
import { reportedQuantities } from "./quantities";
import { ACCEPTANCE_LIMITS, EXAMPLE_RANGES } from "./references";

export interface Comparison {
  /** "600", or "610 − 600". */
  readonly id: string;
  readonly quantity: string;
  readonly unit: string;
  readonly value: number;
  readonly min: number;
  readonly max: number;
  /** `near` is outside by at most 3 % of the range's midpoint, or 0.5 K. */
  readonly verdict: "inside" | "near" | "outside";
}

export interface Validation {
  /** Against the acceptance limits, and against the range of the six example programs. */
  readonly limits: readonly Comparison[];
  readonly ranges: readonly Comparison[];
  /** The worst of the cases' heat balances. */
  readonly imbalance: number;
}

function verdictOf(value: number, min: number, max: number, margin: number): Comparison["verdict"] {
  const beyond = Math.max(min - value, value - max);
  return beyond <= 0 ? "inside" : beyond <= margin ? "near" : "outside";
}

/** Runs the 17 cases. They are meant for the standard's Denver year, 725650TY. */
export function validate(weather: Weather, progress?: (share: number) => void): Validation {
  const runs = [...BESTEST_CASES].map(([id, building], index) => {
    progress?.(index / BESTEST_CASES.size);
    return { id, results: simulate(building, weather) };
  });
  const reported = new Map(runs.map(({ id, results }) => [id, reportedQuantities(results)]));
  const figure = (id: string, quantity: string): number => reported.get(id)?.[quantity] ?? NaN;

  return {
    limits: ACCEPTANCE_LIMITS.map(([id, minus, quantity, min, max]) => {
      const value = figure(id, quantity) - (minus ? figure(minus, quantity) : 0);
      const verdict = verdictOf(value, min, max, 0);
      return {
        id: minus ? `${id} − ${minus}` : id,
        quantity,
        unit: "MWh",
        value,
        min,
        max,
        verdict,
      };
    }),
    ranges: EXAMPLE_RANGES.map(([id, quantity, unit, min, max]) => {
      const value = figure(id, quantity);
      const verdict = verdictOf(value, min, max, unit === "°C" ? 0.5 : (0.03 * (min + max)) / 2);
      return { id, quantity, unit, value, min, max, verdict };
    }),
    imbalance: largest(runs.map(({ results }) => results.imbalance)),
  };
}
