import { atLeast, flag, formula, keyword, limitsReached } from "../../formula";
import { area, depth, orientation, resistance, season, uValue } from "./arguments";
import { DESPACHO_E } from "./source";
import { DEFAULT_PSI, GROUND_U, SHADED_FRACTIONS } from "./tables/existing";

export const existU = formula({
  id: "PT.REH_EXIST_U",
  summary: {
    en: "Existing building: U-value raised for planar bridges",
    pt: "Edifício existente: U agravado pelas pontes térmicas planas",
  },
  notes: {
    en: "Not where the construction rules them out, as continuous external insulation and stone masonry do.",
    pt: "Não se aplica se a solução as excluir, como o isolamento contínuo pelo exterior e a alvenaria de pedra.",
  },
  source: DESPACHO_E.clause("2.1.2"),
  args: { u: uValue },
  unit: "W/(m²·°C)",
  example: [0.47],
  compute: ({ u }, step) => step("U′ = 1.35·U", 1.35 * u, "W/(m²·°C)"),
});

export const existArea = formula({
  id: "PT.REH_EXIST_AREA",
  summary: {
    en: "Existing building: area from a simplified survey",
    pt: "Edifício existente: área de um levantamento simplificado",
  },
  notes: {
    en: "floor_gross: measured over the partitions. roof_plan: a roof steeper than 10°, measured on plan.",
    pt: "pavimento global: medido com as divisórias. cobertura em planta: inclinação superior a 10°, medida na horizontal.",
  },
  source: DESPACHO_E.clause("1.1, Tabela 01"),
  args: {
    area,
    kind: keyword({
      label: { en: "How it was measured", pt: "Forma de medição" },
      options: {
        floor_gross: { pt: "pavimento global" },
        roof_plan: { pt: "cobertura em planta" },
      },
    }),
  },
  unit: "m²",
  example: [89, "floor_gross"],
  compute({ area, kind }, step) {
    const factor = kind === "floor_gross" ? 0.9 : 1.25;
    return step(`A′ = ${factor}·A`, factor * area, "m²");
  },
});

export const existPsi = formula({
  id: "PT.REH_EXIST_PSI",
  summary: {
    en: "Existing building: default ψ of a junction",
    pt: "Edifício existente: ψ por defeito de uma ligação",
  },
  notes: {
    en: "slab is the façade with a floor, roof or balcony. An intermediate floor or a balcony is half a junction: count it above and below.",
    pt: "laje é a fachada com pavimento, cobertura ou varanda. O pavimento intermédio e a varanda são meia ligação: conte-os em cima e em baixo.",
  },
  source: DESPACHO_E.clause("2.1.4, Tabela 03"),
  args: {
    junction: keyword({
      label: { en: "Junction", pt: "Tipo de ligação" },
      options: {
        slab: { pt: "laje" },
        corner: { pt: "cunhal" },
        frame: { pt: "caixilharia" },
        shutter: { pt: "caixa de estore" },
      },
    }),
  },
  unit: "W/(m·°C)",
  example: ["slab"],
  compute: ({ junction }, step) => step<number>("ψ", DEFAULT_PSI[junction], "W/(m·°C)"),
});

export const existUGround = formula({
  id: "PT.REH_EXIST_UGROUND",
  summary: {
    en: "Existing building: U-value against the ground",
    pt: "Edifício existente: U em contacto com o solo",
  },
  source: DESPACHO_E.clause("2.1.3, Tabela 02"),
  args: {
    element: keyword({
      label: { en: "Element", pt: "Elemento" },
      options: { floor: { pt: "pavimento" }, wall: { pt: "parede" } },
    }),
    depth,
    resistance,
  },
  unit: "W/(m²·°C)",
  example: ["wall", 1, 0.5],
  compute({ element, depth, resistance }, step) {
    const [bare, insulated] = GROUND_U[element][limitsReached([1, 3], depth)];
    return step<number>(
      element === "floor" ? "Ubf" : "Ubw",
      atLeast(resistance, 0.75) ? insulated : bare,
      "W/(m²·°C)",
    );
  },
});

export const existInertia = formula({
  id: "PT.REH_EXIST_INERTIA",
  summary: {
    en: "Existing building: class of thermal inertia",
    pt: "Edifício existente: classe de inércia térmica",
  },
  notes: {
    en: "Light: false or light ceilings, floating or wooden floors, and light partitions or none. Heavy: concrete slabs, plastered ceilings, hard floors, and plastered masonry in partitions, outer and inner walls, with no internal insulation.",
    pt: "Leves: teto falso ou leve, piso flutuante ou de madeira, e divisórias leves ou nenhumas. Pesadas: lajes de betão, tetos rebocados, piso não flutuante, e alvenaria rebocada nas divisórias e nas envolventes exterior e interior, sem isolamento pelo interior.",
  },
  source: DESPACHO_E.clause("2.2, Tabela 03"),
  args: {
    light: flag({
      label: {
        en: "All three light conditions hold",
        pt: "Verificam-se as três condições de inércia fraca",
      },
    }),
    heavy: flag({
      label: {
        en: "All six heavy conditions hold",
        pt: "Verificam-se as seis condições de inércia forte",
      },
    }),
  },
  unit: "",
  example: [false, true],
  compute({ light, heavy }, step) {
    if (light && heavy) {
      step.warn({
        en: "Both cannot hold; in doubt, the lower class",
        pt: "Não podem verificar-se ambas; na dúvida, a classe inferior",
      });
    }
    return step("Inércia", light ? "fraca" : heavy ? "forte" : "media");
  },
});

export const existFsFg = formula({
  id: "PT.REH_EXIST_FSFG",
  summary: {
    en: "Existing building: the product Fs·Fg of a window",
    pt: "Edifício existente: produto Fs·Fg de um vão",
  },
  notes: {
    en: "normal: obstruction up to 45°; strong: clearly more. In summer only overhangs count. Fg is 0.70 within it, and Xj·Fs is still at least 0.27.",
    pt: "normal: obstrução até 45°; forte: claramente superior. No verão só contam as palas. Inclui Fg = 0,70, e Xj·Fs continua a ser pelo menos 0,27.",
  },
  source: DESPACHO_E.clause("2.3, Tabelas 04, 05"),
  args: {
    season,
    shading: keyword({
      label: { en: "Shading", pt: "Sombreamento" },
      options: {
        none: { pt: "nenhum", aliases: ["sem", "sem sombreamento"] },
        normal: {},
        strong: { pt: "forte" },
      },
    }),
    orientation,
  },
  unit: "",
  example: ["heating", "normal", "S"],
  compute({ season, shading, orientation }, step) {
    if (orientation === "N")
      step.note({
        en: "A north window counts as unshaded",
        pt: "Um vão a norte conta como não sombreado",
      });
    return step<number>("Fs·Fg", SHADED_FRACTIONS[season][orientation === "N" ? "none" : shading]);
  },
});
