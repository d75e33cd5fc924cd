import { NCH3309 } from "../source";

/** Tables 2, 3 and 4 have the same six rows; each method gives the thresholds of a row. */
export const FILTER_ROWS = [
  { factor: 4.3, merv: 11, pm25: 0.35, ahri: 0, ahriCoarse: 0.65 },
  { factor: 3.0, merv: 12, pm25: 0.5, ahri: 0, ahriCoarse: 0.8 },
  { factor: 2.1, merv: 13, pm25: 0.7, ahri: 0.25, ahriCoarse: 0.85 },
  { factor: 1.8, merv: 14, pm25: 0.85, ahri: 0.75, ahriCoarse: 0.9 },
  { factor: 1.7, merv: 15, pm25: 0.9, ahri: 0.85, ahriCoarse: 0.9 },
  { factor: 1.6, merv: 16, pm25: 0.95, ahri: 0.95, ahriCoarse: 0.95 },
] as const;

export const FILTER_SOURCES = {
  merv: NCH3309.clause("4.1.3.2.1, Table 2"),
  ahri: NCH3309.clause("4.1.3.2.1, Table 3"),
  pm25: NCH3309.clause("4.1.3.2.1, Table 4"),
};
