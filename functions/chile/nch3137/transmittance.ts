import { formatNumber, formula, quantity, refuse, round } from "../../formula";
import {
  boxHeight,
  conductance,
  frameWidth,
  glazingU,
  glazingWidth,
  metres,
  panelThickness,
  panelWidth,
} from "./arguments";
import { NCH3137 } from "./source";
import { PANEL_CONDUCTIVITY } from "./tables/materials";
import { SURFACE_RESISTANCES } from "./tables/surfaces";

const BOTH_SURFACES = SURFACE_RESISTANCES.inside + SURFACE_RESISTANCES.outside;

export const up = formula({
  id: "CL.NCH3137_UP",
  summary: {
    en: "U of the panel that stands in for the glazing",
    es: "Transmitancia del panel que reemplaza al acristalamiento",
  },
  source: NCH3137.clause("C.1"),
  args: { thickness: panelThickness },
  unit: "W/m²K",
  example: [0.024],
  compute: ({ thickness }, step) =>
    step("Up = 1/(0.17 + dp/0.035)", 1 / (BOTH_SURFACES + thickness / PANEL_CONDUCTIVITY), "W/m²K"),
});

export const uf = formula({
  id: "CL.NCH3137_UF",
  summary: { en: "Thermal transmittance of a frame", es: "Transmitancia térmica de un marco" },
  source: NCH3137.clause("C.1"),
  args: { l2d: conductance, bf: frameWidth, thickness: panelThickness, bp: panelWidth },
  unit: "W/m²K",
  example: [0.346, 0.11, 0.028],
  compute({ l2d, bf, thickness, bp }, step) {
    if (bp < 0.19)
      step.warn({
        en: "At least 190 mm of the panel must be visible",
        es: "El panel debe tener al menos 190 mm visibles",
      });
    const panel = step("Up", up({ thickness }), "W/m²K") * bp;
    if (l2d <= panel) {
      const [given, least] = [formatNumber(l2d), formatNumber(panel)];
      refuse(
        {
          en: `${given} W/mK is no more than the panel alone passes, ${least}`,
          es: `${given} W/mK no supera lo que deja pasar el panel solo, ${least}`,
        },
        "l2d",
      );
    }
    return step("Uf = (L2D − Up·bp)/bf", (l2d - panel) / bf, "W/m²K");
  },
});

export const psi = formula({
  id: "CL.NCH3137_PSI",
  summary: {
    en: "Linear transmittance of the edge of a glazing or panel",
    es: "Transmitancia lineal del borde de un acristalamiento o panel",
  },
  notes: {
    en: "L2D is that of the glazed section, and Uf is unrounded. For a glazing bar, Uf and bf are 0.",
    es: "L2D es la de la sección acristalada, y Uf va sin redondear. Para un palillo, Uf y bf son 0.",
  },
  source: NCH3137.clause("Annex C"),
  args: {
    l2d: conductance,
    uf: quantity({
      label: { en: "U of the frame", es: "Transmitancia del marco" },
      symbol: "Uf",
      unit: "W/m²K",
      min: 0,
    }),
    bf: metres("bf", "Projected width of the frame", "Ancho proyectado del marco", { min: 0 }),
    ug: glazingU,
    bg: glazingWidth,
  },
  unit: "W/mK",
  example: [0.481, 1.36, 0.11, 1.3],
  compute({ l2d, uf, bf, ug, bg }, step) {
    if ((uf === 0) !== (bf === 0)) {
      refuse(
        {
          en: "Uf and bf are both 0 for a glazing bar, and neither is for a frame",
          es: "Uf y bf son ambos 0 en un palillo, y ninguno lo es en un marco",
        },
        uf === 0 ? "uf" : "bf",
      );
    }
    return step("Ψ = L2D − Uf·bf − Ug·bg", l2d - uf * bf - ug * bg, "W/mK");
  },
});

export const usb = formula({
  id: "CL.NCH3137_USB",
  summary: {
    en: "Thermal transmittance of a roller-shutter box",
    es: "Transmitancia térmica de una caja de persiana",
  },
  notes: {
    en: "The standard prints no equation; this one gives its Table E.3.",
    es: "La norma no imprime la ecuación; esta reproduce su Tabla E.3.",
  },
  source: NCH3137.clause("6.3.5", "choice"),
  args: { l2d: conductance, bsb: boxHeight },
  unit: "W/m²K",
  example: [0.188, 0.177],
  compute: ({ l2d, bsb }, step) => step("Usb = L2D/bsb", l2d / bsb, "W/m²K"),
});

export const gasLambda = formula({
  id: "CL.NCH3137_GAS_LAMBDA",
  summary: {
    en: "Conductivity of the solid that stands for a glazing's gap",
    es: "Conductividad del sólido que representa la cámara de un acristalamiento",
  },
  source: NCH3137.clause("6.4.2.2"),
  args: {
    ug: glazingU,
    gap: metres("s", "Total width of the gaps", "Ancho total de las cámaras"),
    glass: metres("dg", "Total thickness of the glass", "Espesor total de los vidrios"),
  },
  unit: "W/mK",
  example: [1.3, 0.02, 0.008],
  compute({ ug, gap, glass }, step) {
    const resistance = step("R = 1/Ug − 0.17 − dg/1.0", 1 / ug - BOTH_SURFACES - glass, "m²K/W");
    if (resistance > 0) return step("λ = s/R", gap / resistance, "W/mK");
    const most = formatNumber(1 / (BOTH_SURFACES + glass));
    refuse(
      {
        en: `${ug} W/m²K leaves the gap no resistance; expected less than ${most}`,
        es: `${ug} W/m²K deja la cámara sin resistencia; se espera menos de ${most}`,
      },
      "ug",
    );
  },
});

export const rounded = formula({
  id: "CL.NCH3137_ROUND",
  summary: { en: "A result rounded for the report", es: "Un resultado redondeado para el informe" },
  source: NCH3137.clause("7.4"),
  args: { value: quantity({ label: { en: "Value", es: "Valor" }, symbol: "x" }) },
  unit: "",
  example: [1.364],
  compute({ value }, step) {
    const decimals = step("n", Math.abs(value) >= 1 ? 1 : Math.abs(value) >= 0.1 ? 2 : 3);
    return step("y = round(x, n)", round(value, decimals));
  },
});
