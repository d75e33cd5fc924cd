import { InputError } from "../../../../formula";
import type { Fuel } from "../../../arguments";
import {
  curveRow,
  factorOf,
  polynomialOf,
  readPolynomial,
  readTable,
  type Factor,
} from "../../curve-text";
import { BOILERS } from "../../curves";
import { HEATING_CURVES } from "../../equipment";
import { refuseRow, refuseUnused } from "./rows";
import type { PlantRow } from "./tables";

/** The temperatures in °C that a unit works at. `indoors` is the supply temperature of a water unit. */
export interface Duty {
  indoors: number;
  indoorWetBulb: number;
  outdoors: number;
  outdoorWetBulb: number;
}

/** One thing that a unit does, in kW. `available` is its capacity now, less what hot water has taken. */
export interface Mode {
  capacity(duty: Duty): number;
  input(load: number, available: number, duty: Duty): number;
  /** Of a cooling coil: what it dries the air by. */
  latent?(load: number, available: number, duty: Duty): number;
}

export interface Generator {
  readonly source: PlantRow<"units">;
  readonly fuel: Fuel;
  readonly heating?: Mode;
  readonly cooling?: Mode;
  readonly hotWater?: Mode;
  /** m³/h, and sensible over total capacity, of a direct-expansion unit. */
  readonly airFlow?: number;
  readonly sensibleRatio?: number;
}

/** CALENER-VYP, Manual de usuario, 3.2 and 3.3. Capacities are in kW. */
export const DEFAULTS = {
  water: 11,
  air: 4,
  boilerEfficiency: 0.92,
  cop: 2.8,
  eer: 2.5,
  sensibleRatio: 0.65,
  airPerKilowatt: 300,
  outlet: 1200,
  constantHeating: 0.9,
  constantCooling: 2.5,
};

type Unit = PlantRow<"units">;
type Curves = (name: string) => Factor;
type Modes = Omit<Generator, "source" | "fuel">;

