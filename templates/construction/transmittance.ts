import { count, flag, quantity } from "../../functions/formula";
import { airChanges, conductivity, volume } from "../../functions/physics/arguments";
import { form, heading, input, note, result, sheet } from "../language";
import { resistance, TOTAL_RESISTANCE, transmittance } from "./resistance";

const unheated = { when: "[beyond=unheated]" };
const hasFasteners = { when: "[fasteners=yes]" };
const IS_CORRECTED = 'OR([fasteners=yes], [voidFactor]<>"")';

export const uValue = sheet(
  { en: "U-value", es: "Transmitancia", pt: "Coeficiente U" },
  {
    en: "Thermal transmittance",
    es: "Transmitancia térmica",
    pt: "Coeficiente de transmissão térmica",
  },
  [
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
      spaceAirChanges: input(airChanges, unheated),
      spaceVolume: input(volume, unheated),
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
    }),

    heading(TOTAL_RESISTANCE),
    form({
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
