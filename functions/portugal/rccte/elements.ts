import { atLeast, atMost, flag, formatNumber, formula, interpolate } from "../../formula";
import { keyword, limitsReached, refuse, sum, table, type Step } from "../../formula";
import { amount, area, K_UNIT, kValue, positive, R_UNIT } from "./arguments";
import { RCCTE } from "./source";
import { AIR_GAP, CONCENTRATION, INNER_FILM, OUTER_FILM } from "./tables/elements";
import { SLIGHTLY_VENTILATED, VENTILATION_WEIGHT } from "./tables/elements";

const flow = keyword({
  label: { en: "Direction of heat flow", pt: "Sentido do fluxo de calor" },
  options: { horizontal: {}, up: { pt: "ascendente" }, down: { pt: "descendente" } },
});
const FILMS = { source: RCCTE.clause("Quadro VI.1") };

export const k = formula({
  id: "PT.RCCTE_K",
  summary: {
    en: "Thermal transmittance, with the films of 1990",
    pt: "Coeficiente de transmissão térmica",
  },
  source: RCCTE.clause("Annex VI, 1.1"),
  args: {
    resistance: amount("R", R_UNIT, {
      en: "Resistance of layers and gaps",
      pt: "Resistência das camadas e dos espaços de ar",
    }),
    flow,
    interior: flag({ label: { en: "Interior element", pt: "Elemento interior" } }).default(false),
  },
  unit: K_UNIT,
  example: [0.75, "horizontal"],
  compute({ resistance, flow, interior }, step) {
    const inner = step("Rsi", INNER_FILM[flow], R_UNIT, FILMS);
    const outer = interior
      ? step("Rse = Rsi", inner, R_UNIT, { source: RCCTE.clause("Annex VI, 1.1", "choice") })
      : step("Rse", OUTER_FILM, R_UNIT, FILMS);
    return step("K = 1/(Rsi + R + Rse)", 1 / (inner + resistance + outer), K_UNIT);
  },
});

const THINNEST_GAP = { prefabricated: 5, builtOnSite: 15 };

export const rar = formula({
  id: "PT.RCCTE_RAR",
  summary: {
    en: "Resistance of a closed air gap",
    pt: "Resistência térmica de um espaço de ar não ventilado",
  },
  notes: {
    en: "Interpolated between 10, 20 and 50 mm, and held beyond them. A gap of up to 5 mm counts for nothing.",
    pt: "Interpolada entre 10, 20 e 50 mm, e constante fora deles. Um espaço até 5 mm não conta.",
  },
  source: RCCTE.clause("Quadro VI.2"),
  args: { thickness: amount("e", "mm", { en: "Thickness", pt: "Espessura" }), flow },
  unit: R_UNIT,
  example: [60, "horizontal"],
  compute({ thickness, flow }, step) {
    if (thickness <= THINNEST_GAP.builtOnSite) {
      step.warn({
        en: "A gap counts only above 5 mm in a prefabricated element, and above 15 mm in one built on site",
        pt: "Um espaço de ar só conta acima de 5 mm num elemento prefabricado, e de 15 mm num feito em obra",
      });
    }
    const counts = thickness > THINNEST_GAP.prefabricated;
    const found = interpolate(AIR_GAP.millimetres, AIR_GAP[flow], thickness);
    return step("Rar", counts ? found : 0, R_UNIT);
  },
});

function weightOfWall(ratio: number, opening: number, step: Step): number {
  const { ratiosFrom, greatestRatio, widerFrom, narrow, wide } = VENTILATION_WEIGHT;
  if (!atMost(ratio, greatestRatio)) {
    refuse(
      {
        en: `Re/Ri is ${formatNumber(ratio)}; Quadro VI.4 ends at 1.2`,
        pt: `Re/Ri é ${formatNumber(ratio)}; o Quadro VI.4 acaba em 1,2`,
      },
      "outer",
    );
  }
  const column = atLeast(opening, widerFrom) ? wide : narrow;
  return step("a", column[limitsReached(ratiosFrom, ratio)], "", {
    source: RCCTE.clause("Quadro VI.4"),
  });
}

