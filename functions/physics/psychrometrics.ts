import {
  formatNumber,
  formula,
  keyword,
  quantity,
  refuse,
  type Step,
  type ValuesOf,
} from "../formula";
import { airTemperature, humidity, someHumidity } from "./arguments";
import * as air from "./moist-air";
import { ASHRAE_FUNDAMENTALS } from "./source";
import { isoSaturation } from "./vapour-curve";

const source = ASHRAE_FUNDAMENTALS.clause("1");

/** The lower limit catches hPa and kPa. */
const pressure = quantity({
  label: { en: "Air pressure", es: "Presión atmosférica", pt: "Pressão atmosférica" },
  symbol: "p",
  unit: "Pa",
  min: 10000,
}).default(air.SEA_LEVEL_PRESSURE);

/** The upper limit catches most values in g/kg. */
const ratio = quantity({
  label: { en: "Humidity ratio", es: "Razón de humedad", pt: "Teor de humidade" },
  symbol: "W",
  unit: "kg/kg",
  min: 0,
  max: 1,
});

function saturation(temperature: number, step: Step): number {
  step("T = t + 273.15", temperature + air.ZERO_CELSIUS, "K");
  return step(
    temperature <= air.TRIPLE_POINT
      ? "ps = exp(−5674.5359/T + 6.3925247 − 9.677843e-3·T + 6.2215701e-7·T² + 2.0747825e-9·T³ − 9.484024e-13·T⁴ + 4.1635019·ln(T))"
      : "ps = exp(−5800.2206/T + 1.3914993 − 0.048640239·T + 4.1764768e-5·T² − 1.4452093e-8·T³ + 6.5459673·ln(T))",
    air.saturationPressure(temperature),
    "Pa",
  );
}

const vapourPressure = (temperature: number, humidity: number, step: Step): number =>
  step("pv = RH·ps", humidity * saturation(temperature, step), "Pa");

const state = { temperature: airTemperature, humidity, pressure };

function ratioOf({ temperature, humidity, pressure }: ValuesOf<typeof state>, step: Step): number {
  const vapour = vapourPressure(temperature, humidity, step);
  if (vapour >= pressure) {
    const shown = formatNumber(vapour);
    refuse(
      {
        en: `${pressure} is not allowed; expected more than the vapour pressure, ${shown} Pa`,
        es: `${pressure} no es válido; se espera más que la presión de vapor, ${shown} Pa`,
        pt: `${pressure} não é válido; espera-se mais do que a pressão de vapor, ${shown} Pa`,
      },
      "pressure",
    );
  }
  return step("W = 0.621945·pv/(p − pv)", air.humidityRatio(vapour, pressure), "kg/kg");
}

export const psat = formula({
  id: "PHYS.PSAT",
  summary: {
    en: "Saturation pressure of water vapour",
    es: "Presión de saturación del vapor de agua",
    pt: "Pressão de saturação do vapor de água",
  },
  notes: {
    en: "Over ice below 0 °C. The condensation functions use the curve iso13788.",
    es: "Sobre hielo bajo 0 °C. Las funciones de condensación usan la curva iso13788.",
    pt: "Sobre gelo abaixo de 0 °C. As funções de condensação usam a curva iso13788.",
  },
  source,
  args: {
    temperature: airTemperature,
    curve: keyword({
      label: { en: "Curve", es: "Curva", pt: "Curva" },
      options: { ashrae: {}, iso13788: { aliases: ["iso 13788"] } },
    }).default("ashrae"),
  },
  unit: "Pa",
  example: [20],
  compute: ({ temperature, curve }, step) =>
    (curve === "ashrae" ? saturation : isoSaturation)(temperature, step),
});

export const humidityRatio = formula({
  id: "PHYS.HUMIDITY_RATIO",
  summary: {
    en: "Water in the air, per kg of dry air",
    es: "Agua en el aire, por kg de aire seco",
    pt: "Água no ar, por kg de ar seco",
  },
  source,
  args: state,
  unit: "kg/kg",
  example: [20, 0.5],
  compute: ratioOf,
});

