import { formula, keyword, quantity, refuse, sum } from "../../formula";
import { needed } from "../arguments";
import { CE3X_MANUAL } from "../sources";
import { CURVES, type Curve } from "./tables/curves";

/** The powers of x and y that each coefficient multiplies. */
const BIQUADRATIC = [
  [0, 0],
  [1, 0],
  [2, 0],
  [0, 1],
  [0, 2],
  [1, 1],
];
const POWERS = {
  cubic: [
    [0, 0],
    [1, 0],
    [2, 0],
    [3, 0],
  ],
  biquadratic: BIQUADRATIC,
  bicubic: [...BIQUADRATIC, [3, 0], [0, 3], [2, 1], [1, 2]],
};

const power = (symbol: string, exponent: number): string =>
  ["", `·${symbol}`, `·${symbol}^2`, `·${symbol}^3`][exponent];

function spell(form: Curve["form"], coefficients: readonly number[]): string {
  const terms = POWERS[form].map(([i, j], n) => coefficients[n] + power("x", i) + power("y", j));
  return `f = ${terms
    .filter((_, n) => coefficients[n] !== 0)
    .join(" + ")
    .replaceAll("+ -", "− ")}`;
}

export const curve = formula({
  id: "ES.CE3X_CURVE",
  summary: {
    en: "Default performance curve of large tertiary plant",
    es: "Curva de comportamiento por defecto de los equipos del gran terciario",
  },
  notes: {
    en: "x is the load fraction, but indoor °C for heat_temp and indoor wet bulb for cool_temp. y is the boiler's water, the outdoor wet bulb for heat_temp, or outdoor °C for cool_temp; desktop Excel passes a blank as 0 °C. Boilers and vrf_load multiply the efficiency, and the rest the rated input.",
    es: "x es la carga parcial, salvo en heat_temp (°C interior) y cool_temp (bulbo húmedo interior). y es el agua de la caldera, el bulbo húmedo exterior en heat_temp o la temperatura exterior en cool_temp; Excel de escritorio pasa un vacío como 0 °C. Las calderas y vrf_load multiplican el rendimiento, y las demás el consumo nominal.",
  },
  source: CE3X_MANUAL.clause("Parte II, 4.2 y 4.7"),
  args: {
    curve: keyword({
      label: { en: "Curve", es: "Curva" },
      options: {
        boiler_standard: { es: "caldera convencional" },
        boiler_low_temp: { es: "caldera de baja temperatura" },
        boiler_condensing: { es: "caldera de condensación" },
        heat_load: { es: "calor según carga" },
        heat_temp: { es: "calor según temperatura" },
        cool_load: { es: "frío según carga" },
        cool_temp: { es: "frío según temperatura" },
        vrf_load: { es: "caudal variable según carga" },
        tower_fan: { es: "ventilador de torre" },
      },
    }),
    x: quantity({
      label: {
        en: "Load fraction or indoor temperature",
        es: "Carga parcial o temperatura interior",
      },
      symbol: "x",
      min: 0,
      max: 50,
    }),
    y: quantity({
      label: { en: "Water or outdoor temperature", es: "Temperatura del agua o exterior" },
      symbol: "y",
      unit: "°C",
      min: -50,
      max: 120,
    }).optional(),
  },
  unit: "",
  example: ["boiler_condensing", 0.6, 50],
  compute({ curve, x, y }, step) {
    const { form, coefficients, source, printed }: Curve = CURVES[curve];
    if (x > 1 && curve !== "heat_temp" && curve !== "cool_temp") {
      refuse(
        {
          en: `${x} is not allowed; expected a load fraction from 0 to 1`,
          es: `${x} no es válido; se espera una carga parcial de 0 a 1`,
        },
        "x",
      );
    }
    // A boiler's water is never at 0 °C: that is a blank cell.
    const given = y === 0 && curve.startsWith("boiler") ? undefined : y;
    const second =
      form === "cubic"
        ? 0
        : needed(given, "y", {
            en: "this curve needs a temperature in °C",
            es: "esta curva necesita una temperatura en °C",
          });
    const valueWith = (terms: readonly number[]): number =>
      sum(POWERS[form], ([i, j], n) => terms[n] * x ** i * second ** j);
    if (!step.active) return valueWith(coefficients);
    const misprint = printed && {
      printed: `${spell(form, printed.coefficients)} (CE3X, ${printed.table})`,
      value: valueWith(printed.coefficients),
      reason: {
        en: "those coefficients have lost signs or digits; these are from the data that the manual cites",
        es: "esos coeficientes han perdido signos o cifras; estos proceden de los datos que cita el manual",
      },
    };
    return step(spell(form, coefficients), valueWith(coefficients), "", { source, misprint });
  },
});
