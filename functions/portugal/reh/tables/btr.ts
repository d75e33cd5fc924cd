import { MANUAL_SCE } from "../source";

/** A row for each band of Ai/Au, and a column for each band of the space's volume. */
export const BTR = {
  source: MANUAL_SCE.clause("Tabela 16"),
  ratiosFrom: [0, 0.5, 1, 2, 4],
  volumesUpTo: [50, 200, Infinity],
  closed: [
    [1, 1, 1],
    [0.7, 0.8, 0.9],
    [0.6, 0.7, 0.8],
    [0.4, 0.5, 0.6],
    [0.3, 0.4, 0.4],
  ],
  vented: [
    [1, 1, 1],
    [0.9, 1, 1],
    [0.8, 0.9, 1],
    [0.7, 0.9, 0.9],
    [0.5, 0.8, 0.8],
  ],
} as const;
