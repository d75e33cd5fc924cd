import { keyword } from "../../formula";
import { amount, conductivity, name, named, share, thickness, words } from "./columns";

export const construction = named(["Construction", "Construcción", "Construção"]);
export const glazing = named(["Glazing", "Acristalamiento", "Envidraçado"]);

const outerEmissivity = share(
  ["Outer emissivity", "Emisividad exterior", "Emissividade exterior"],
  { min: 0.001 },
);
const innerEmissivity = share(
  ["Inner emissivity", "Emisividad interior", "Emissividade interior"],
  { min: 0.001 },
);
const transmittance = share(["Solar transmittance", "Transmitancia solar", "Transmitância solar"]);

export const CONSTRUCTIONS = {
  name,
  outerAbsorptance: share([
    "Outer absorptance",
    "Absortancia exterior",
    "Absortância exterior",
  ]).default(0.6),
  innerAbsorptance: share([
    "Inner absorptance",
    "Absortancia interior",
    "Absortância interior",
  ]).default(0.6),
  outerEmissivity: outerEmissivity.default(0.9),
  innerEmissivity: innerEmissivity.default(0.9),
  roughness: keyword({
    label: words(["Outer finish", "Acabado exterior", "Acabamento exterior"]),
    options: {
      "very-rough": { en: "very rough", es: "muy rugoso", pt: "muito rugoso" },
      rough: { es: "rugoso", pt: "rugoso" },
      "medium-rough": { en: "medium rough", es: "algo rugoso", pt: "algo rugoso" },
      "medium-smooth": { en: "medium smooth", es: "algo liso", pt: "algo liso" },
      smooth: { es: "liso", pt: "liso" },
      "very-smooth": { en: "very smooth", es: "muy liso", pt: "muito liso" },
    },
  }).default("rough"),
};

/** From outside to inside. A layer has a resistance, or a thickness and a conductivity. */
export const LAYERS = {
  construction,
  material: named(["Material", "Material", "Material"]).optional(),
  thickness: thickness.optional(),
  conductivity: conductivity.optional(),
  density: amount(["Density", "Densidad", "Massa volúmica"], "kg/m³", {
    above: 0,
    max: 25000,
  }).optional(),
  specificHeat: amount(["Specific heat", "Calor específico", "Calor específico"], "J/kgK", {
    min: 50,
    max: 1e5,
  }).optional(),
  resistance: amount(["Resistance", "Resistencia", "Resistência"], "m²K/W", {
    min: 1e-5,
    max: 1000,
  }).optional(),
  slices: amount(["Slices", "Subcapas", "Subcamadas"], "", {
    min: 1,
    max: 60,
    integer: true,
  }).optional(),
};

/** A glazing has U and g at its centre, or else panes. */
export const GLAZINGS = {
  name,
  u: amount(["U", "U", "U"], "W/m²K", { min: 0.1, max: 10 }).optional(),
  g: share(["Solar factor g", "Factor solar g", "Fator solar g"], { max: 0.95 }).optional(),
};

/** From outside to inside, with values at normal incidence. The gap is on a pane's inner side. */
export const PANES = {
  glazing,
  thickness,
  conductivity: conductivity.default(1),
  transmittance,
  outerReflectance: share(["Outer reflectance", "Reflectancia exterior", "Refletância exterior"], {
    max: 0.99,
  }),
  innerReflectance: share(["Inner reflectance", "Reflectancia interior", "Refletância interior"], {
    max: 0.99,
  }).optional(),
  outerEmissivity: outerEmissivity.default(0.84),
  innerEmissivity: innerEmissivity.default(0.84),
  gap: amount(["Gap", "Cámara", "Caixa de ar"], "m", { min: 0.001, max: 0.5 }).optional(),
  gas: keyword({
    label: words(["Gas", "Gas", "Gás"]),
    options: { air: { es: "aire", pt: "ar" }, argon: { es: "argón", pt: "árgon" } },
  }).default("air"),
};

/** A scheme's own optics for a glazing given by U. A row with no angle is for diffuse light. */
export const OPTICS = {
  glazing,
  angle: amount(["Angle of incidence", "Ángulo de incidencia", "Ângulo de incidência"], "°", {
    min: 0,
    max: 90,
  }).optional(),
  transmittance,
  absorptance: share(["Absorptance", "Absortancia", "Absortância"]),
};
