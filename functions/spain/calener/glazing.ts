import { either, formula, fraction, interpolate, keyword, quantity, refuse } from "../../formula";
import { solarFactor, transmittance } from "./arguments";
import { CONDITIONS, DRAFT_2018 } from "./sources";

/** Tablas 4.2 and 4.3: τ and α per unit of g, and their factors at each of the angles. */
export const ANGLES = [0, 10, 20, 30, 40, 50, 60, 70, 80, 90];
const SINGLE = [1, 0.999, 0.997, 0.993, 0.983, 0.959, 0.894, 0.746, 0.459, 0];
const GLASS = {
  single: { tau: 0.97, alpha: 0.11, passing: SINGLE, absorbing: SINGLE },
  other: {
    tau: 0.93,
    alpha: 0.28,
    passing: [1, 0.999, 0.996, 0.99, 0.976, 0.946, 0.873, 0.691, 0.352, 0],
    absorbing: [1, 1, 1.01, 1.03, 1.05, 1.1, 1.21, 1.47, 1.65, 0],
  },
};
const DIFFUSE = 0.9;

const SWAPPED = {
  en: "the rows of Tabla 4.2 are swapped: as printed, clear glass would pass a ninth of g",
  es: "las filas de la Tabla 4.2 están intercambiadas: tal como se imprime, un vidrio claro dejaría pasar un noveno de g",
};
const INCIDENCE = { label: { en: "Angle of incidence", es: "Ángulo de incidencia" }, unit: "°" };

export const glassOptics = formula({
  id: "ES.LIDER_GLASS_OPTICS",
  summary: {
    en: "Optical property of glass, from its solar factor",
    es: "Propiedad óptica de un vidrio a partir de su factor solar",
  },
  notes: {
    en: "Linear between the table's angles. The reflectance is never below 0.",
    es: "Lineal entre los ángulos de la tabla. La reflectividad nunca baja de 0.",
  },
  source: CONDITIONS.clause("4.6.2, Tablas 4.2 y 4.3"),
  args: {
    g: solarFactor,
    glass: keyword({
      label: { en: "Glass", es: "Vidrio" },
      options: { single: { es: "simple" }, other: { es: "otro" } },
    }),
    property: keyword({
      label: { en: "Property", es: "Propiedad" },
      options: {
        g: { es: "factor solar" },
        tau: { es: "transmisividad" },
        alpha: { es: "absortividad" },
        rho: { es: "reflectividad" },
      },
    }),
    angle: either(
      INCIDENCE,
      quantity({ ...INCIDENCE, min: 0, max: 90 }),
      keyword({ label: INCIDENCE.label, options: { diffuse: { es: "difusa" } } }),
    ).default(0),
  },
  unit: "",
  example: [0.75, "other", "tau", 60],
  compute({ g, glass, property, angle }, step) {
    const row = GLASS[glass];
    const factor = (symbol: string, factors: number[]): number =>
      step(symbol, angle === "diffuse" ? DIFFUSE : interpolate(ANGLES, factors, angle));
    if (property === "g") return step("gθ = g·kτ", g * factor("kτ", row.passing));
    const part = (name: string, share: number, printed: number, factors: number[]): number => {
      const k = factor(`k${name}`, factors);
      return step(`${name} = ${share}·g·k${name}`, share * g * k, "", {
        misprint: {
          printed: `${name} = ${printed}·g·k${name}`,
          value: printed * g * k,
          reason: SWAPPED,
        },
      });
    };
    const tau = (): number => part("τ", row.tau, row.alpha, row.passing);
    const alpha = (): number => part("α", row.alpha, row.tau, row.absorbing);
    if (property === "rho") return step("ρ = max(0, 1 − τ − α)", Math.max(0, 1 - tau() - alpha()));
    return property === "tau" ? tau() : alpha();
  },
});

export const windowFactor = formula({
  id: "ES.LIDER_WINDOW_F",
  summary: { en: "Modified solar factor of a window", es: "Factor solar modificado de un hueco" },
  notes: {
    en: "A shade factor of 0 is read as blank, which is 1.",
    es: "Un factor de sombra de 0 se lee como vacío, que vale 1.",
  },
  source: DRAFT_2018.clause("huecos"),
  args: {
    g: solarFactor,
    frameShare: fraction({ label: { en: "Frame share", es: "Fracción de marco" }, symbol: "FM" }),
    frameU: quantity({
      label: { en: "U of the frame", es: "U del marco" },
      symbol: "Um",
      unit: "W/m²K",
      min: 0,
      max: 20,
    }),
    absorptance: fraction({
      label: { en: "Absorptance of the frame", es: "Absortividad del marco" },
      symbol: "αm",
    }),
    shade: fraction({
      label: { en: "Shade factor", es: "Factor de sombra" },
      symbol: "Fs",
      above: 0,
    }).default(1),
  },
  unit: "",
  example: [0.75, 0.25, 2.2, 0.7],
  compute: ({ g, frameShare, frameU, absorptance, shade }, step) =>
    step(
      "F = Fs·((1 − FM)·g + FM·0.04·Um·αm)",
      shade * ((1 - frameShare) * g + frameShare * 0.04 * frameU * absorptance),
    ),
});

export const surfaceResistance = formula({
  id: "ES.LIDER_SURFACE_R",
  summary: {
    en: "Resistance of a window from face to face",
    es: "Resistencia térmica superficie-superficie de un hueco",
  },
  source: CONDITIONS.clause("4.6.1"),
  args: { u: transmittance },
  unit: "m²K/W",
  example: [2.8],
  compute({ u }, step) {
    if (1 / u <= 0.17) {
      refuse(
        {
          en: `${u} leaves no resistance between the faces; expected a U below 5.88 W/m²K`,
          es: `${u} no deja resistencia entre las caras; se espera una U menor que 5,88 W/m²K`,
        },
        "u",
      );
    }
    return step("R = 1/U − 0.04 − 0.13", 1 / u - 0.17, "m²K/W");
  },
});

export const blindU = formula({
  id: "ES.LIDER_BLIND_U",
  summary: {
    en: "Night U of a dwelling's window with its blind",
    es: "U nocturna de un hueco de vivienda con su persiana",
  },
  source: CONDITIONS.clause("4.6.4, Tabla 4.4"),
  args: { u: transmittance },
  unit: "W/m²K",
  example: [3.3],
  compute: ({ u }, step) =>
    step("Un = U·(0.7 + 0.3/(1 + 0.165·U))", u * (0.7 + 0.3 / (1 + 0.165 * u)), "W/m²K"),
});