function ownCurve(row: PlantRow<"curves">): Factor {
  const { values, exponents } = row;
  const nodes = [row.nodes1, row.nodes2, row.nodes3].filter((each) => each !== undefined);
  if ((exponents === undefined) === (nodes.length === 0)) {
    refuseRow(row, "exponents", {
      en: "give the exponents of a polynomial, or else the nodes of a table",
      es: "indique los exponentes de un polinomio, o bien los nodos de una tabla",
    });
  }
  let [factor, variables]: [Factor, number] = [() => 1, nodes.length];
  try {
    if (exponents === undefined) {
      const valueAt = readTable(values, nodes);
      factor = (x1, x2 = 0, x3 = 0) => valueAt([x1, x2, x3]);
    } else {
      const terms = readPolynomial(values, exponents);
      [factor, variables] = [polynomialOf(terms), terms[0].exponents.length];
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    refuseRow(row, (error.place.argument ?? "").replace("coefficients", "values"), error.problem);
  }
  const most = row.curve === "capSenRef_T" ? 3 : row.curve.endsWith("_T") ? 2 : 1;
  if (variables > most) {
    refuseRow(row, "curve", {
      en: `${row.curve} has ${most} variables, not ${variables}`,
      es: `${row.curve} tiene ${most} variables, no ${variables}`,
    });
  }
  return (x1, x2, x3) => {
    const value = factor(x1, x2, x3);
    if (value > 0 && value < Infinity) return value;
    const where = [x1, x2, x3]
      .slice(0, most)
      .map((x) => x?.toPrecision(3))
      .join("; ");
    return refuseRow(row, "values", {
      en: `the curve gives ${value.toPrecision(3)} at ${where}; expected a factor above 0`,
      es: `la curva da ${value.toPrecision(3)} en ${where}; se espera un factor mayor que 0`,
    });
  };
}

function boiler(unit: Unit, curves: Curves): Modes {
  const { heatingCapacity = DEFAULTS.water, heatingEfficiency = DEFAULTS.boilerEfficiency } = unit;
  if (heatingEfficiency > 1.2) {
    refuseRow(unit, "heatingEfficiency", {
      en: `${heatingEfficiency} is not a boiler's; expected at most 1.2`,
      es: `${heatingEfficiency} no es el de una caldera; se espera 1,2 como máximo`,
    });
  }
  const mode = (efficiency: Factor): Mode => ({
    capacity: () => heatingCapacity,
    input: (load, available) => load / (heatingEfficiency * efficiency(load / available)),
  });
  return { heating: mode(curves("ren_FCP_Potencia")), hotWater: mode(curves("ren_FCP_Tiempo")) };
}

function heater(unit: Unit, curves: Curves): Modes {
  const { heatingCapacity = DEFAULTS.air, heatingInput = heatingCapacity } = unit;
  const partLoad = curves("con_FCP");
  return {
    heating: {
      capacity: () => heatingCapacity,
      input: (load, available) => heatingInput * partLoad(load / available),
    },
  };
}

function heatPump(unit: Unit, curves: Curves, medium: "water" | "air"): Modes {
  const { heatingCapacity = DEFAULTS[medium], heatingInput = heatingCapacity / DEFAULTS.cop } =
    unit;
  const names = HEATING_CURVES[medium];
  const [byCapacity, byInput, partLoad] = [names.capacity, names.input, names.partLoad].map(curves);
  const capacity = (duty: Duty): number =>
    heatingCapacity * byCapacity(duty.indoors, duty.outdoorWetBulb);
  const full = (duty: Duty): number => heatingInput * byInput(duty.indoors, duty.outdoorWetBulb);
  return {
    // It heats only for the part of the hour that hot water leaves.
    heating: {
      capacity,
      input: (load, available, duty) =>
        (full(duty) * partLoad(load / available) * available) / capacity(duty),
    },
    hotWater: { capacity, input: (load, available, duty) => (full(duty) * load) / available },
  };
}

function coil(unit: Unit, curves: Curves): Modes {
  const { coolingCapacity: total = DEFAULTS.air, coolingInput = total / DEFAULTS.eer } = unit;
  const {
    sensibleCapacity = DEFAULTS.sensibleRatio * total,
    airFlow = DEFAULTS.airPerKilowatt * total,
  } = unit;
  if (sensibleCapacity > total) {
    refuseRow(unit, "sensibleCapacity", {
      en: `${sensibleCapacity} kW is above the total capacity, ${total} kW`,
      es: `${sensibleCapacity} kW supera la capacidad total, ${total} kW`,
    });
  }
  const [sensible, byInput, partLoad, byTotal, totalAtPartLoad] = [
    "capSenRef_T",
    "conRef_T",
    "conRef_FCP",
    "capTotRef_T",
    "capTotRef_FCP",
  ].map(curves);
  const cooling: Mode = {
    capacity: (duty) =>
      Math.max(0, sensibleCapacity * sensible(duty.indoorWetBulb, duty.indoors, duty.outdoors)),
    input: (load, available, duty) =>
      coolingInput * byInput(duty.indoorWetBulb, duty.outdoors) * partLoad(load / available),
    latent: (load, available, duty) =>
      Math.max(
        0,
        total * byTotal(duty.indoorWetBulb, duty.outdoors) * totalAtPartLoad(load / available) -
          load,
      ),
  };
  return { cooling, airFlow, sensibleRatio: sensibleCapacity / total };
}

/** With one efficiency it gives that service alone; with none, both at the defaults. */
function constant({ heatingEfficiency, coolingEfficiency }: Unit): Modes {
  const isBlank = heatingEfficiency === undefined && coolingEfficiency === undefined;
  const mode = (efficiency?: number): Mode | undefined =>
    efficiency === undefined
      ? undefined
      : { capacity: () => Infinity, input: (load) => load / efficiency };
  const heating = mode(isBlank ? DEFAULTS.constantHeating : heatingEfficiency);
  return {
    heating,
    hotWater: heating,
    cooling: mode(isBlank ? DEFAULTS.constantCooling : coolingEfficiency),
  };
}

const HEATING = ["heatingCapacity", "heatingInput"] as const;
const COOLING = ["coolingCapacity", "sensibleCapacity", "coolingInput", "airFlow"] as const;
const CONSTANT = ["fuel", "heatingEfficiency", "coolingEfficiency"] as const;

function modesOf(unit: Unit, curves: Curves): [Modes, columns: readonly string[]] {
  switch (unit.kind) {
    case "constant":
      return [constant(unit), CONSTANT];
    case "heater":
      return [heater(unit, curves), HEATING];
    case "air_water":
      return [heatPump(unit, curves, "water"), HEATING];
    case "dx_cool":
      return [coil(unit, curves), COOLING];
    case "dx_hp":
    case "multisplit":
      return [
        { ...heatPump(unit, curves, "air"), ...coil(unit, curves) },
        [...HEATING, ...COOLING],
      ];
    default:
      return [boiler(unit, curves), ["heatingCapacity", "heatingEfficiency"]];
  }
}

export function generatorOf(unit: Unit, ownCurves: readonly PlantRow<"curves">[]): Generator {
  const unused = new Set(ownCurves);
  const [modes, columns] = modesOf(unit, (name) => {
    const own = ownCurves.find(({ curve }) => curve === name);
    if (own && unused.delete(own)) return ownCurve(own);
    const row = unit.kind === "constant" ? undefined : curveRow(unit.kind, name);
    return row ? factorOf(row) : () => 1;
  });
  for (const row of unused) {
    refuseRow(row, "curve", {
      en: `"${unit.name}" has no curve ${row.curve}, or it is given twice`,
      es: `"${unit.name}" no tiene la curva ${row.curve}, o está repetida`,
    });
  }
  refuseUnused(unit, [...HEATING, ...COOLING, ...CONSTANT], [...columns, "fuel"]);
  if (unit.fuel === undefined && unit.kind in BOILERS && !unit.kind.endsWith("electric")) {
    refuseRow(unit, "fuel", {
      en: "is missing: a boiler needs its fuel",
      es: "falta: una caldera necesita su combustible",
    });
  }
  return { source: unit, fuel: unit.fuel ?? "electricity", ...modes };
}
