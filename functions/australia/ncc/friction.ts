import { formatNumber, formula, refuse, sourceDocument, type Step } from "../../formula";
import { flow, nonNegative, positive, roughness } from "./arguments";

const DARCY = sourceDocument("Darcy-Weisbach with Colebrook", "choice").clause("");
const LAMINAR_BELOW = 2300;

/** kg/m³ and Pa·s. */
interface Fluid {
  readonly density: number;
  readonly viscosity: number;
}

export const AIR: Fluid = { density: 1.204, viscosity: 1.81e-5 };

/** m/s, from L/s and mm. */
export const velocityIn = (litres: number, bore: number): number =>
  (4000 * litres) / (Math.PI * bore ** 2);

function colebrook(reynolds: number, relativeRoughness: number): number {
  let inverseRoot = 7;
  for (let i = 0; i < 30; i++) {
    inverseRoot = -2 * Math.log10(relativeRoughness / 3.7 + (2.51 * inverseRoot) / reynolds);
  }
  return inverseRoot ** -2;
}

function friction(litres: number, bore: number, rough: number, fluid: Fluid, step: Step): number {
  if (rough > bore / 10) {
    refuse(
      {
        en: `${rough} mm is over a tenth of the diameter, ${formatNumber(bore)} mm; sizes are in mm`,
      },
      "roughness",
    );
  }
  const where = { ρ: fluid.density, μ: fluid.viscosity, D: bore };
  const v = step("v = 4000·Q/(π·D²)", velocityIn(litres, bore), "m/s", { where });
  const reynolds = step(
    "Re = ρ·v·D/(1000·μ)",
    (fluid.density * v * bore) / 1000 / fluid.viscosity,
    "",
    { where },
  );
  const f =
    reynolds < LAMINAR_BELOW
      ? step("f = 64/Re", 64 / reynolds)
      : step("f", colebrook(reynolds, rough / bore), "", {
          note: { en: "From 1/√f = −2·log10(ε/(3.7·D) + 2.51/(Re·√f))" },
        });
  return step("Δp = 500·f·ρ·v²/D", (500 * f * fluid.density * v ** 2) / bore, "Pa/m", { where });
}

export const ductFriction = formula({
  id: "AU.NCC_DUCT_FRICTION",
  summary: { en: "Pressure drop along a straight duct" },
  notes: {
    en: "Air at 20 °C. A roughness of 0.09 mm for rigid and 3 mm for flexible duct gives the handbook's figures.",
  },
  source: DARCY,
  args: {
    flow,
    roughness,
    size: positive("Diameter or width", "w", "mm"),
    height: positive("Height", "h", "mm").optional(),
  },
  unit: "Pa/m",
  example: [240, 0.09, 300, 250],
  compute({ flow, roughness, size, height }, step) {
    const diameter = height
      ? step(
          "D = 1.3·(w·h)^0.625/(w + h)^0.25",
          (1.3 * (size * height) ** 0.625) / (size + height) ** 0.25,
          "mm",
        )
      : size;
    return friction(flow, diameter, roughness, AIR, step);
  },
});

export const pipeFriction = formula({
  id: "AU.NCC_PIPE_FRICTION",
  summary: { en: "Pressure drop of water along a straight pipe" },
  notes: { en: "Give the true bore, not the nominal diameter." },
  source: DARCY,
  args: {
    flow,
    bore: positive("Bore", "D", "mm"),
    temperature: nonNegative("Temperature", "T", "°C", { max: 150 }),
    roughness,
  },
  unit: "Pa/m",
  example: [6, 98.3, 6, 0.0015],
  compute({ flow, bore, temperature, roughness }, step) {
    const viscosity = step(
      "μ = 2.414e-5·10^(247.8/(T + 133.15))",
      2.414e-5 * 10 ** (247.8 / (temperature + 133.15)),
      "Pa·s",
    );
    return friction(flow, bore, roughness, { density: 1000, viscosity }, step);
  },
});
