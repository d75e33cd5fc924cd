import { at, formula } from "../../formula";
import * as ground from "../../physics/ground";
import * as nch from "./arguments";

const { NCH3117 } = ground;

export const slabU = formula({
  id: "CL.NCH3117_SLAB_U",
  summary: { en: "U of a slab on the ground", es: "Transmitancia de una losa apoyada en terreno" },
  notes: nch.SURFACES_NOTE,
  source: NCH3117.clause("7.1"),
  args: {
    area: nch.area,
    perimeter: nch.perimeter,
    w: nch.w,
    rf: nch.rf,
    soil: nch.soil,
    psiEdge: nch.psiEdge,
    surfaces: nch.surfaces,
  },
  unit: "W/m²K",
  example: [63, 32, 0.2, 0],
  compute: (slab, step) =>
    ground.slabU({ ...slab, ...nch.floorOf(slab, step), edgePsi: slab.psiEdge }, step),
});

export const edgePsi = formula({
  id: "CL.NCH3117_EDGE_PSI",
  summary: {
    en: "Linear transmittance of edge insulation",
    es: "Transmitancia lineal del aislamiento de borde",
  },
  notes: {
    en: "Of several pieces, take the most negative; do not add them.",
    es: "De varias piezas, tome la más negativa; no las sume.",
  },
  source: NCH3117.clause("Annex B"),
  args: {
    position: nch.position,
    width: nch.edgeWidth,
    rn: nch.rn,
    dn: nch.dn,
    df: nch.df,
    soil: nch.soil,
  },
  unit: "W/mK",
  example: ["vertical", 0.6, 1.25, 0.05, 0.62],
  compute({ position, width, rn, dn, df, soil }, step) {
    const conductivity = nch.conductivityOf(soil, step);
    const addedThickness = at({ argument: "rn" }, () =>
      ground.addedThickness({ resistance: rn, thickness: dn }, conductivity, step),
    );
    return ground.edgePsi({ position, width, addedThickness }, df, conductivity, step);
  },
});

export const hg = formula({
  id: "CL.NCH3117_HG",
  summary: {
    en: "Steady coefficient of heat transfer via the ground",
    es: "Coeficiente de transferencia de calor por el suelo en régimen estacionario",
  },
  notes: { en: "Count Ψed once: here or in U.", es: "Cuente Ψed una sola vez: aquí o en U." },
  source: NCH3117.clause("5.2"),
  args: {
    area: nch.area,
    u: nch.u,
    perimeter: nch.perimeter,
    psiWf: nch.psiWf.default(0),
    psiEdge: nch.psiEdge,
  },
  unit: "W/K",
  example: [63, 0.85, 32, 0.1],
  compute: (floor, step) =>
    ground.steadyCoefficient({ ...floor, junctionPsi: floor.psiWf, edgePsi: floor.psiEdge }, step),
});
