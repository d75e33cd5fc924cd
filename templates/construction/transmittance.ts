import { count, flag, quantity, type Text } from "../../functions/formula";
import { conductivity } from "../../functions/physics/arguments";
import { TOO_BRIDGED, WIDEST_BOUNDS } from "../../functions/physics/bridged";
import {
  form,
  given,
  heading,
  input,
  note,
  question,
  result,
  sheet,
  table,
  warning,
} from "../language";
import { BRIDGED_SHARE, BRIDGES, forEachBridge, LAYER } from "./element";

const resistance = { unit: "m²K/W", decimals: 3 };
const transmittance = { unit: "W/m²K", decimals: 3 };
const SECTIONS = [1, ...BRIDGES];
const ALL_SECTIONS = `[resistances.section1:section${SECTIONS.length}]`;

const sectionLabel = (section: number): Text => ({
  en: `Section ${section}`,
  es: `Sección ${section}`,
  pt: `Secção ${section}`,
});

const isBridged = { when: "[bridged=yes]" };
const hasCavity = "[cavities]>0";
const hasFasteners = { when: "[fasteners=yes]" };
const IS_CORRECTED = 'OR([fasteners=yes], [voidFactor]<>"")';

export const TOTAL_RESISTANCE = {
  en: "Total resistance",
  es: "Resistencia total",
  pt: "Resistência total",
};

export const BOUNDS_AGREE = {
  holds: `IF([bridged=yes], ROUND([upperBound]/[lowerBound], 9)<=${WIDEST_BOUNDS}, TRUE)`,
  message: TOO_BRIDGED,
  at: "layers",
};

const resistances = table(
  "resistances",
  {
    name: result(LAYER, "[@layers.name]", { width: 26 }),
    section1: result(
      sectionLabel(1),
      `IF([@resistance]<>"", [@resistance],
        IF([@kind=solid], [@thickness]/[@conductivity], TERMO.PHYS.AIR_LAYER_R([@thickness], [direction])))`,
      { ...resistance, symbol: "R" },
    ),
    ...forEachBridge((n) => ({
      [`section${n}`]: result(
        sectionLabel(n),
        `IF([@bridge${n}]="", [@section1], [@thickness]/[@bridge${n}])`,
        {
          ...resistance,
          symbol: "R",
          when: `N([share${n}])>0`,
          otherwise: "",
        },
      ),
    })),
    inner: question(
      {
        en: "Inside any ventilated cavity",
        es: "Al interior de la cámara ventilada",
        pt: "Aquém da caixa ventilada",
      },
      `IFERROR(ROW([@section1])-ROW(INDEX([resistances.section1], 1))+1
        <MATCH([layers.kind#cavity], [layers.kind], 0), TRUE)`,
      { width: 12 },
    ),
  },
  { follows: "layers" },
);

const sections = table("sections", {
  number: given({ en: "Section", es: "Sección", pt: "Secção" }, SECTIONS),
  share: result(
    { en: "Share of the area", es: "Fracción de la superficie", pt: "Fração da área" },
    `CHOOSE([@number], 1-(${BRIDGED_SHARE}), ${BRIDGES.map((n) => `N([share${n}])`).join(", ")})`,
    {
      symbol: "f",
      percent: true,
      needs: ["sharesFit"],
    },
  ),
  total: result(TOTAL_RESISTANCE, `[rsi]+SUM(INDEX(${ALL_SECTIONS}, 0, [@number]))+[rse]`, {
    ...resistance,
    symbol: "RT",
    when: "[@share]>0",
  }),
  conductance: result(
    { en: "Its part of U", es: "Su parte de U", pt: "A sua parte de U" },
    "[@share]/[@total]",
    { ...transmittance, symbol: "f/RT", when: "[@share]>0" },
  ),
});