export const wetBulb = formula({
  id: "PHYS.WET_BULB",
  summary: {
    en: "Wet-bulb temperature",
    es: "Temperatura de bulbo húmedo",
    pt: "Temperatura de bolbo húmido",
  },
  notes: {
    en: "Below 0 °C the bulb is iced. Where a wet and an iced bulb both balance, this is the wet one.",
    es: "Bajo 0 °C el bulbo está helado. Si se equilibran tanto un bulbo húmedo como uno helado, se da el húmedo.",
    pt: "Abaixo de 0 °C o bolbo está gelado. Se tanto um bolbo húmido como um gelado se equilibram, dá-se o húmido.",
  },
  source,
  args: state,
  unit: "°C",
  example: [30, 0.4],
  compute(given, step) {
    const bulb = air.wetBulb(given.temperature, ratioOf(given, step), given.pressure);
    const [a, b, c] = bulb >= 0 ? [2501, 2.326, 4.186] : [2830, 0.24, 2.1];
    const balance = `W = ((${a} − ${b}·tw)·Ws(tw) − 1.006·(t − tw))/(${a} + 1.86·t − ${c}·tw)`;
    return step("tw", bulb, "°C", {
      note: { en: `Solves ${balance}`, es: `Resuelve ${balance}`, pt: `Resolve ${balance}` },
    });
  },
});

export const dewPoint = formula({
  id: "PHYS.DEW_POINT",
  summary: { en: "Dew point", es: "Temperatura de rocío", pt: "Temperatura do ponto de orvalho" },
  notes: {
    en: "Below 0 °C it is the frost point.",
    es: "Bajo 0 °C es el punto de escarcha.",
    pt: "Abaixo de 0 °C é o ponto de geada.",
  },
  source,
  args: { temperature: airTemperature, humidity: someHumidity },
  unit: "°C",
  example: [20, 0.55],
  compute({ temperature, humidity }, step) {
    const vapour = vapourPressure(temperature, humidity, step);
    if (vapour < air.saturationPressure(air.COLDEST)) {
      refuse(
        {
          en: `${humidity} is too dry; expected a dew point of −100 °C or more`,
          es: `${humidity} es demasiado seco; se espera un punto de rocío de −100 °C o más`,
          pt: `${humidity} é demasiado seco; espera-se um ponto de orvalho de −100 °C ou mais`,
        },
        "humidity",
      );
    }
    return step("td", air.dewPoint(vapour), "°C", {
      note: { en: "Solves ps(td) = pv", es: "Resuelve ps(td) = pv", pt: "Resolve ps(td) = pv" },
    });
  },
});

export const enthalpy = formula({
  id: "PHYS.ENTHALPY",
  summary: {
    en: "Enthalpy of moist air, per kg of dry air",
    es: "Entalpía del aire húmedo, por kg de aire seco",
    pt: "Entalpia do ar húmido, por kg de ar seco",
  },
  source,
  args: { temperature: airTemperature, ratio },
  unit: "kJ/kg",
  example: [30, 0.02],
  compute: ({ temperature, ratio }, step) =>
    step("h = 1.006·t + W·(2501 + 1.86·t)", air.enthalpy(temperature, ratio), "kJ/kg"),
});

export const airDensity = formula({
  id: "PHYS.AIR_DENSITY",
  summary: {
    en: "Density of moist air",
    es: "Densidad del aire húmedo",
    pt: "Massa volúmica do ar húmido",
  },
  source,
  args: { temperature: airTemperature, ratio, pressure },
  unit: "kg/m³",
  example: [20, 0.007],
  compute: ({ temperature, ratio, pressure }, step) =>
    step(
      "ρ = p·(1 + W)/(287.042·(t + 273.15)·(1 + 1.607858·W))",
      air.airDensity(temperature, ratio, pressure),
      "kg/m³",
    ),
});

export const standardPressure = formula({
  id: "PHYS.PRESSURE",
  summary: {
    en: "Standard air pressure at an altitude",
    es: "Presión atmosférica normal a una altitud",
    pt: "Pressão atmosférica normal a uma altitude",
  },
  source,
  args: {
    altitude: quantity({
      label: { en: "Altitude", es: "Altitud", pt: "Altitude" },
      symbol: "z",
      unit: "m",
      min: -5000,
      max: 11000,
    }),
  },
  unit: "Pa",
  example: [1000],
  compute: ({ altitude }, step) =>
    step("p = 101325·(1 − 2.25577e-5·z)^5.2559", air.pressureAtAltitude(altitude), "Pa"),
});
