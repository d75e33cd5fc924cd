import {
  clamp,
  formula,
  interpolate,
  keyword,
  quantity,
  sum,
  type Step,
  type ValuesOf,
} from "../formula";
import { direction, thickness } from "./arguments";
import { layerResistance, layers, ownSurfaces, surfaceResistances, SURFACES } from "./layers";
import { ISO_6946 } from "./source";
import { AIR_LAYERS, INSIDE_SURFACE, OUTSIDE_SURFACE } from "./tables/resistances";

export const surfaceR = formula({
  id: "PHYS.SURFACE_R",
  summary: {
    en: "Surface resistance",
    es: "Resistencia térmica superficial",
    pt: "Resistência térmica superficial",
  },
  source: SURFACES,
  args: {
    side: keyword({
      label: { en: "Side", es: "Cara", pt: "Face" },
      options: {
        inside: { es: "interior", pt: "interior" },
        outside: { es: "exterior", pt: "exterior" },
      },
    }),
    direction,
  },
  unit: "m²K/W",
  example: ["inside", "up"],
  compute: ({ side, direction }, step) =>
    side === "inside"
      ? step("Rsi", INSIDE_SURFACE[direction], "m²K/W")
      : step("Rse", OUTSIDE_SURFACE, "m²K/W"),
});

export const airLayerR = formula({
  id: "PHYS.AIR_LAYER_R",
  summary: {
    en: "Resistance of an unventilated air layer",
    es: "Resistencia de una cámara de aire sin ventilar",
    pt: "Resistência de uma caixa de ar não ventilada",
  },
  notes: {
    en: "Between faces of high emissivity. The table is interpolated, and ends at 0.3 m.",
    es: "Entre caras de alta emisividad. La tabla se interpola y termina en 0,3 m.",
    pt: "Entre faces de emissividade elevada. A tabela é interpolada e termina em 0,3 m.",
  },
  source: ISO_6946.clause("6.9.2"),
  args: {
    thickness: quantity({ label: thickness.spec.label, symbol: "d", unit: "m", min: 0, max: 0.3 }),
    direction,
  },
  unit: "m²K/W",
  example: [0.02, "horizontal"],
  compute({ thickness, direction }, step) {
    const { metres, [direction]: values } = AIR_LAYERS;
    const value = interpolate(metres, values, thickness);
    const i = metres.findIndex((knot) => thickness <= knot);
    if (thickness === metres[i]) return step("Rg", value, "m²K/W");
    const where = { d0: metres[i - 1], d1: metres[i], R0: values[i - 1], R1: values[i] };
    return step("Rg = R0 + (R1 − R0)·(d − d0)/(d1 − d0)", value, "m²K/W", { where });
  },
});

const element = { layers, direction, ...ownSurfaces };

const ELEMENT_NOTES = {
  en: "Columns: thickness, conductivity and, if known, resistance, which then rules. For a partition, give Rsi as Rse too. An Rsi or Rse of 0 counts as 0, and desktop Excel passes a blank cell as 0: leave the argument out instead.",
  es: "Columnas: espesor, conductividad y, si se conoce, resistencia, que entonces prevalece. En una partición, dé Rsi también como Rse. Una Rsi o Rse de 0 cuenta como 0, y Excel de escritorio pasa una celda vacía como 0: omita el argumento.",
  pt: "Colunas: espessura, condutibilidade e, se conhecida, resistência, que então prevalece. Numa divisória, dê Rsi também como Rse. Uma Rsi ou Rse de 0 conta como 0, e o Excel para computador passa uma célula vazia como 0: omita o argumento.",
};

const TOTAL = ISO_6946.clause("6.7.1.2");
const WALL = [
  [0.015, 0.57],
  [0.2, 0.77],
  [0.08, 0.035],
];

function totalResistance(given: ValuesOf<typeof element>, step: Step): number {
  const { rsi, rse } = surfaceResistances(given, step);
  const solid = step(
    "ΣR",
    sum(given.layers, (layer) => layerResistance(layer, step)),
    "m²K/W",
    { source: TOTAL },
  );
  return step("RT = Rsi + ΣR + Rse", rsi + solid + rse, "m²K/W", { source: TOTAL });
}

