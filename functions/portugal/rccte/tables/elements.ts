/** Quadro VI.1, m²·°C/W. */
export const OUTER_FILM = 0.04;
export const INNER_FILM = { horizontal: 0.12, up: 0.1, down: 0.17 };

/** Quadro VI.2, m²·°C/W. */
export const AIR_GAP = {
  millimetres: [10, 20, 50],
  horizontal: [0.14, 0.16, 0.17],
  up: [0.13, 0.14, 0.14],
  down: [0.15, 0.18, 0.21],
};

/** Quadro VI.3: the opening ratios between which a gap is slightly ventilated. */
export const SLIGHTLY_VENTILATED = { wall: [0.002, 0.05], roof: [0.0003, 0.003] };

/** Quadro VI.4: a by Re/Ri, for s/L below `widerFrom` and from it. */
export const VENTILATION_WEIGHT = {
  ...{ ratiosFrom: [0.1, 0.6], greatestRatio: 1.2, widerFrom: 0.02 },
  narrow: [0.1, 0.2, 0.3],
  wide: [0.25, 0.45, 0.6],
  roof: 0.4,
};

type ByInsulation = number | Readonly<Record<20 | 50, number>>;

/** Quadro VI.5: fc, some by the millimetres of insulation. */
export const CONCENTRATION: Readonly<
  Record<"plain" | "cavity" | "inner" | "outer", Record<"corrected" | "bare", ByInsulation>>
> = {
  plain: { corrected: 1.3, bare: 1.5 },
  cavity: { corrected: { 20: 1.3, 50: 1.8 }, bare: { 20: 1.6, 50: 2 } },
  inner: { corrected: 1.3, bare: { 20: 1.4, 50: 1.6 } },
  outer: { corrected: 1, bare: 1 },
};
