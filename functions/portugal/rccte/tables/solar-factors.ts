/** Quadro VI.8: S′ for light, medium and dark. Venetian blinds are printed for one colour only. */
// prettier-ignore
export const PROTECTIONS = {
  ext_shutter_wood: { pt: "ext. portada de madeira", opaque: true, single: [0.04, 0.07, 0.09], double: [0.03, 0.05, 0.06] },
  ext_roller_wood: { pt: "ext. persiana de madeira", opaque: true, single: [0.05, 0.08, 0.1], double: [0.04, 0.05, 0.07] },
  ext_roller_metal_plastic: { pt: "ext. persiana metálica ou plástica", opaque: true, single: [0.07, 0.1, 0.13], double: [0.04, 0.07, 0.09] },
  ext_venetian_wood: { pt: "ext. veneziano de madeira", single: [0.11], double: [0.08] },
  ext_venetian_metal: { pt: "ext. veneziano metálico", single: [0.14], double: [0.09] },
  ext_awning_opaque: { pt: "ext. lona opaca", opaque: true, single: [0.07, 0.09, 0.12], double: [0.04, 0.06, 0.08] },
  ext_awning_slightly_transparent: { pt: "ext. lona pouco transparente", single: [0.14, 0.17, 0.19], double: [0.1, 0.12, 0.14] },
  ext_awning_very_transparent: { pt: "ext. lona muito transparente", single: [0.21, 0.23, 0.25], double: [0.16, 0.18, 0.2] },
  int_slatted_blind: { pt: "int. estore de lâminas", single: [0.45, 0.56, 0.65], double: [0.47, 0.59, 0.69] },
  int_curtain_opaque: { pt: "int. cortina opaca", single: [0.34, 0.45, 0.57], double: [0.39, 0.54, 0.63] },
  int_curtain_slightly_transparent: { pt: "int. cortina pouco transparente", single: [0.36, 0.47, 0.59], double: [0.39, 0.54, 0.63] },
  int_curtain_very_transparent: { pt: "int. cortina muito transparente", single: [0.39, 0.5, 0.61], double: [0.42, 0.55, 0.68] },
  int_shutter_wood: { pt: "int. portada de madeira", single: [0.3, 0.4, 0.5], double: [0.35, 0.46, 0.58] },
  int_roller_wood: { pt: "int. persiana de madeira", single: [0.35, 0.45, 0.57], double: [0.4, 0.55, 0.65] },
};

/** Quadro VI.9: Sv. */
export const GLASSES = {
  single_clear: { pt: "simples incolor", factor: 0.85 },
  single_bronze_5: { pt: "simples bronze 5 mm", factor: 0.63 },
  single_bronze_8: { pt: "simples bronze 8 mm", factor: 0.51 },
  single_grey_5: { pt: "simples cinzento 5 mm", factor: 0.64 },
  single_grey_8: { pt: "simples cinzento 8 mm", factor: 0.54 },
  single_green: { pt: "simples verde", factor: 0.57 },
  single_reflective_bronze: { pt: "simples reflectante bronze", factor: 0.39 },
  single_reflective_clear: { pt: "simples reflectante claro", factor: 0.56 },
  single_pink: { pt: "simples rosa", factor: 0.78 },
  double_clear: { pt: "duplo incolor", factor: 0.75 },
  double_pink: { pt: "duplo rosa", factor: 0.65 },
  double_bronze: { pt: "duplo bronze", factor: 0.54 },
  double_grey: { pt: "duplo cinzento", factor: 0.54 },
  double_reflective_clear: { pt: "duplo reflectante claro", factor: 0.49 },
  double_reflective_bronze: { pt: "duplo reflectante bronze", factor: 0.32 },
};
