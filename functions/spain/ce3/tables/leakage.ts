import type { DwellingType } from "../../arguments";

export interface LeakageBand {
  /** The band's last year of construction. */
  readonly until: number;
  /** m³/h at 4 Pa for each m³: of the whole building, and of its opaque part. */
  readonly whole: number;
  readonly opaque: number;
  /** m³/h·m² at 100 Pa. */
  readonly windows: number;
}

export const INSULATED_OUTSIDE = 1.7;

/** The CE3 manual, Annex II. */
export const LEAKAGE: Record<DwellingType, readonly LeakageBand[]> = {
  house: [
    { until: 1960, whole: 7.4, opaque: 5.6, windows: 250 },
    { until: 1975, whole: 5.5, opaque: 4.1, windows: 200 },
    { until: 1988, whole: 3.6, opaque: 2.7, windows: 130 },
    { until: Infinity, whole: 2.2, opaque: 1.7, windows: 80 },
  ],
  block: [
    { until: 1960, whole: 5.5, opaque: 4.1, windows: 200 },
    { until: 1975, whole: 3.6, opaque: 2.7, windows: 130 },
    { until: Infinity, whole: 2.2, opaque: 1.7, windows: 80 },
  ],
};
