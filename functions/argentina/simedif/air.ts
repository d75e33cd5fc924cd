import { formula, quantity, type Step } from "../../formula";
import { ZERO_CELSIUS } from "../../physics/moist-air";
import * as arg from "./arguments";
import { AIR_SPECIFIC_HEAT, GRAVITY } from "./constants";
import { SIMEDIF } from "./source";

const where = { cp: AIR_SPECIFIC_HEAT, g: GRAVITY };
const density = arg.density.default(1.2);

interface Opening {
  readonly height: number;
  readonly discharge: number;
  readonly density: number;
}

/** A door carries this times |ΔT|^1.5/√θ. */
export function doorSize(
  { width, height, discharge, density }: Opening & { readonly width: number },
  form: "physical" | "printed",
): number {
  const constant =
    form === "printed" ? 62.66 : (density * AIR_SPECIFIC_HEAT * Math.sqrt(GRAVITY)) / 3;
  return constant * discharge * width * height ** 1.5;
}

/** A pair of vents carries this times ΔT^1.5/√θ. */
export function ventSize(vent: Opening & { readonly area: number }): number {
  const { area, height, discharge, density } = vent;
  return area * density * AIR_SPECIFIC_HEAT * discharge * Math.sqrt(GRAVITY * height);
}

function meanKelvin(t1: number, t2: number, step: Step): number {
  return step("θ = (T1 + T2)/2 + 273.15", (t1 + t2) / 2 + ZERO_CELSIUS, "K", {
    source: SIMEDIF.clause("3.3", "choice"),
    note: { en: "The manual does not define θ", es: "El manual no define θ" },
  });
}

const BLANK_DISCHARGE = {
  en: "Desktop Excel passes a blank cell as 0, and Cd = 0 carries nothing: for 0.6, leave the argument out.",
  es: "Excel de escritorio pasa una celda vacía como 0, y con Cd = 0 no hay flujo: para 0,6, omita el argumento.",
};

const DOOR_MISPRINT = {
  en: "With θ in kelvin, the printed constant gives about a twentieth of the buoyant flow through the opening. What the program itself does is unknown.",
  es: "Con θ en kelvin, la constante impresa da cerca de un veinteavo del flujo por flotación a través del vano. Se desconoce qué hace el programa.",
};

export const airDensity = formula({
  id: "AR.SIMEDIF_AIR_DENSITY",
  summary: { en: "Density of air at an altitude", es: "Densidad del aire a una altitud" },
  notes: {
    en: "The manual gives no rule, only 1.17 kg/m³ at 407 m. This is 1.225 kg/m³ scaled by the standard atmosphere's pressure.",
    es: "El manual no da una regla, solo 1,17 kg/m³ a 407 m. Se toma 1,225 kg/m³ en proporción a la presión de la atmósfera estándar.",
  },
  source: SIMEDIF.clause("1, Figure 3", "choice"),
  args: {
    altitude: quantity({
      label: { en: "Altitude", es: "Altitud" },
      symbol: "z",
      unit: "m",
      min: -500,
      max: 9000,
    }),
  },
  unit: "kg/m³",
  example: [407],
  compute: ({ altitude }, step) =>
    step(
      "ρ = 1.225·(1 − 2.25577e-5·z)^5.2559",
      1.225 * (1 - 2.25577e-5 * altitude) ** 5.2559,
      "kg/m³",
    ),
});

export const renewalH = formula({
  id: "AR.SIMEDIF_RENEWAL_H",
  summary: {
    en: "Conductance of a zone's air changes",
    es: "Conductancia de las renovaciones de aire de una zona",
  },
  source: SIMEDIF.clause("3.3"),
  args: { volume: arg.volume, airChanges: arg.airChanges, density },
  unit: "W/K",
  example: [50, 2, 1.06],
  compute: ({ volume, airChanges, density }, step) =>
    step("H = ρ·cp·V·N/3600", (density * AIR_SPECIFIC_HEAT * volume * airChanges) / 3600, "W/K", {
      where,
    }),
});

export const doorQ = formula({
  id: "AR.SIMEDIF_DOOR_Q",
  summary: {
    en: "Heat through an open door, from side 1 to side 2",
    es: "Calor a través de una puerta abierta, del lado 1 al lado 2",
  },
  notes: BLANK_DISCHARGE,
  source: SIMEDIF.clause("3.3"),
  args: {
    ...{ width: arg.doorWidth, height: arg.doorHeight, t1: arg.t1, t2: arg.t2 },
    ...{ discharge: arg.discharge, density, form: arg.doorForm },
  },
  unit: "W",
  example: [0.8, 2, 22, 18],
  compute({ t1, t2, form, ...door }, step) {
    if (door.discharge === 0) step.warn(BLANK_DISCHARGE);
    const root = Math.sqrt(meanKelvin(t1, t2, step));
    const printed = "Cdoor = 62.66·Cd·W·H^1.5/√θ";
    const value = doorSize(door, "printed") / root;
    if (form === "printed") step.warn(DOOR_MISPRINT);
    const constant =
      form === "printed"
        ? step(printed, value, "W/K^1.5")
        : step("Cdoor = (ρ·cp·Cd/3)·W·H^1.5·√(g/θ)", doorSize(door, form) / root, "W/K^1.5", {
            where,
            misprint: { printed, value, reason: DOOR_MISPRINT },
          });
    const heat = constant * (t1 - t2) * Math.sqrt(Math.abs(t1 - t2));
    const reason = {
      en: "The printed root has no value when side 2 is the warmer.",
      es: "La raíz impresa no tiene valor cuando el lado 2 es el más caliente.",
    };
    return step("Q = Cdoor·(T1 − T2)·√|T1 − T2|", heat, "W", {
      misprint: t1 < t2 ? { printed: "Q = Cdoor·√((T1 − T2)³)", reason } : undefined,
    });
  },
});

export const ventQ = formula({
  id: "AR.SIMEDIF_VENT_Q",
  summary: {
    en: "Heat through a pair of vents, to the zone at the top one",
    es: "Calor a través de un par de ventanillas, hacia la zona de la superior",
  },
  notes: BLANK_DISCHARGE,
  source: SIMEDIF.clause("2.6 and 3.3"),
  args: {
    area: arg.ventArea,
    height: arg.ventHeight,
    source: arg.temperature("T1", "Temperature of the source", "Temperatura de la zona de origen"),
    top: arg.temperature("T2", "Temperature at the top vent", "Temperatura de la zona receptora"),
    discharge: arg.discharge,
    density,
  },
  unit: "W",
  example: [0.1, 2, 35, 20],
  compute({ source, top, ...vent }, step) {
    if (vent.discharge === 0) step.warn(BLANK_DISCHARGE);
    const root = Math.sqrt(meanKelvin(source, top, step));
    const constant = step("Cvent = A·ρ·cp·Cd·√(g·H/θ)", ventSize(vent) / root, "W/K^1.5", {
      where,
    });
    const reason = {
      en: "The printed root has no value when the source is the colder. Vents then carry nothing.",
      es: "La raíz impresa no tiene valor cuando el origen es más frío. Entonces no hay flujo.",
    };
    return step("Q = Cvent·max(T1 − T2, 0)^1.5", constant * Math.max(source - top, 0) ** 1.5, "W", {
      misprint: source < top ? { printed: "Q = Cvent·√((T1 − T2)³)", reason } : undefined,
    });
  },
});