export const uValue = sheet(
  { en: "U-value", es: "Transmitancia", pt: "Coeficiente U" },
  {
    en: "Thermal resistance and transmittance",
    es: "Resistencia y transmitancia térmicas",
    pt: "Resistência e coeficiente de transmissão térmica",
  },
  [
    heading({ en: "Resistances", es: "Resistencias", pt: "Resistências" }),
    form({
      rsi: result(
        { en: "Inside surface", es: "Superficie interior", pt: "Superfície interior" },
        'TERMO.PHYS.SURFACE_R("inside", [direction])',
        { symbol: "Rsi" },
      ),
      rse: result(
        { en: "Outside surface", es: "Superficie exterior", pt: "Superfície exterior" },
        'TERMO.PHYS.SURFACE_R(IF([beyond=outside], "outside", "inside"), [direction])',
        { symbol: "Rse" },
      ),
    }),
    resistances,
    sections,
    form({
      bridged: question(
        { en: "Bridged layers", es: "Capas heterogéneas", pt: "Camadas heterogéneas" },
        `${BRIDGED_SHARE}>0`,
      ),
      closedResistance: result(
        {
          en: "Total, with air layers unventilated",
          es: "Total, con las cámaras sin ventilar",
          pt: "Total, com as caixas de ar não ventiladas",
        },
        `1/TERMO.PHYS.U_BRIDGED([sections.share], ${ALL_SECTIONS}, [direction], [rsi], [rse])`,
        { ...resistance, symbol: "RT,u", note: "ISO 6946, 6.7: (R′ + R″)/2" },
      ),
      upperBound: result(
        { en: "Its upper bound", es: "Su límite superior", pt: "O seu limite superior" },
        "1/SUM([sections.conductance])",
        { ...resistance, ...isBridged, symbol: "R′", note: "1/Σ(f/RT)" },
      ),
      lowerBound: result(
        { en: "Its lower bound", es: "Su límite inferior", pt: "O seu limite inferior" },
        "2*[closedResistance]-[upperBound]",
        { ...resistance, ...isBridged, symbol: "R″", note: "Rsi + Σ 1/Σ(f/R) + Rse" },
      ),
      openResistance: result(
        {
          en: "Total, with the cavity well ventilated",
          es: "Total, con la cámara muy ventilada",
          pt: "Total, com a caixa de ar fortemente ventilada",
        },
        `1/TERMO.PHYS.U_BRIDGED([sections.share], IF([resistances.inner=yes], ${ALL_SECTIONS}, ""), [direction], [rsi], [rsi])`,
        { ...resistance, symbol: "RT,v", when: hasCavity, note: "ISO 6946, 6.9.4" },
      ),
      ventilation: result(
        { en: "Degree of ventilation", es: "Grado de ventilación", pt: "Grau de ventilação" },
        "MIN(1, MAX(0, ([openings]-500)/1000))",
        { symbol: "w", when: hasCavity, otherwise: 0, note: "0 ≤ (Av − 500)/1000 ≤ 1" },
      ),
      spaceResistance: result(
        { en: "Unheated space", es: "Espacio no calefactado", pt: "Espaço não aquecido" },
        "[sharedArea]/([spaceLoss]+0.33*[spaceAirChanges]*[spaceVolume])",
        {
          ...resistance,
          symbol: "Ru",
          when: "[beyond=unheated]",
          otherwise: 0,
          note: {
            en: "Ai/(ΣAe·Ue + 0.33·n·V)",
            es: "Ai/(ΣAe·Ue + 0,33·n·V)",
            pt: "Ai/(ΣAe·Ue + 0,33·n·V)",
          },
        },
      ),
      totalResistance: result(
        TOTAL_RESISTANCE,
        "(1-[ventilation])*[closedResistance]+[ventilation]*N([openResistance])+[spaceResistance]",
        {
          ...resistance,
          symbol: "RT",
          strong: true,
          note: "(1 − w)·RT,u + w·RT,v + Ru",
        },
      ),
      plainU: result(
        { en: "U before corrections", es: "U sin correcciones", pt: "U sem correções" },
        "1/[totalResistance]",
        { ...transmittance, note: "1/RT" },
      ),
    }),
    warning("boundsAgree", BOUNDS_AGREE),

    heading({ en: "Corrections", es: "Correcciones", pt: "Correções" }),
    form({
      voidFactor: input(
        quantity({
          label: {
            en: "Air voids in the insulation",
            es: "Huecos de aire en el aislante",
            pt: "Vazios de ar no isolamento",
          },
          symbol: "ΔU″",
          unit: "W/m²K",
          min: 0,
        }).optional(),
        { note: "ISO 6946, F.2" },
      ),
      fasteners: flag({
        label: {
          en: "Fasteners cross the insulation",
          es: "Hay fijaciones que atraviesan el aislante",
          pt: "Há fixações que atravessam o isolamento",
        },
      }).default(false),
      fastenerConductivity: input(conductivity, {
        ...hasFasteners,
        label: { en: "Their conductivity", es: "Su conductividad", pt: "A sua condutibilidade" },
        symbol: "λf",
      }),
      fastenerArea: input(
        quantity({
          label: {
            en: "Cross-section of one",
            es: "Sección de cada una",
            pt: "Secção de cada uma",
          },
          symbol: "Af",
          unit: "mm²",
          above: 0,
        }),
        hasFasteners,
      ),
      fastenerCount: input(
        quantity({
          label: { en: "Their number", es: "Su número", pt: "O seu número" },
          symbol: "nf",
          unit: "1/m²",
          above: 0,
        }),
        hasFasteners,
      ),
      insulationRow: input(
        count({
          label: {
            en: "Row of the insulation among the layers",
            es: "Fila del aislante entre las capas",
            pt: "Linha do isolamento entre as camadas",
          },
          min: 1,
        }),
        {
          when: IS_CORRECTED,
          rules: [
            {
              holds:
                'IFERROR(INDEX([resistances.inner], [insulationRow]), "")=[resistances.inner#yes]',
              message: {
                en: "no such inner layer",
                es: "no es una capa interior",
                pt: "não é uma camada interior",
              },
            },
          ],
        },
      ),
      insulationShare: result(
        { en: "Weight of the insulation", es: "Peso del aislante", pt: "Peso do isolamento" },
        "(INDEX([resistances.section1], [insulationRow])/[totalResistance])^2",
        {
          symbol: "(R1/RT)²",
          decimals: 3,
          when: IS_CORRECTED,
        },
      ),
      voidCorrection: result(
        { en: "For air voids", es: "Por huecos de aire", pt: "Por vazios de ar" },
        "[voidFactor]*[insulationShare]",
        {
          ...transmittance,
          symbol: "ΔUg",
          when: '[voidFactor]<>""',
          otherwise: 0,
          note: "ΔU″·(R1/RT)²",
        },
      ),
      fastenerCorrection: result(
        { en: "For fasteners", es: "Por fijaciones", pt: "Por fixações" },
        "0.8*[fastenerConductivity]*[fastenerArea]/1000000*[fastenerCount]/INDEX([layers.thickness], [insulationRow])*[insulationShare]",
        {
          ...transmittance,
          ...hasFasteners,
          symbol: "ΔUf",
          otherwise: 0,
          note: {
            en: "0.8·λf·Af·nf/d1·(R1/RT)²",
            es: "0,8·λf·Af·nf/d1·(R1/RT)²",
            pt: "0,8·λf·Af·nf/d1·(R1/RT)²",
          },
        },
      ),
      uValue: result(
        {
          en: "Thermal transmittance",
          es: "Transmitancia térmica",
          pt: "Coeficiente de transmissão térmica",
        },
        "[plainU]+[voidCorrection]+[fastenerCorrection]",
        { ...transmittance, symbol: "U", strong: true, note: "1/RT + ΔUg + ΔUf" },
      ),
    }),
    note({
      en: "The formulas of ISO 6946 are transcribed from open implementations. They do not hold where metal bridges the insulation.",
      es: "Las fórmulas de ISO 6946 están transcritas de implementaciones abiertas. No son válidas si un metal atraviesa el aislante.",
      pt: "As fórmulas da ISO 6946 foram transcritas de implementações abertas. Não são válidas se um metal atravessar o isolamento.",
    }),
  ],
);
