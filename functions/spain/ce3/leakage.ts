import { flag, formula, quantity } from "../../formula";
import { dwellingType, needed, type DwellingType } from "../arguments";
import { year } from "../ce3x/period";
import { CE3_MANUAL } from "../sources";
import { INSULATED_OUTSIDE, LEAKAGE, type LeakageBand } from "./tables/leakage";

const source = CE3_MANUAL.clause("Anexo II");
const FLOW = "m³/h";
const EXPONENT = 0.67;

const bandOf = (type: DwellingType, built: number): LeakageBand =>
  LEAKAGE[type].filter(({ until }) => built <= until)[0];

export const volume = quantity({
  label: { en: "Volume", es: "Volumen" },
  symbol: "V",
  unit: "m³",
  above: 0,
});
export const permeability = quantity({
  label: {
    en: "Permeability of replaced windows at 100 Pa",
    es: "Permeabilidad de las ventanas renovadas a 100 Pa",
  },
  ...{ symbol: "Pv", unit: "m³/h·m²", above: 0 },
});
export const glazedArea = quantity({
  label: { en: "Glazed area", es: "Superficie acristalada" },
  ...{ symbol: "S", unit: "m²", above: 0 },
});
export const outerInsulation = flag({
  label: { en: "Façades insulated outside", es: "Fachadas aisladas por el exterior" },
}).default(false);
export const testFlow = quantity({
  label: { en: "Flow in the test", es: "Caudal del ensayo" },
  ...{ symbol: "q", unit: FLOW, min: 0 },
});
export const testPressure = quantity({
  label: { en: "Pressure of the test", es: "Presión del ensayo" },
  ...{ symbol: "Δp", unit: "Pa", above: 0 },
});

export const windowPermeability = formula({
  id: "ES.CE3_WINDOW_PERMEABILITY",
  summary: {
    en: "Default permeability of original windows at 100 Pa",
    es: "Permeabilidad por defecto de las ventanas originales a 100 Pa",
  },
  source,
  args: { type: dwellingType, year },
  unit: "m³/h·m²",
  example: ["house", 1976],
  compute: ({ type, year }, step) => step("Pv", bandOf(type, year).windows, "m³/h·m²"),
});

export const leakage = formula({
  id: "ES.CE3_CLEAK",
  summary: {
    en: "Leakage of a dwelling at 4 Pa",
    es: "Coeficiente de infiltraciones de una vivienda a 4 Pa",
  },
  source,
  args: {
    type: dwellingType,
    year,
    volume,
    permeability: permeability.optional(),
    glazedArea: glazedArea.optional(),
    outerInsulation,
  },
  unit: FLOW,
  example: ["house", 1980, 300, 27, 18],
  compute({ type, year, volume, permeability, glazedArea, outerInsulation }, step) {
    const { whole, opaque } = bandOf(type, year);
    if (permeability === undefined && !outerInsulation) {
      return step("Cleak = c·V", step("c", whole, "1/h") * volume, FLOW);
    }
    const area = needed(glazedArea, "glazedArea", {
      en: "new windows or outer insulation need the glazed area",
      es: "las ventanas renovadas o el aislamiento exterior necesitan la superficie acristalada",
    });
    const walls = step(
      "Pedif = c·V",
      step("c", outerInsulation ? INSULATED_OUTSIDE : opaque, "1/h") * volume,
      FLOW,
    );
    const Pv = permeability ?? windowPermeability({ type, year });
    return step("Cleak = Pedif + Pv·0.116·S", walls + Pv * 0.116 * area, FLOW, { where: { Pv } });
  },
});

export const leakageFromTest = formula({
  id: "ES.CE3_CLEAK_FROM_TEST",
  summary: {
    en: "Leakage at 4 Pa from a blower-door test",
    es: "Coeficiente de infiltraciones a 4 Pa según un ensayo",
  },
  source,
  args: { flow: testFlow, pressure: testPressure },
  unit: FLOW,
  example: [1800, 50],
  compute: ({ flow, pressure }, step) =>
    step("Cleak = q·(4/Δp)^0.67", flow * (4 / pressure) ** EXPONENT, FLOW),
});

export const leakFlow = formula({
  id: "ES.CE3_LEAK_FLOW",
  summary: {
    en: "Flow through the leaks, with the sign of the pressure",
    es: "Caudal por las infiltraciones, con el signo de la presión",
  },
  source,
  args: {
    leakage: quantity({
      label: { en: "Leakage at 4 Pa", es: "Coeficiente de infiltraciones" },
      ...{ symbol: "Cleak", unit: FLOW, min: 0 },
    }),
    pressure: quantity({
      label: { en: "Pressure difference", es: "Diferencia de presión" },
      symbol: "Δp",
      unit: "Pa",
    }),
  },
  unit: FLOW,
  example: [500, -2.4],
  compute: ({ leakage, pressure }, step) =>
    step(
      "q = Cleak·(|Δp|/4)^0.67·sign(Δp)",
      leakage * (Math.abs(pressure) / 4) ** EXPONENT * Math.sign(pressure),
      FLOW,
    ),
});
