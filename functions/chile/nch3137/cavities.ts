import { formula, keyword, quantity, refuse } from "../../formula";
import { emissivity, metres } from "./arguments";
import {
  convectiveCoefficient,
  equivalentRectangle,
  HAIR,
  nusselt,
  radiativeCoefficient,
  USUAL_DIFFERENCE,
} from "./cavity-physics";
import { NCH3137 } from "./source";

const d = metres("d", "Size along the heat flow", "Dimensión en la dirección del flujo de calor");
const b = metres("b", "Size across the heat flow", "Dimensión transversal al flujo de calor");
const difference = quantity({
  label: {
    en: "Largest difference of temperature in the cavity",
    es: "Mayor diferencia de temperatura en la cavidad",
  },
  symbol: "ΔT",
  unit: "K",
  min: 0,
});
const BLANK_DIFFERENCE = {
  en: "Desktop Excel passes an empty cell for ΔT as 0 K: leave the argument out instead.",
  es: "Excel de escritorio pasa una celda vacía de ΔT como 0 K: omita el argumento.",
};
const CLASSES = {
  en: "Gives unventilated, slightly or well.",
  es: "Da unventilated (sin ventilar), slightly (ligeramente ventilada) o well (bien ventilada).",
};

export const lambdaEq = formula({
  id: "CL.NCH3137_LAMBDA_EQ",
  summary: {
    en: "Single equivalent conductivity of a cavity",
    es: "Conductividad térmica equivalente única de una cavidad",
  },
  notes: BLANK_DIFFERENCE,
  source: NCH3137.clause("6.4.3.4.1"),
  args: {
    d,
    b,
    ventilation: keyword({
      label: { en: "Ventilation", es: "Ventilación" },
      options: { unventilated: { es: "sin ventilar" }, slightly: { es: "ligeramente ventilada" } },
    }).default("unventilated"),
    difference: difference.optional(),
    meanTemperature: quantity({
      label: { en: "Mean temperature", es: "Temperatura media" },
      symbol: "Tm",
      unit: "K",
      min: 173,
      max: 473,
    }).optional(),
    emissivity1: emissivity.describedAs({ symbol: "ε1" }).optional(),
    emissivity2: emissivity.describedAs({ symbol: "ε2" }).optional(),
  },
  unit: "W/mK",
  example: [0.054, 0.006],
  compute(cavity, step) {
    const coefficient =
      convectiveCoefficient(cavity, cavity.difference, step) +
      radiativeCoefficient(cavity, cavity, step);
    const closed = step("λeq = d·(hc + hr)", cavity.d * coefficient, "W/mK");
    if (cavity.ventilation === "unventilated") return closed;
    return step("λeq,v = 2·λeq", 2 * closed, "W/mK", { source: NCH3137.clause("6.4.3.6.1") });
  },
});

export const nu = formula({
  id: "CL.NCH3137_NU",
  summary: {
    en: "Nusselt number of a cavity, for the radiosity method",
    es: "Número de Nusselt de una cavidad, para el método de radiosidad",
  },
  notes: BLANK_DIFFERENCE,
  source: NCH3137.clause("6.4.2.3.2"),
  args: { d, b, difference: difference.default(USUAL_DIFFERENCE) },
  unit: "",
  example: [0.03, 0.02, 6],
  compute: (cavity, step) => nusselt(cavity, cavity.difference, step),
});

export const equivalentRect = formula({
  id: "CL.NCH3137_EQUIVALENT_RECT",
  summary: {
    en: "Sides d and b of the rectangle that stands for a cavity",
    es: "Lados d y b del rectángulo equivalente a una cavidad",
  },
  source: NCH3137.clause("6.4.3.5"),
  args: {
    area: quantity({
      label: { en: "Area of the cavity", es: "Área de la cavidad" },
      symbol: "A",
      unit: "m²",
      above: 0,
    }),
    d: d.describedAs({ symbol: "d′" }),
    b: b.describedAs({ symbol: "b′" }),
  },
  unit: "m",
  spills: "row",
  example: [0.00058, 0.031, 0.025],
  compute({ area, ...box }, step) {
    if (area > box.d * box.b + HAIR) {
      refuse(
        {
          en: `${area} m² does not fit in ${box.d} m by ${box.b} m`,
          es: `${area} m² no cabe en ${box.d} m por ${box.b} m`,
        },
        "area",
      );
    }
    const { d, b } = equivalentRectangle(area, box, step);
    return [d, b];
  },
});

export const cavityClass = formula({
  id: "CL.NCH3137_CAVITY_CLASS",
  summary: {
    en: "Ventilation class of a cavity, by its slit",
    es: "Clase de ventilación de una cavidad, según su hendidura",
  },
  notes: CLASSES,
  source: NCH3137.clause("6.4.2.4"),
  args: { slit: metres("s", "Width of the slit", "Ancho de la hendidura", { min: 0 }) },
  unit: "",
  example: [0.005],
  compute: ({ slit }, step) =>
    step(
      "class",
      slit <= 0.002 + HAIR ? "unventilated" : slit <= 0.01 + HAIR ? "slightly" : "well",
    ),
});

export const boxClass = formula({
  id: "CL.NCH3137_BOX_CLASS",
  summary: {
    en: "Ventilation class of a roller-shutter box",
    es: "Clase de ventilación de una caja de persiana",
  },
  notes: CLASSES,
  source: NCH3137.clause("6.3.5"),
  args: {
    e1: metres("e1", "Gap on one side of the shutter", "Holgura a un lado de la persiana", {
      min: 0,
    }),
    e2: metres("e2", "Thickness of the shutter", "Espesor de la persiana", { min: 0 }),
    e3: metres("e3", "Gap on its other side", "Holgura al otro lado", { min: 0 }),
  },
  unit: "",
  example: [0.005, 0.014, 0.005],
  compute({ e1, e2, e3 }, step) {
    if (step("e = e1 + e3", e1 + e3, "m") <= 0.002 + HAIR) return step("class", "unventilated");
    return step(
      "class",
      step("etot = e1 + e2 + e3", e1 + e2 + e3, "m") <= 0.035 + HAIR ? "slightly" : "well",
    );
  },
});
