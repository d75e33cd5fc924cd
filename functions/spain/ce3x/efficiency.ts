import { atMost, formatNumber, formula, fraction, keyword, quantity, refuse } from "../../formula";
import { CE3X_MANUAL } from "../sources";
import { BOILER_CASINGS } from "./tables/systems";

export const power = quantity({
  label: { en: "Rated power", es: "Potencia nominal" },
  symbol: "P",
  unit: "kW",
  above: 0,
});
export const casing = keyword({
  label: { en: "State of the boiler's casing", es: "Aislamiento de la caldera" },
  options: BOILER_CASINGS,
});
export const combustion = fraction({
  label: { en: "Combustion efficiency", es: "Rendimiento de combustión" },
  symbol: "ηc",
  above: 0,
});
export const meanLoad = fraction({
  label: { en: "Mean load", es: "Carga media" },
  symbol: "β",
  above: 0,
});
export const flueLoss = fraction({
  label: { en: "Flue loss with the burner off", es: "Pérdidas por la chimenea" },
  symbol: "αch",
});
export const age = quantity({
  label: { en: "Age in years", es: "Antigüedad en años" },
  symbol: "t",
  min: 0,
  max: 150,
});

export const boilerEfficiency = formula({
  id: "ES.CE3X_BOILER_EFFICIENCY",
  summary: {
    en: "Estimated seasonal efficiency of a boiler",
    es: "Rendimiento estacional estimado de una caldera",
  },
  notes: {
    en: "The defaults are the manual's; CE3X 2.3 certificates match with ηc 0.90 and αch 0.004. The constants of a new boiler are unconfirmed. Desktop Excel passes a blank αch as 0: omit it.",
    es: "Los valores por defecto son los del manual; los certificados de CE3X 2.3 coinciden con ηc 0,90 y αch 0,004. Las constantes de la caldera nueva están sin confirmar. Excel de escritorio pasa un αch vacío como 0: omítalo.",
  },
  source: CE3X_MANUAL.clause("Parte II, 4.2.1, ecuación 1"),
  args: {
    power,
    casing,
    combustion: combustion.default(0.85),
    load: meanLoad.default(0.2),
    flueLoss: flueLoss.default(0.002),
  },
  unit: "",
  example: [24, "poor"],
  compute({ power, casing, combustion, load, flueLoss }, step) {
    const { c1, c2 } = BOILER_CASINGS[casing];
    const casingLoss = step(
      "αge = max(0, c1 − c2·log10(P))/100",
      Math.max(0, c1 - c2 * Math.log10(power)) / 100,
      "",
      {
        where: { c1, c2 },
        source: CE3X_MANUAL.clause(
          "Parte II, Tabla 32",
          casing === "new" ? "unconfirmed" : "choice",
        ),
        note:
          casing === "new"
            ? undefined
            : {
                en: "The manual omits c1 and c2; these reproduce CE3X's results",
                es: "El manual omite c1 y c2; estos reproducen los resultados de CE3X",
              },
      },
    );
    const efficiency = step(
      "η = ηc − (1/β − 1)·αch − αge/β",
      combustion - (1 / load - 1) * flueLoss - casingLoss / load,
    );
    if (efficiency > 0) return efficiency;
    refuse(
      {
        en: `at ${load} the losses exceed the output; expected a higher mean load, or lower losses`,
        es: `con ${load} las pérdidas superan a la producción; se espera una carga media mayor, o menos pérdidas`,
      },
      "load",
    );
  },
});

export const loadFactor = formula({
  id: "ES.CE3X_LOAD_FACTOR",
  summary: {
    en: "Mean load of a boiler, from the fuel it burnt",
    es: "Carga media de una caldera, según su consumo",
  },
  source: CE3X_MANUAL.clause("Parte II, 4.2.1, ecuación 2"),
  args: {
    consumed: quantity({
      label: { en: "Fuel consumed", es: "Combustible consumido" },
      symbol: "V",
      above: 0,
    }),
    heatingValue: quantity({
      label: {
        en: "Heating value of a unit of fuel",
        es: "Poder calorífico por unidad de combustible",
      },
      symbol: "H",
      unit: "kWh",
      above: 0,
    }),
    power,
    hours: quantity({
      label: { en: "Time in service", es: "Tiempo en servicio" },
      symbol: "t",
      unit: "h",
      above: 0,
    }),
  },
  unit: "",
  example: [1200, 10.7, 24, 2800],
  compute({ consumed, heatingValue, power, hours }, step) {
    const load = step("β = V·H/(P·t)", (consumed * heatingValue) / (power * hours));
    if (atMost(load, 1)) return load;
    const most = formatNumber(consumed / load);
    refuse(
      {
        en: `${consumed} is more than the boiler can burn in that time; expected at most ${most}`,
        es: `${consumed} es más de lo que la caldera quema en ese tiempo; se espera como máximo ${most}`,
      },
      "consumed",
    );
  },
});

export const ageFactor = formula({
  id: "ES.CE3X_AGE_FACTOR",
  summary: {
    en: "Share of its efficiency that Joule or compression equipment keeps with age",
    es: "Fracción del rendimiento que conserva con los años un equipo Joule o de compresión",
  },
  source: CE3X_MANUAL.clause("Parte II, 4"),
  args: { age },
  unit: "",
  example: [8],
  compute: ({ age }, step) => step<number>("f = f(t)", age < 5 ? 1 : age <= 10 ? 0.95 : 0.9),
});