export const rTotal = formula({
  id: "PHYS.R_TOTAL",
  summary: {
    en: "Total resistance of homogeneous layers",
    es: "Resistencia total de capas homogéneas",
    pt: "Resistência total de camadas homogéneas",
  },
  notes: ELEMENT_NOTES,
  source: TOTAL,
  args: element,
  unit: "m²K/W",
  example: [WALL],
  compute: totalResistance,
});

export const uValue = formula({
  id: "PHYS.U_VALUE",
  summary: {
    en: "U-value of homogeneous layers",
    es: "Transmitancia térmica de capas homogéneas",
    pt: "Coeficiente de transmissão térmica de camadas homogéneas",
  },
  notes: ELEMENT_NOTES,
  source: ISO_6946.clause("6.5.2"),
  args: element,
  unit: "W/m²K",
  example: [WALL],
  compute: (given, step) => step("U = 1/RT", 1 / totalResistance(given, step), "W/m²K"),
});

export const openings = quantity({
  label: {
    en: "Openings, per metre of wall or m² of roof",
    es: "Aberturas, por metro de muro o m² de cubierta",
    pt: "Aberturas, por metro de parede ou m² de cobertura",
  },
  symbol: "Av",
  unit: "mm²",
  min: 0,
});

export const uVentilated = formula({
  id: "PHYS.U_VENTILATED",
  summary: {
    en: "U-value of an element with a ventilated cavity",
    es: "Transmitancia térmica de un elemento con cámara ventilada",
    pt: "Coeficiente de transmissão térmica de um elemento com caixa de ar ventilada",
  },
  notes: {
    en: "The outer layers start with the cavity, at its unventilated resistance. Up to 500 mm² it is unventilated; from 1500 mm² it is left out, with all beyond it. National texts based on older editions may differ in between.",
    es: "Las capas exteriores empiezan por la cámara, con su resistencia sin ventilar. Hasta 500 mm² no está ventilada; desde 1500 mm² se omite, con todo lo que queda por fuera. Las normas nacionales basadas en ediciones anteriores pueden diferir entre ambos valores.",
    pt: "As camadas exteriores começam pela caixa de ar, com a sua resistência sem ventilação. Até 500 mm² não é ventilada; a partir de 1500 mm² é omitida, com tudo o que fica por fora. As normas nacionais baseadas em edições anteriores podem diferir entre os dois valores.",
  },
  source: ISO_6946.clause("6.9.3, 6.9.4"),
  args: {
    inner: layers.describedAs({
      label: {
        en: "Layers inside the cavity",
        es: "Capas al interior de la cámara",
        pt: "Camadas do lado interior da caixa de ar",
      },
    }),
    outer: layers.describedAs({
      label: {
        en: "The cavity and the layers outside it",
        es: "La cámara y las capas exteriores",
        pt: "A caixa de ar e as camadas exteriores",
      },
    }),
    openings,
    direction,
  },
  unit: "W/m²K",
  example: [
    [
      [0.15, 1.6],
      [0.05, 0.04],
    ],
    [
      [null, null, 0.18],
      [0.1, 0.77, null],
    ],
    1000,
  ],
  compute({ inner, outer, openings, direction }, step) {
    const { rsi, rse } = surfaceResistances({ direction }, step);
    const inside = step(
      "ΣRi",
      sum(inner, (layer) => layerResistance(layer, step, "Ri")),
      "m²K/W",
    );
    const outside = step(
      "ΣRe",
      sum(outer, (layer) => layerResistance(layer, step, "Re")),
      "m²K/W",
    );
    const closed = step("RT,u = Rsi + ΣRi + ΣRe + Rse", rsi + inside + outside + rse, "m²K/W");
    const open = step("RT,v = Rsi + ΣRi + Rsi", 2 * rsi + inside, "m²K/W");
    const w = step("w = min(1, max(0, (Av − 500)/1000))", clamp((openings - 500) / 1000, 0, 1));
    const total = step("RT = (1 − w)·RT,u + w·RT,v", (1 - w) * closed + w * open, "m²K/W");
    return step("U = 1/RT", 1 / total, "W/m²K");
  },
});
