import { formula, fraction, keyword, quantity, type Step } from "../../formula";
import { month, ZONE_LABEL, zoneOptions } from "./arguments";
import { REFERENCE_CLIMATES } from "./sources";
import { CLIMATES } from "./tables/climates";

const UNITS = {
  mean: "°C",
  max: "°C",
  min: "°C",
  sky: "°C",
  rh: "",
  ghi: "kWh/m²",
  dhi: "kWh/m²",
  wind: "m/s",
};

export const climate = formula({
  id: "ES.CTE_CLIMATE",
  summary: {
    en: "Monthly figure of a CTE reference climate",
    es: "Dato mensual de un clima de referencia del CTE",
  },
  notes: {
    en: 'The Canary zones end in "c", as A3c. max and min are means of the daily extremes; ghi and dhi are kWh/m² on the horizontal; rh is a fraction.',
    es: 'Las zonas canarias acaban en "c", como A3c. La máxima y la mínima son medias de los extremos diarios; la radiación, kWh/m² sobre la horizontal; la humedad, una fracción.',
  },
  source: REFERENCE_CLIMATES.clause("archivos .met de 2014"),
  args: {
    zone: keyword({ label: ZONE_LABEL, options: zoneOptions(Object.keys(CLIMATES), () => [""]) }),
    month,
    quantity: keyword({
      label: { en: "Quantity", es: "Magnitud" },
      options: {
        mean: { es: "media" },
        max: { es: "máxima" },
        min: { es: "mínima" },
        sky: { es: "cielo" },
        rh: { es: "humedad" },
        ghi: { es: "global" },
        dhi: { es: "difusa" },
        wind: { es: "viento" },
      },
    }),
  },
  unit: "",
  example: ["D3", 1, "mean"],
  compute: ({ zone, month, quantity }, step) =>
    step("x", CLIMATES[zone][quantity][month - 1] / (quantity === "rh" ? 100 : 1), UNITS[quantity]),
});

const air = {
  temperature: quantity({
    label: { en: "Dry bulb", es: "Temperatura seca" },
    symbol: "T",
    unit: "°C",
    min: -60,
    max: 70,
  }),
  humidity: fraction({
    label: { en: "Relative humidity", es: "Humedad relativa" },
    symbol: "HR",
    above: 0,
  }),
};

function dewPointOf(temperature: number, humidity: number, step: Step): number {
  const gamma = step(
    "γ = ln(HR) + 17.67·T/(243.5 + T)",
    Math.log(humidity) + (17.67 * temperature) / (243.5 + temperature),
  );
  return step("Tr = 243.5·γ/(17.67 − γ)", (243.5 * gamma) / (17.67 - gamma), "°C");
}

export const dewPoint = formula({
  id: "ES.CTE_DEW_POINT",
  summary: {
    en: "Dew point, as the reference climates have it",
    es: "Temperatura de rocío según los climas de referencia",
  },
  source: REFERENCE_CLIMATES.clause("temperatura de rocío"),
  args: air,
  unit: "°C",
  example: [20, 0.5],
  compute: ({ temperature, humidity }, step) => dewPointOf(temperature, humidity, step),
});

export const skyTemperature = formula({
  id: "ES.CTE_SKY_TEMPERATURE",
  summary: {
    en: "Sky temperature, as the reference climates have it",
    es: "Temperatura del cielo según los climas de referencia",
  },
  notes: {
    en: "The .met files' own column differs from this by up to 4 K, and is to be preferred.",
    es: "La columna de los archivos .met difiere de esta hasta en 4 K, y es preferible.",
  },
  source: REFERENCE_CLIMATES.clause("temperatura del cielo"),
  args: { ...air, month },
  unit: "°C",
  example: [20, 0.5, 7],
  compute({ temperature, humidity, month }, step) {
    const dew = dewPointOf(temperature, humidity, step);
    const cover = step("N", month >= 4 && month <= 10 ? 3 : 5);
    const clear = step(
      "ε0 = 0.787 + 0.764·ln((Tr + 273.15)/273)",
      0.787 + 0.764 * Math.log((dew + 273.15) / 273),
    );
    const emissivity = step(
      "ε = ε0·(1 + 0.0224·N − 0.0035·N^2 + 0.00028·N^3)",
      clear * (1 + 0.0224 * cover - 0.0035 * cover ** 2 + 0.00028 * cover ** 3),
    );
    return step(
      "Tc = ε^0.25·(T + 273.15) − 273.15",
      emissivity ** 0.25 * (temperature + 273.15) - 273.15,
      "°C",
    );
  },
});
