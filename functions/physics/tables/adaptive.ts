import type { Source } from "../../formula";
import { ASHRAE_55, EN_16798 } from "../source";

export interface AdaptiveModel {
  readonly source: Source;
  readonly slope: number;
  readonly intercept: number;
  /** Kelvin from the comfort temperature, by category or by per cent of acceptance. */
  readonly limits: Readonly<Partial<Record<string, number>>>;
}

export const ADAPTIVE_MODELS: Readonly<Record<"en16798" | "ashrae55", AdaptiveModel>> = {
  en16798: {
    source: EN_16798.clause(""),
    slope: 0.33,
    intercept: 18.8,
    limits: { i_low: -3, i_high: 2, ii_low: -4, ii_high: 3, iii_low: -5, iii_high: 4 },
  },
  ashrae55: {
    source: ASHRAE_55.clause(""),
    slope: 0.31,
    intercept: 17.8,
    limits: { "80_low": -3.5, "80_high": 3.5, "90_low": -2.5, "90_high": 2.5 },
  },
};

/** Above 25 °C, air that reaches each speed in m/s raises the upper limit by the next rise in K. */
export const COOLING_BY_AIR = {
  above: 25,
  speeds: [0.6, 0.9, 1.2],
  rises: [0, 1.2, 1.8, 2.2],
} as const;
