import { at, formula, type Step, type ValuesOf } from "../../formula";
import * as ground from "../../physics/ground";
import * as nch from "./arguments";

const { NCH3117 } = ground;

const WALL = { w: nch.w, rf: nch.rf, rw: nch.rw, z: nch.z, soil: nch.soil };
const PLAN = { area: nch.area, perimeter: nch.perimeter };
const OPTIONS = { isoRule: nch.isoRule, surfaces: nch.surfaces };

const wallOf = (
  given: ValuesOf<typeof WALL & typeof OPTIONS>,
  step: Step,
): ground.BasementWall => ({
  ...nch.floorOf(given, step),
  wallResistance: given.rw,
  depth: given.z,
  isoRule: given.isoRule,
});

export const basementFloorU = formula({
  id: "CL.NCH3117_BASEMENT_FLOOR_U",
  summary: {
    en: "U of the floor of a heated basement",
    es: "Transmitancia del piso de un subterráneo calefaccionado",
  },
  notes: nch.SURFACES_NOTE,
  source: NCH3117.clause("7.3.2"),
  args: {
    area: nch.area,
    perimeter: nch.perimeter,
    w: nch.w,
    rf: nch.rf,
    z: nch.z,
    soil: nch.soil,
    surfaces: nch.surfaces,
  },
  unit: "W/m²K",
  example: [75, 35, 0.3, 0, 2.5],
  compute: (floor, step) =>
    ground.basementFloorU({ ...floor, ...nch.floorOf(floor, step), depth: floor.z }, step),
});

export const basementWallU = formula({
  id: "CL.NCH3117_BASEMENT_WALL_U",
  summary: {
    en: "U of the walls of a heated basement",
    es: "Transmitancia de los muros de un subterráneo calefaccionado",
  },
  notes: nch.SURFACES_NOTE,
  source: NCH3117.clause("7.3.3"),
  args: { ...WALL, ...OPTIONS },
  unit: "W/m²K",
  example: [0.3, 0, 1.5, 2.5],
  compute: (wall, step) =>
    at({ argument: "z" }, () => ground.basementWallU(wallOf(wall, step), step)),
});

export const basementU = formula({
  id: "CL.NCH3117_BASEMENT_U",
  summary: {
    en: "Effective U of a whole heated basement",
    es: "Transmitancia efectiva de un subterráneo calefaccionado completo",
  },
  notes: nch.SURFACES_NOTE,
  source: NCH3117.clause("7.3.4"),
  args: { ...PLAN, ...WALL, ...OPTIONS },
  unit: "W/m²K",
  example: [75, 35, 0.3, 0, 1.5, 2.5],
  compute: (given, step) => ground.basementU({ ...given, ...wallOf(given, step) }, step),
});

export const basementHg = formula({
  id: "CL.NCH3117_BASEMENT_HG",
  summary: {
    en: "Steady coefficient of a heated basement",
    es: "Coeficiente en régimen estacionario de un subterráneo calefaccionado",
  },
  notes: nch.SURFACES_NOTE,
  source: NCH3117.clause("7.3.4"),
  args: { ...PLAN, ...WALL, psiWf: nch.psiWf.default(0), ...OPTIONS },
  unit: "W/K",
  example: [75, 35, 0.3, 0, 1.5, 2.5],
  compute: (given, step) =>
    ground.basementCoefficient(
      { ...given, ...wallOf(given, step), junctionPsi: given.psiWf },
      step,
    ),
});

export const unheatedU = formula({
  id: "CL.NCH3117_UNHEATED_U",
  summary: {
    en: "U of a floor over an unheated basement",
    es: "Transmitancia de un piso sobre un subterráneo sin calefacción",
  },
  notes: {
    en: "For 0.3 air changes leave n out: desktop Excel passes an empty cell as 0.",
    es: "Para 0,3 renovaciones omita n: Excel de escritorio pasa una celda vacía como 0.",
  },
  source: NCH3117.clause("7.4"),
  args: {
    area: nch.area,
    perimeter: nch.perimeter,
    uf: nch.uf,
    ubf: nch.ubf,
    ubw: nch.ubw,
    z: nch.z,
    h: nch.h,
    uw: nch.uw,
    volume: nch.volume,
    n: nch.airChanges.default(ground.USUAL_AIR_CHANGES),
  },
  unit: "W/m²K",
  example: [75, 35, 0.8, 0.53, 1.1, 1.8, 0.6, 2.8, 180],
  compute: (given, step) =>
    ground.unheatedBasementU(
      { ...nch.unheatedOf(given), floorU: given.ubf, wallU: given.ubw },
      step,
    ),
});

export const partlyHeated = formula({
  id: "CL.NCH3117_PARTLY_HEATED",
  summary: {
    en: "Heat flow of a partly heated basement",
    es: "Flujo de calor de un subterráneo parcialmente calefaccionado",
  },
  source: NCH3117.clause("7.5"),
  args: {
    heated: nch.heatFlow("Φh", "Flow if all were heated", "Flujo si todo estuviera calefaccionado"),
    unheated: nch.heatFlow("Φu", "Flow if none were", "Flujo si nada lo estuviera"),
    heatedShare: nch.heatedShare,
  },
  unit: "W",
  example: [800, 400, 0.25],
  compute: (flows, step) => ground.partlyHeatedFlow(flows, step),
});
