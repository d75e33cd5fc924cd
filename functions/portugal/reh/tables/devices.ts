import { MANUAL_SCE } from "../source";

export const DEVICES_SOURCE = MANUAL_SCE.clause("Tabela 48");

/** gTvc behind single and double glazing: light, medium and dark. `null` is not tabulated. */
export const DEVICES = {
  ext_venetian_wood: {
    pt: "veneziana de madeira (ext.)",
    isOpaque: false,
    single: [0.11, 0.11, 0.11],
    double: [0.08, 0.08, 0.08],
  },
  ext_venetian_metal: {
    pt: "veneziana metálica (ext.)",
    isOpaque: false,
    single: [0.14, 0.14, 0.14],
    double: [0.09, 0.09, 0.09],
  },
  ext_awning_very_transparent: {
    pt: "lona muito transparente (ext.)",
    isOpaque: false,
    single: [0.21, 0.23, 0.25],
    double: [0.16, 0.18, 0.2],
  },
  ext_awning_opaque: {
    pt: "lona opaca (ext.)",
    isOpaque: true,
    single: [0.07, 0.09, 0.12],
    double: [0.04, 0.06, 0.08],
  },
  ext_awning_slightly_transparent: {
    pt: "lona pouco transparente (ext.)",
    isOpaque: false,
    single: [0.14, 0.17, 0.19],
    double: [0.1, 0.12, 0.14],
  },
  ext_roller_wood: {
    pt: "persiana de madeira (ext.)",
    isOpaque: true,
    single: [0.05, 0.08, 0.1],
    double: [0.04, 0.05, 0.07],
  },
  ext_roller_metal_plastic: {
    pt: "persiana metálica/plástica (ext.)",
    isOpaque: true,
    single: [0.07, 0.1, 0.13],
    double: [0.04, 0.07, 0.09],
  },
  ext_shutter_fixed_louvres: {
    pt: "portada de lâminas fixas (ext.)",
    isOpaque: false,
    single: [0.14, 0.14, 0.14],
    double: [0.09, 0.09, 0.09],
  },
  ext_shutter_adjustable_louvres: {
    pt: "portada de lâminas reguláveis (ext.)",
    isOpaque: true,
    single: [0.07, 0.1, 0.13],
    double: [0.04, 0.07, 0.09],
  },
  ext_shutter_solid: {
    pt: "portada opaca (ext.)",
    isOpaque: true,
    single: [0.04, 0.07, 0.09],
    double: [0.03, 0.05, 0.06],
  },
  int_curtain_slightly_transparent: {
    pt: "cortina pouco transparente (int.)",
    isOpaque: false,
    single: [0.36, 0.46, 0.56],
    double: [0.38, 0.47, 0.56],
  },
  int_curtain_very_transparent: {
    pt: "cortina muito transparente (int.)",
    isOpaque: false,
    single: [0.7, null, null],
    double: [0.63, null, null],
  },
  int_curtain_opaque: {
    pt: "cortina opaca (int.)",
    isOpaque: true,
    single: [0.33, 0.44, 0.54],
    double: [0.37, 0.46, 0.55],
  },
  int_curtain_transparent: {
    pt: "cortina transparente (int.)",
    isOpaque: false,
    single: [0.38, 0.48, 0.58],
    double: [0.39, 0.48, 0.58],
  },
  int_slatted_blind: {
    pt: "estore de lâminas (int.)",
    isOpaque: false,
    single: [0.45, 0.56, 0.65],
    double: [0.47, 0.59, 0.69],
  },
  int_roller: {
    pt: "persiana (int.)",
    isOpaque: true,
    single: [0.35, 0.45, 0.57],
    double: [0.4, 0.55, 0.65],
  },
  int_shutter_fixed_louvres: {
    pt: "portada de lâminas fixas (int.)",
    isOpaque: false,
    single: [0.45, 0.56, 0.65],
    double: [0.47, 0.59, 0.69],
  },
  int_shutter_adjustable_louvres: {
    pt: "portada de lâminas reguláveis (int.)",
    isOpaque: true,
    single: [0.35, 0.45, 0.57],
    double: [0.4, 0.55, 0.65],
  },
  int_shutter_solid: {
    pt: "portada opaca (int.)",
    isOpaque: true,
    single: [0.3, 0.4, 0.5],
    double: [0.35, 0.46, 0.58],
  },
  between_panes_venetian: {
    pt: "veneziana entre vidros",
    isOpaque: false,
    single: [null, null, null],
    double: [0.28, 0.34, 0.4],
  },
} as const;
