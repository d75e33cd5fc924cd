import { flag, keyword } from "../../functions/formula";
import * as physics from "../../functions/physics/arguments";
import { LAYERS } from "../../functions/physics/layers";
import { form, heading, input, note, sheet, table, type Cells, type InputCell } from "../language";
import { freeText, identification } from "./common";

/** Section 1 is the layers as listed; each of these may put another material in any layer. */
export const BRIDGES = [2, 3, 4];

export const forEachBridge = (cells: (section: number) => Cells): Cells =>
  Object.fromEntries(BRIDGES.flatMap((section) => Object.entries(cells(section))));

export const BRIDGED_SHARE = BRIDGES.map((section) => `N([share${section}])`).join("+");

export const LAYER = { en: "Layer", es: "Capa", pt: "Camada" };

const isSolid = "[@kind=solid]";
const hasMass = { when: `AND([dynamic=yes], ${isSolid})`, width: 9 };
const narrow = { width: 9 };

const bridge = (section: number): InputCell =>
  input(physics.conductivity.optional(), {
    ...narrow,
    label: { en: `Section ${section}`, es: `Sección ${section}`, pt: `Secção ${section}` },
    rules: [
      {
        holds: `N([share${section}])>0`,
        message: { en: "needs its share", es: "falta su fracción", pt: "falta a sua fração" },
      },
    ],
  });

const layers = table(
  "layers",
  {
    name: freeText(LAYER, { width: 36 }),
    kind: keyword({
      label: { en: "Kind", es: "Tipo", pt: "Tipo" },
      options: {
        solid: { en: "solid", es: "sólida", pt: "sólida" },
        air: { en: "still air", es: "aire en reposo", pt: "ar parado" },
        cavity: { en: "ventilated", es: "ventilada", pt: "ventilada" },
      },
    }).default("solid"),
    thickness: input(physics.thickness, narrow),
    conductivity: input(physics.conductivity, {
      when: `AND(${isSolid}, [@resistance]="")`,
      width: 13,
    }),
    resistance: input(physics.resistance.optional(), {
      label: { en: "Known", es: "Conocida", pt: "Conhecida" },
      ...narrow,
    }),
    density: input(physics.density, hasMass),
    specificHeat: input(physics.specificHeat, hasMass),
    vapourFactor: input(physics.vapourFactor, {
      label: { en: "Vapour factor", es: "Factor de vapor", pt: "Fator de vapor" },
      when: `AND([condensation=yes], ${isSolid})`,
      width: 7,
    }),
    ...forEachBridge((section) => ({ [`bridge${section}`]: bridge(section) })),
  },
  {
    rules: [
      {
        holds: `OR(${isSolid}, [@resistance]<>"", N([@thickness])<=0.3)`,
        message: { en: "air over 0.3 m", es: "aire de más de 0,3 m", pt: "ar com mais de 0,3 m" },
      },
    ],
  },
);

export const element = sheet(
  { en: "Element", es: "Elemento", pt: "Elemento" },
  { en: "Construction element", es: "Elemento constructivo", pt: "Elemento construtivo" },
  [
    identification({ en: "Element", es: "Elemento", pt: "Elemento" }),
    heading({ en: "Conditions", es: "Condiciones", pt: "Condições" }),
    form({
      direction: input(physics.direction, {
        note: {
          en: "In winter: up for a roof, down for a floor",
          es: "En invierno: ascendente en cubiertas, descendente en suelos",
          pt: "No inverno: ascendente em coberturas, descendente em pavimentos",
        },
      }),
      beyond: keyword({
        label: {
          en: "Beyond the element",
          es: "Al otro lado del elemento",
          pt: "Do outro lado do elemento",
        },
        options: {
          outside: { en: "outside air", es: "aire exterior", pt: "ar exterior" },
          inside: { en: "another room", es: "otro recinto", pt: "outro espaço" },
          unheated: {
            en: "unheated space",
            es: "espacio no calefactado",
            pt: "espaço não aquecido",
          },
        },
      }).default("outside"),
      dynamic: flag({
        label: {
          en: "Calculate dynamic properties",
          es: "Calcular las propiedades dinámicas",
          pt: "Calcular as propriedades dinâmicas",
        },
      }).default(false),
      condensation: flag({
        label: {
          en: "Check condensation",
          es: "Comprobar las condensaciones",
          pt: "Verificar as condensações",
        },
      }).default(false),
    }),

    heading(LAYERS),
    layers,
    note({
      en: "A known resistance replaces d/λ, or an air layer's tabulated value. Under a further section, give λ only for the layers that differ there, such as the stud in an insulation layer. Its share of the area goes on the next sheet.",
      es: "Una resistencia conocida sustituye a d/λ, o al valor tabulado de una cámara de aire. En cada sección adicional, dé λ solo en las capas que cambian en ella, como el montante en una capa de aislante. Su fracción de superficie va en la hoja siguiente.",
      pt: "Uma resistência conhecida substitui d/λ, ou o valor tabelado de uma caixa de ar. Em cada secção adicional, dê λ apenas nas camadas que nela mudam, como o montante numa camada de isolamento. A sua fração da área vai na folha seguinte.",
    }),
  ],
);
