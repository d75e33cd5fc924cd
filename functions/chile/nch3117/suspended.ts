import { at, formula, keyword, type ValuesOf } from "../../formula";
import * as ground from "../../physics/ground";
import * as nch from "./arguments";

const { NCH3117 } = ground;

const VOID = {
  area: nch.area,
  perimeter: nch.perimeter,
  uf: nch.uf,
  ug: nch.ug,
  h: nch.h,
  uw: nch.uw,
  flow: nch.airFlow,
};

const ventsOf = ({
  eps,
  wind,
  shielding,
}: Record<"eps" | "wind" | "shielding", number>): ground.Vents => ({
  ventArea: eps,
  windSpeed: wind,
  shielding,
});
const wallsOf = ({ h, uw }: { h: number; uw: number }): ground.VoidWalls => ({
  height: h,
  upperWallU: uw,
});
const voidOf = (given: ValuesOf<typeof VOID>): ground.VentedVoid => ({
  ...given,
  ...wallsOf(given),
  deckU: given.uf,
  groundU: given.ug,
});

export const ug = formula({
  id: "CL.NCH3117_UG",
  summary: {
    en: "U through the ground under a suspended floor",
    es: "Transmitancia del suelo bajo un piso suspendido",
  },
  notes: nch.SURFACES_NOTE,
  source: NCH3117.clause("7.2"),
  args: {
    area: nch.area,
    perimeter: nch.perimeter,
    w: nch.w,
    soil: nch.soil,
    rIns: nch.rIns,
    z: nch.z.default(0),
    rw: nch.rw.optional(),
    surfaces: nch.surfaces,
  },
  unit: "W/m²K",
  example: [63, 32, 0.2],
  compute(base, step) {
    const floor = nch.floorOf({ ...base, rf: base.rIns }, step);
    return at({ argument: "rw" }, () =>
      ground.voidGroundU({ ...base, ...floor, depth: base.z, wallResistance: base.rw }, step),
    );
  },
});

export const ux = formula({
  id: "CL.NCH3117_UX",
  summary: {
    en: "U through the walls and vents of a void",
    es: "Transmitancia por los muros y la ventilación de un entrepiso",
  },
  source: NCH3117.clause("7.2"),
  args: {
    b: nch.dimension,
    h: nch.h,
    uw: nch.uw,
    eps: nch.eps,
    wind: nch.wind,
    shielding: nch.shielding,
  },
  unit: "W/m²K",
  example: [4, 0.4, 2.5, 0.0015, 3, "average"],
  compute: (given, step) =>
    ground.voidSideU({ ...wallsOf(given), ...ventsOf(given) }, given.b, step),
});

export const suspendedU = formula({
  id: "CL.NCH3117_SUSPENDED_U",
  summary: {
    en: "U of a floor over a naturally ventilated void",
    es: "Transmitancia de un piso suspendido con ventilación natural",
  },
  notes: nch.SURFACES_NOTE,
  source: NCH3117.clause("7.2"),
  args: {
    area: nch.area,
    perimeter: nch.perimeter,
    w: nch.w,
    uf: nch.uf,
    h: nch.h,
    uw: nch.uw,
    eps: nch.eps,
    wind: nch.wind,
    shielding: nch.shielding,
    soil: nch.soil,
    rIns: nch.rIns,
    surfaces: nch.surfaces,
  },
  unit: "W/m²K",
  example: [63, 32, 0.2, 0.55, 0.4, 2.5, 0.0015, 3, "average"],
  compute(given, step) {
    const base = nch.floorOf({ ...given, rf: given.rIns }, step);
    return ground.suspendedU(
      { ...given, ...base, ...wallsOf(given), ...ventsOf(given), deckU: given.uf },
      step,
    );
  },
});

export const ventFlow = formula({
  id: "CL.NCH3117_VENT_FLOW",
  summary: {
    en: "Natural air flow through a void",
    es: "Caudal de ventilación natural de un entrepiso",
  },
  source: NCH3117.clause("E.3"),
  args: { eps: nch.eps, wind: nch.wind, shielding: nch.shielding, perimeter: nch.perimeter },
  unit: "m³/s",
  example: [0.002, 4, "average", 50],
  compute: (given, step) => ground.naturalFlow(ventsOf(given), given.perimeter, step),
});

export const ventedU = formula({
  id: "CL.NCH3117_VENTED_U",
  summary: {
    en: "U of a floor over a void with a known air flow",
    es: "Transmitancia de un piso suspendido con caudal de aire conocido",
  },
  source: NCH3117.clause("E.4 to E.6"),
  args: {
    ...VOID,
    supply: keyword({
      label: { en: "Where the air comes from", es: "Origen del aire" },
      options: { inside: { es: "interior" }, outside: { es: "exterior" } },
    }),
  },
  unit: "W/m²K",
  example: [63, 32, 0.55, 0.9, 0.4, 2.5, 0.03, "outside"],
  compute: (given, step) => ground.ventedU(voidOf(given), given.supply, step),
});

export const underfloorTemp = formula({
  id: "CL.NCH3117_UNDERFLOOR_TEMP",
  summary: {
    en: "Mean temperature of the void under a floor",
    es: "Temperatura media de un entrepiso",
  },
  notes: {
    en: "For outdoor air leave the last argument out: desktop Excel passes an empty cell as 0 °C.",
    es: "Con aire exterior omita el último argumento: Excel de escritorio pasa una celda vacía como 0 °C.",
  },
  source: NCH3117.clause("E.1"),
  args: { ...VOID, ti: nch.ti, te: nch.te, supply: nch.supplyTemperature.optional() },
  unit: "°C",
  example: [63, 32, 0.55, 0.9, 0.4, 2.5, 0.03, 20, 11],
  compute: (given, step) =>
    ground.voidTemperature(
      voidOf(given),
      { indoors: given.ti, outdoors: given.te, supply: given.supply },
      step,
    ),
});
