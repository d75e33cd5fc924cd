import { count, quantity } from "../../functions/formula";
import * as physics from "../../functions/physics/arguments";
import { hVentilation } from "../../functions/physics/heat-balance";
import {
  length,
  linearTransmittance,
  reduction,
  windowU,
} from "../../functions/physics/transmission";
import { freeText, identification } from "../construction/common";
import { form, heading, input, note, result, sheet, table } from "../language";

export const watts = { unit: "W/K", decimals: 1 };

export const ELEMENTS = { en: "Elements", es: "Elementos", pt: "Elementos" };
export const WINDOWS = {
  en: "Windows, from their parts",
  es: "Ventanas, a partir de sus partes",
  pt: "Janelas, a partir das suas partes",
};
export const JUNCTIONS = {
  en: "Junctions",
  es: "Puentes térmicos lineales",
  pt: "Pontes térmicas lineares",
};
export const VENTILATION = {
  en: "Ventilation and infiltration",
  es: "Ventilación e infiltración",
  pt: "Ventilação e infiltração",
};

const TRANSFER = {
  en: "Heat transfer",
  es: "Transferencia de calor",
  pt: "Transferência de calor",
};
const named = { width: 42 };
const factor = reduction.optional();
const { glassArea, glassU, frameArea, frameU, edgeLength, edgePsi } = windowU.args;

export const losses = sheet(
  { en: "Losses", es: "Pérdidas", pt: "Perdas" },
  {
    en: "Transmission and ventilation",
    es: "Transmisión y ventilación",
    pt: "Transmissão e ventilação",
  },
  [
    identification({ en: "Building or zone", es: "Edificio o zona", pt: "Edifício ou zona" }),
    form({
      floorArea: quantity({
        label: {
          en: "Heated floor area",
          es: "Superficie útil calefactada",
          pt: "Área útil aquecida",
        },
        unit: "m²",
        above: 0,
      }),
    }),

    heading(ELEMENTS),
    table("elements", {
      name: freeText({ en: "Element", es: "Elemento", pt: "Elemento" }, named),
      area: physics.area,
      u: physics.transmittance,
      b: factor,
      transfer: result(TRANSFER, "TERMO.PHYS.UA_SUM([@u], [@area], [@b])", {
        ...watts,
        symbol: "b·U·A",
        total: "elementTransfer",
      }),
    }),
    note({
      en: "b is the share of the temperature difference that an element sees: blank or 1 to the outside, less to an unheated space.",
      es: "b es la fracción de la diferencia de temperatura que ve un elemento: vacío o 1 al exterior, menos a un espacio no calefactado.",
      pt: "b é a fração da diferença de temperatura a que um elemento está sujeito: vazio ou 1 para o exterior, menos para um espaço não aquecido.",
    }),

    heading(JUNCTIONS),
    table(
      "junctions",
      {
        name: freeText({ en: "Junction", es: "Encuentro", pt: "Ligação" }, named),
        length,
        psi: linearTransmittance,
        b: factor,
        transfer: result(TRANSFER, "TERMO.PHYS.PSI_SUM([@psi], [@length], [@b])", {
          ...watts,
          symbol: "b·ψ·L",
          total: "junctionTransfer",
        }),
      },
      { optional: true },
    ),

    heading(VENTILATION),
    table("airflows", {
      name: freeText(
        { en: "Space or flow", es: "Recinto o caudal", pt: "Espaço ou caudal" },
        named,
      ),
      volume: physics.volume,
      airChanges: physics.airChanges,
      recovery: input(hVentilation.args.recovery.optional(), { percent: true }),
      transfer: result(
        TRANSFER,
        "TERMO.PHYS.H_VENTILATION([@volume], [@airChanges], [@recovery], [airCapacity])",
        { ...watts, symbol: "ρc·n·V·(1−η)", total: "ventilationTransfer" },
      ),
    }),
    form({ airCapacity: hVentilation.args.airCapacity }),
  ],
);

const narrow = { width: 8 };

export const windows = sheet({ en: "Windows", es: "Ventanas", pt: "Janelas" }, WINDOWS, [
  note({
    en: "Areas and perimeter are those of one window. A window whose U is known goes among the elements instead: do not list it twice.",
    es: "Las superficies y el perímetro son los de una ventana. Una ventana de U conocida va entre los elementos: no la cuente dos veces.",
    pt: "As áreas e o perímetro são os de uma janela. Uma janela de U conhecido entra nos elementos: não a conte duas vezes.",
  }),
  table(
    "windows",
    {
      name: freeText({ en: "Window", es: "Ventana", pt: "Janela" }, { width: 32 }),
      number: input(count({ label: { en: "Number", es: "Número", pt: "Número" } }), narrow),
      glassArea: input(glassArea, narrow),
      glassU: input(glassU, narrow),
      frameArea: input(frameArea, narrow),
      frameU: input(frameU, narrow),
      edgeLength: input(edgeLength, narrow),
      edgePsi: input(edgePsi, narrow),
      b: input(factor, narrow),
      u: result(
        { en: "Window", es: "Ventana", pt: "Janela" },
        "TERMO.PHYS.WINDOW_U([@glassArea], [@glassU], [@frameArea], [@frameU], [@edgeLength], [@edgePsi])",
        { symbol: "Uw" },
      ),
      area: result(physics.area.spec.label, "[@number]*([@glassArea]+[@frameArea])", {
        symbol: "A",
        unit: "m²",
        total: "windowArea",
      }),
      transfer: result(TRANSFER, "TERMO.PHYS.UA_SUM([@u], [@area], [@b])", {
        ...watts,
        symbol: "b·Uw·A",
        total: "windowTransfer",
      }),
    },
    {
      optional: true,
      rules: [
        {
          holds: "N([@glassArea])+N([@frameArea])>0",
          message: { en: "has no area", es: "no tiene superficie", pt: "não tem área" },
        },
      ],
    },
  ),
]);
