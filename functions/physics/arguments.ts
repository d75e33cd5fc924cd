import { fraction, keyword, quantity, type Argument, type Text } from "../formula";
import { COLDEST, HOTTEST } from "./moist-air";

export const direction = keyword({
  label: {
    en: "Direction of heat flow",
    es: "Sentido del flujo de calor",
    pt: "Sentido do fluxo de calor",
  },
  options: {
    up: { es: "ascendente", pt: "ascendente", aliases: ["upward", "upwards", "arriba", "cima"] },
    horizontal: {},
    down: {
      es: "descendente",
      pt: "descendente",
      aliases: ["downward", "downwards", "abajo", "baixo"],
    },
  },
}).default("horizontal");

/** The upper limit catches most thicknesses typed in millimetres. */
export const thickness = quantity({
  label: { en: "Thickness", es: "Espesor", pt: "Espessura" },
  symbol: "d",
  unit: "m",
  above: 0,
  max: 10,
});

export const conductivity = quantity({
  label: { en: "Conductivity", es: "Conductividad", pt: "Condutibilidade" },
  symbol: "λ",
  unit: "W/mK",
  above: 0,
});

export const resistance = quantity({
  label: { en: "Thermal resistance", es: "Resistencia térmica", pt: "Resistência térmica" },
  symbol: "R",
  unit: "m²K/W",
  above: 0,
});

export const density = quantity({
  label: { en: "Density", es: "Densidad", pt: "Massa volúmica" },
  symbol: "ρ",
  unit: "kg/m³",
  above: 0,
});

/** The lower limit catches kJ/kgK. */
export const specificHeat = quantity({
  label: { en: "Specific heat", es: "Calor específico", pt: "Calor específico" },
  symbol: "c",
  unit: "J/kgK",
  min: 10,
});

export const vapourFactor = quantity({
  label: {
    en: "Vapour resistance factor",
    es: "Factor de resistencia al vapor",
    pt: "Fator de resistência ao vapor",
  },
  symbol: "μ",
  above: 0,
});

export const insideResistance = quantity({
  label: {
    en: "Inside surface resistance",
    es: "Resistencia superficial interior",
    pt: "Resistência superficial interior",
  },
  symbol: "Rsi",
  unit: "m²K/W",
  min: 0,
});

export const outsideResistance = insideResistance.describedAs({
  label: {
    en: "Outside surface resistance",
    es: "Resistencia superficial exterior",
    pt: "Resistência superficial exterior",
  },
  symbol: "Rse",
});

export const transmittance = quantity({
  label: {
    en: "Thermal transmittance",
    es: "Transmitancia térmica",
    pt: "Coeficiente de transmissão térmica",
  },
  symbol: "U",
  unit: "W/m²K",
  min: 0,
});

export const area = quantity({
  label: { en: "Area", es: "Superficie", pt: "Área" },
  symbol: "A",
  unit: "m²",
  min: 0,
});

export const volume = quantity({
  label: { en: "Volume", es: "Volumen", pt: "Volume" },
  symbol: "V",
  unit: "m³",
  min: 0,
});

export const airChanges = quantity({
  label: { en: "Air changes", es: "Renovaciones de aire", pt: "Renovações de ar" },
  symbol: "n",
  unit: "1/h",
  min: 0,
});

export const temperature = (symbol: string, label: Text): Argument<number> =>
  quantity({ label, symbol, unit: "°C", min: COLDEST, max: HOTTEST });

export const airTemperature = temperature("t", {
  en: "Air temperature",
  es: "Temperatura del aire",
  pt: "Temperatura do ar",
});
export const insideTemperature = temperature("θi", {
  en: "Inside temperature",
  es: "Temperatura interior",
  pt: "Temperatura interior",
});
export const outsideTemperature = temperature("θe", {
  en: "Outside temperature",
  es: "Temperatura exterior",
  pt: "Temperatura exterior",
});

export const humidity = fraction({
  label: { en: "Relative humidity", es: "Humedad relativa", pt: "Humidade relativa" },
  symbol: "RH",
});

/** Perfectly dry air has no dew point. */
export const someHumidity = fraction({ label: humidity.spec.label, symbol: "RH", above: 0 });

export const insideHumidity = someHumidity.describedAs({
  label: {
    en: "Inside relative humidity",
    es: "Humedad relativa interior",
    pt: "Humidade relativa interior",
  },
  symbol: "φi",
});
export const outsideHumidity = humidity.describedAs({
  label: {
    en: "Outside relative humidity",
    es: "Humedad relativa exterior",
    pt: "Humidade relativa exterior",
  },
  symbol: "φe",
});
