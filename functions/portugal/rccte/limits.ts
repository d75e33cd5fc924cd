import { atMost, flag, formula, keyword, type Step } from "../../formula";
import { concentration, floorArea, glazedArea, inertia, K_UNIT, kValue } from "./arguments";
import { nightUse, position, roofColour, solarFactor, summerZone, winterZone } from "./arguments";
import { RCCTE } from "./source";
import {
  MAXIMUM_K,
  MAXIMUM_S,
  REFERENCE_DIFFERENCE,
  REFERENCE_GAIN,
  REFERENCE_K,
} from "./tables/limits";

const K_SYMBOLS = { wall: "Kfr", horizontal: "Khr", glazing_night: "Kenv", glazing_day: "Kenv" };

export const kref = formula({
  id: "PT.RCCTE_KREF",
  summary: {
    en: "Reference thermal transmittance",
    pt: "Coeficiente de transmissão térmica de referência",
  },
  source: RCCTE.clause("Quadro II.1"),
  args: {
    element: keyword({
      label: { en: "Element", pt: "Elemento" },
      options: {
        ...{ wall: { pt: "fachada" }, horizontal: {} },
        glazing_night: { pt: "envidraçado, ocupação nocturna" },
        glazing_day: { pt: "envidraçado, ocupação diurna" },
      },
    }),
    zone: winterZone,
  },
  unit: K_UNIT,
  example: ["wall", "I3"],
  compute: ({ element, zone }, step) =>
    step(K_SYMBOLS[element], REFERENCE_K[element][zone], K_UNIT),
});

export const kmax = formula({
  id: "PT.RCCTE_KMAX",
  summary: {
    en: "Greatest thermal transmittance allowed",
    pt: "Coeficiente de transmissão térmica máximo admissível",
  },
  source: RCCTE.clause("Quadro II.3"),
  args: {
    boundary: keyword({
      label: { en: "Envelope", pt: "Envolvente" },
      options: { ext: { pt: "exterior" }, int: { pt: "interior" } },
    }),
    position,
    zone: winterZone,
  },
  unit: K_UNIT,
  example: ["ext", "vertical", "I1"],
  compute: ({ boundary, position, zone }, step) =>
    step("Kmáx", MAXIMUM_K[boundary][position][zone], K_UNIT),
});

export const smax = formula({
  id: "PT.RCCTE_SMAX",
  summary: { en: "Greatest solar factor allowed", pt: "Factor solar máximo admissível" },
  notes: {
    en: "For vertical glazing that does not face from NW to NE.",
    pt: "Para envidraçados verticais não orientados entre NW e NE.",
  },
  source: RCCTE.clause("Quadro II.4"),
  args: { inertia, zone: summerZone },
  unit: "",
  example: ["fraca", "V3"],
  compute: ({ inertia, zone }, step) => step("Smáx", MAXIMUM_S[inertia][zone]),
});

export const gref = formula({
  id: "PT.RCCTE_GREF",
  summary: { en: "Reference solar gain, a month", pt: "Ganho solar mensal de referência" },
  source: RCCTE.clause("Quadro II.2"),
  args: { inertia, zone: summerZone },
  unit: "kWh/m²",
  example: ["forte", "V2"],
  compute: ({ inertia, zone }, step) => step("Gref", REFERENCE_GAIN[inertia][zone], "kWh/m²"),
});

export const dtRef = formula({
  id: "PT.RCCTE_DT_REF",
  summary: {
    en: "Reference effective temperature difference",
    pt: "Diferença efectiva de temperatura de referência",
  },
  source: RCCTE.clause("Quadro II.2"),
  args: { position, zone: summerZone },
  unit: "°C",
  example: ["vertical", "V2"],
  compute: ({ position, zone }, step) =>
    step(position === "vertical" ? "ΔTf" : "ΔTh", REFERENCE_DIFFERENCE[position][zone], "°C"),
});

export const referenceGlazingK = (zone: "I1" | "I2" | "I3", atNight: boolean): number =>
  kref({ element: atNight ? "glazing_night" : "glazing_day", zone });

/** The glazing that Ni and Nv count. */
export const countedGlazing = (glazed: number, floor: number, step: Step): number =>
  step("Aenv′ = min(Aenv, 0.15·Ap)", Math.min(glazed, 0.15 * floor), "m²");

const highestK = (symbol: string, en: string, pt: string): typeof kValue =>
  kValue.describedAs({ symbol, label: { en: `Highest K of ${en}`, pt: `Maior K ${pt}` } });

export const autoWinter = formula({
  id: "PT.RCCTE_AUTO_WINTER",
  summary: {
    en: "Whether winter is met with no calculation",
    pt: "Satisfação automática das exigências de aquecimento",
  },
  source: RCCTE.clause("art. 5.º, 5 and 7"),
  args: {
    wallK: highestK("Kf", "walls", "das paredes"),
    horizontalK: highestK("Kh", "roofs and floors", "das coberturas e pavimentos"),
    glazingK: highestK("Kv", "glazing", "dos envidraçados"),
    fc: concentration,
    glazedArea,
    floorArea,
    zone: winterZone,
    nightUse,
  },
  unit: "",
  example: [1.2, 0.85, 4.2, 1.3, 15, 100, "I2"],
  compute: ({ wallK, horizontalK, glazingK, fc, glazedArea, floorArea, zone, nightUse }, step) =>
    [
      step("paredes = Kf ≤ Kfr", atMost(wallK, kref({ element: "wall", zone }))),
      step("horizontais = Kh ≤ Khr", atMost(horizontalK, kref({ element: "horizontal", zone }))),
      step("envidraçados = Kv ≤ Kenv", atMost(glazingK, referenceGlazingK(zone, nightUse))),
      step("concentração = fc ≤ 1.3", atMost(fc, 1.3)),
      step("vãos = Aenv ≤ 0.15·Ap", atMost(glazedArea, 0.15 * floorArea)),
      step("área = Ap ≤ 300", atMost(floorArea, 300)),
    ].every(Boolean),
});

export const autoSummer = formula({
  id: "PT.RCCTE_AUTO_SUMMER",
  summary: {
    en: "Whether summer is met with no calculation",
    pt: "Satisfação automática das exigências de arrefecimento",
  },
  source: RCCTE.clause("art. 6.º, 4 and 7"),
  args: {
    winter: flag({ label: { en: "Winter is met so", pt: "Satisfação automática no Inverno" } }),
    roofColour,
    inertia,
    solarFactor: solarFactor.describedAs({ label: { en: "Highest S", pt: "Maior factor solar" } }),
  },
  unit: "",
  example: [true, "light", "forte", 0.07],
  compute: ({ winter, roofColour, inertia, solarFactor }, step) =>
    [
      step("Inverno", winter),
      step("cobertura clara", roofColour === "light"),
      step("inércia média ou forte", inertia !== "fraca"),
      step("protecção = S ≤ 0.15", atMost(solarFactor, 0.15)),
    ].every(Boolean),
});
