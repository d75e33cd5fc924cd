import { NCH3309 } from "../source";

// Every list is for one, two and three storeys.

export const WIND_MULTIPLIER = { source: NCH3309.clause("Table B-1"), values: [0.48, 0.59, 0.67] };

export const SHELTER = {
  source: NCH3309.clause("Table B-2"),
  noFlue: [0.5, 0.5, 0.5],
  flue: [0.7, 0.64, 0.61],
};

export const WIND_COEFFICIENT = {
  source: NCH3309.clause("Table B-3b"),
  slabOrBasement: { noFlue: [0.156, 0.17, 0.17], flue: [0.142, 0.156, 0.167] },
  crawlspace: { noFlue: [0.128, 0.142, 0.151], flue: [0.128, 0.142, 0.154] },
};

export const STACK_COEFFICIENT = {
  source: NCH3309.clause("Table B-4b"),
  noFlue: [0.054, 0.078, 0.098],
  flue: [0.069, 0.089, 0.107],
};
