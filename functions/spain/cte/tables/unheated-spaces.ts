/** DA DB-HE/1, Table 7: the upper limit of each band of the ratio of areas. */
export const AREA_RATIOS = [0.25, 0.5, 0.75, 1, 1.25, 2, 2.5, 3, Infinity];

/** b in each band, by the element that is insulated and the ventilation of the space. */
export const B_FACTORS = {
  partition: {
    slight: [0.99, 0.97, 0.96, 0.94, 0.92, 0.89, 0.86, 0.83, 0.81],
    high: [1, 0.99, 0.98, 0.97, 0.96, 0.95, 0.93, 0.91, 0.9],
  },
  none: {
    slight: [0.94, 0.85, 0.77, 0.7, 0.65, 0.56, 0.48, 0.43, 0.39],
    high: [0.97, 0.92, 0.87, 0.83, 0.79, 0.73, 0.66, 0.61, 0.57],
  },
  outer: {
    slight: [0.91, 0.77, 0.67, 0.59, 0.53, 0.44, 0.36, 0.32, 0.28],
    high: [0.96, 0.9, 0.84, 0.79, 0.74, 0.67, 0.59, 0.54, 0.5],
  },
};