export const kVentilated = formula({
  id: "PT.RCCTE_K_VENTILATED",
  summary: {
    en: "Thermal transmittance with a ventilated gap",
    pt: "Coeficiente de transmissão térmica com espaço de ar ventilado",
  },
  notes: {
    en: "A loft under unsealed tiles with no continuous deck is always strongly ventilated: give an opening ratio of 1.",
    pt: "Um desvão sob telhas não vedadas e sem suporte contínuo é sempre fortemente ventilado: indique aberturas de 1.",
  },
  source: RCCTE.clause("Annex VI, 1.2"),
  args: {
    inner: positive("Ri", R_UNIT, { en: "Inner leaf", pt: "Resistência do pano interior" }),
    outer: amount("Re", R_UNIT, { en: "Outer leaf", pt: "Resistência do pano exterior" }),
    gap: amount("Rar", R_UNIT, {
      en: "The gap, if closed",
      pt: "Resistência do espaço de ar fechado",
    }),
    flow,
    opening: amount("s", "m²/m, m²/m²", {
      en: "Openings: s/L in a wall, else s/A",
      pt: "Aberturas: s/L numa parede, senão s/A",
    }),
  },
  unit: K_UNIT,
  example: [0.5, 0.2, 0.17, "horizontal", 0.03],
  compute({ inner, outer, gap, flow, opening }, step) {
    const isWall = flow === "horizontal";
    const [from, to] = SLIGHTLY_VENTILATED[isWall ? "wall" : "roof"];
    const films = step("Rs", INNER_FILM[flow] + OUTER_FILM, R_UNIT, FILMS);
    const closed = step("K1 = 1/(Rs + Ri + Rar + Re)", 1 / (films + inner + gap + outer), K_UNIT);
    if (!atLeast(opening, from)) return step("K = K1", closed, K_UNIT);
    const open = step("K2 = 1/(Rs + Ri)", 1 / (films + inner), K_UNIT);
    if (!atMost(opening, to)) return step("K = K2", open, K_UNIT);
    const weight = isWall
      ? weightOfWall(step("r = Re/Ri", outer / inner), opening, step)
      : step("a", VENTILATION_WEIGHT.roof);
    return step("K = K1 + a·(K2 − K1)", closed + weight * (open - closed), K_UNIT);
  },
});

export const fc = formula({
  id: "PT.RCCTE_FC",
  summary: { en: "Loss concentration factor", pt: "Factor de concentração de perdas" },
  source: RCCTE.clause("Annex VI, 2"),
  args: {
    parts: table({
      label: { en: "Parts of the wall", pt: "Zonas da parede" },
      columns: { area, k: kValue },
    }),
    plain: positive("Kcr", K_UNIT, { en: "K of the plain wall", pt: "K em zona corrente" }),
  },
  unit: "",
  example: [
    [
      [40, 0.9],
      [8, 2.6],
    ],
    0.9,
  ],
  compute({ parts, plain }, step) {
    const loss = step(
      "KA = ΣKi·Ai",
      sum(parts, ({ area, k }) => area * k),
      "W/°C",
    );
    const whole = step(
      "A = ΣAi",
      sum(parts, ({ area }) => area),
      "m²",
    );
    if (whole === 0) refuse({ en: "has no area", pt: "não tem área" }, "parts");
    return step("fc = KA/(Kcr·A)", loss / (plain * whole));
  },
});

export const fcTable = formula({
  id: "PT.RCCTE_FC_TABLE",
  summary: {
    en: "Conventional loss concentration factor",
    pt: "Factor de concentração de perdas convencional",
  },
  notes: {
    en: "For exterior walls whose heterogeneities cover at most 30 %. An interior wall may take 1.3.",
    pt: "Para paredes exteriores com até 30 % de heterogeneidades. Uma parede interior pode tomar 1,3.",
  },
  source: RCCTE.clause("Quadro VI.5"),
  args: {
    wall: keyword({
      label: { en: "Place of the insulation", pt: "Posição do isolante" },
      options: {
        ...{ plain: { pt: "sem isolante" }, cavity: { pt: "entre panos" } },
        ...{ inner: { pt: "pelo interior" }, outer: { pt: "pelo exterior" } },
      },
    }),
    corrected: flag({
      label: { en: "Columns and beams are corrected", pt: "Com correcção de pilares e vigas" },
    }),
    insulation: keyword({
      label: { en: "Insulation, in mm", pt: "Isolante, em mm" },
      options: [20, 50],
    }).optional(),
  },
  unit: "",
  example: ["cavity", true, 20],
  compute({ wall, corrected, insulation }, step) {
    const row = CONCENTRATION[wall][corrected ? "corrected" : "bare"];
    if (typeof row === "number") return step("fc", row);
    if (insulation === undefined) {
      refuse(
        { en: "is needed for this wall: 20 or 50", pt: "é necessário nesta parede: 20 ou 50" },
        "insulation",
      );
    }
    return step("fc", row[insulation]);
  },
});
