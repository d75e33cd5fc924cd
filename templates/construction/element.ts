import { flag, fraction, keyword, quantity } from "../../functions/formula";
import * as physics from "../../functions/physics/arguments";
import { LAYERS } from "../../functions/physics/layers";
import { openings } from "../../functions/physics/resistance";
import {
  check,
  form,
  heading,
  input,
  note,
  result,
  sheet,
  table,
  warning,
  type Cells,
  type InputCell,
} from "../language";
import { freeText, identification } from "./common";

/** Section 1 is the layers as listed; each of these may put another material in any layer. */
export const BRIDGES = [2, 3, 4];

export const forEachBridge = (cells: (section: number) => Cells): Cells =>
  Object.fromEntries(BRIDGES.flatMap((section) => Object.entries(cells(section))));

export const BRIDGED_SHARE = BRIDGES.map((section) => `N([share${section}])`).join("+");

export const LAYER = { en: "Layer", es: "Capa", pt: "Camada" };

const CAVITIES = "COUNTIF([layers.kind], [layers.kind#cavity])";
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
    name: freeText(LAYER, { width: 22 }),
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

const unheated = { when: "[beyond=unheated]" };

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
      en: "A known resistance replaces d/λ, or an air layer's tabulated value. Under a further section, give λ only for the layers that differ there, such as the stud in an insulation layer.",
      es: "Una resistencia conocida sustituye a d/λ, o al valor tabulado de una cámara de aire. En cada sección adicional, dé λ solo en las capas que cambian en ella, como el montante en una capa de aislante.",
      pt: "Uma resistência conhecida substitui d/λ, ou o valor tabelado de uma caixa de ar. Em cada secção adicional, dê λ apenas nas camadas que nela mudam, como o montante numa camada de isolamento.",
    }),
    form({
      ...forEachBridge((section) => ({
        [`share${section}`]: input(
          fraction({
            label: {
              en: `Share of the area in section ${section}`,
              es: `Fracción de la superficie en la sección ${section}`,
              pt: `Fração da área na secção ${section}`,
            },
            below: 1,
          }).optional(),
          { percent: true },
        ),
      })),
      cavities: result(
        { en: "Ventilated cavities", es: "Cámaras ventiladas", pt: "Caixas de ar ventiladas" },
        CAVITIES,
        { decimals: 0, needs: ["oneCavity"] },
      ),
      openings: input(openings, {
        when: `${CAVITIES}>0`,
        note: {
          en: "Slightly ventilated from 500, well ventilated from 1500",
          es: "Ligeramente ventilada desde 500, muy ventilada desde 1500",
          pt: "Fracamente ventilada desde 500, fortemente desde 1500",
        },
      }),
    }),
    check("sharesFit", {
      holds: `${BRIDGED_SHARE}<1`,
      message: {
        en: "The shares must leave some of the area to section 1.",
        es: "Las fracciones deben dejar parte de la superficie a la sección 1.",
        pt: "As frações têm de deixar parte da área para a secção 1.",
      },
      at: "share2",
    }),
    check("oneCavity", {
      holds: `AND(${CAVITIES}<=1, IFERROR(MATCH([layers.kind#solid], [layers.kind], 0), 1000)<=IFERROR(MATCH([layers.kind#cavity], [layers.kind], 0), 1000))`,
      message: {
        en: "Only one cavity may be ventilated, and a solid layer must lie inside it.",
        es: "Solo una cámara puede estar ventilada, y debe tener una capa sólida por el interior.",
        pt: "Só uma caixa de ar pode ser ventilada, e tem de ter uma camada sólida do lado interior.",
      },
      at: "layers",
    }),
    warning("sharesUsed", {
      holds: `AND(${BRIDGES.map((n) => `OR(N([share${n}])=0, COUNT([layers.bridge${n}])>0)`).join(", ")})`,
      message: {
        en: "A section has a share, but no layer differs in it.",
        es: "Una sección tiene fracción, pero ninguna capa cambia en ella.",
        pt: "Uma secção tem fração, mas nenhuma camada muda nela.",
      },
      at: "layers",
    }),

    heading({ en: "Unheated space", es: "Espacio no calefactado", pt: "Espaço não aquecido" }),
    form({
      sharedArea: input(
        quantity({
          label: {
            en: "Area between it and the heated space",
            es: "Superficie que lo separa del espacio calefactado",
            pt: "Área que o separa do espaço aquecido",
          },
          symbol: "Ai",
          unit: "m²",
          above: 0,
        }),
        unheated,
      ),
      spaceLoss: input(
        quantity({
          label: {
            en: "Its transmission to the outside",
            es: "Su transmisión al exterior",
            pt: "A sua transmissão para o exterior",
          },
          symbol: "ΣAe·Ue",
          unit: "W/K",
          above: 0,
        }),
        unheated,
      ),
      spaceAirChanges: input(physics.airChanges, unheated),
      spaceVolume: input(physics.volume, unheated),
    }),
  ],
);
