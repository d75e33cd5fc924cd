import { PORTARIA_138_I, PORTARIA_379_A } from "../source";

export const REFERENCE_U_SOURCE = PORTARIA_379_A.clause("Tabela I.01");

/** From 2016, in zones I1, I2 and I3. `low_btr` is towards a space with btr ≤ 0.7. */
export const REFERENCE_U = {
  continente: {
    vertical: [0.5, 0.4, 0.35],
    horizontal: [0.4, 0.35, 0.3],
    vertical_low_btr: [0.8, 0.7, 0.6],
    horizontal_low_btr: [0.6, 0.6, 0.5],
    window: [2.8, 2.4, 2.2],
  },
  islands: {
    vertical: [0.7, 0.6, 0.45],
    horizontal: [0.45, 0.4, 0.35],
    vertical_low_btr: [0.9, 0.8, 0.7],
    horizontal_low_btr: [0.7, 0.7, 0.6],
    window: [2.8, 2.4, 2.2],
  },
} as const;

export const MAXIMUM_U_SOURCE = PORTARIA_138_I.clause("Tabelas 1-3, 6");

/** For dwellings from July 2021. `bridge` is a planar thermal bridge. */
export const MAXIMUM_U = {
  continente: {
    vertical: [0.5, 0.4, 0.35],
    vertical_low_btr: [2, 2, 1.9],
    vertical_bridge_ext: [0.9, 0.9, 0.9],
    vertical_bridge_high_btr: [1.75, 1.6, 1.45],
    vertical_bridge_low_btr: [2, 2, 1.9],
    horizontal: [0.4, 0.35, 0.3],
    horizontal_low_btr: [1.65, 1.3, 1.2],
    horizontal_bridge_ext: [0.9, 0.9, 0.9],
    horizontal_bridge_high_btr: [1.25, 1, 0.9],
    horizontal_bridge_low_btr: [1.65, 1.3, 1.2],
    window: [2.8, 2.4, 2.2],
  },
  madeira: {
    vertical: [0.5, 0.4, 0.35],
    vertical_low_btr: [2, 2, 1.9],
    vertical_bridge_ext: [0.9, 0.9, 0.9],
    vertical_bridge_high_btr: [1.75, 1.6, 1.45],
    vertical_bridge_low_btr: [2, 2, 1.9],
    horizontal: [0.4, 0.35, 0.3],
    horizontal_low_btr: [1.65, 1.3, 1.2],
    horizontal_bridge_ext: [0.9, 0.9, 0.9],
    horizontal_bridge_high_btr: [1.25, 1, 0.9],
    horizontal_bridge_low_btr: [1.65, 1.3, 1.2],
    window: [2.8, 2.4, 2.2],
  },
  acores: {
    vertical: [1.75, 1.6, 1.45],
    vertical_low_btr: [2, 2, 1.9],
    vertical_bridge_ext: [1.75, 1.6, 1.45],
    vertical_bridge_high_btr: [1.75, 1.6, 1.45],
    vertical_bridge_low_btr: [2, 2, 1.9],
    horizontal: [1.25, 1, 0.9],
    horizontal_low_btr: [1.65, 1.3, 1.2],
    horizontal_bridge_ext: [1.25, 1, 0.9],
    horizontal_bridge_high_btr: [1.25, 1, 0.9],
    horizontal_bridge_low_btr: [1.65, 1.3, 1.2],
    window: [2.9, 2.6, 2.4],
  },
} as const;
