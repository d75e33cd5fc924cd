import { formula, keyword, quantity, refuse, type Argument } from "../../formula";
import { dwellingType } from "../arguments";
import { CALENER_MANUAL } from "../sources";
import { solarShare } from "./arguments";
import { CONDITIONS } from "./sources";

/** kWh for a litre and a kelvin. */
export const WATER_HEAT = 4.18 / 3600;

export const mainsWater = quantity({
  label: { en: "Annual mean of the mains water", es: "Temperatura media anual del agua de red" },
  symbol: "T_AF",
  unit: "°C",
  min: 0,
  max: 40,
});

export const hotWaterDemand = formula({
  id: "ES.CALENER_ACS_DEMAND",
  summary: { en: "Hot water demand of a dwelling", es: "Demanda de ACS de una vivienda" },
  notes: {
    en: "The year has 360 days, as printed; HULC takes 365.",
    es: "El año tiene 360 días, como se imprime; HULC toma 365.",
  },
  source: CONDITIONS.clause("5"),
  args: { type: dwellingType, mains: mainsWater, solar: solarShare.default(0) },
  unit: "kWh/m²",
  example: ["house", 13, 0.3],
  compute({ type, mains, solar }, step) {
    const flow = step(
      "Q = 0.03·q",
      0.03 * step("q", type === "house" ? 30 : 22, "l/día"),
      "l/m²·día",
    );
    const gross = step(
      "D = 360·4.18·Q·(60 − T_AF)/3600",
      360 * WATER_HEAT * flow * (60 - mains),
      "kWh/m²",
    );
    return step("Dn = D·(1 − CS)", gross * (1 - solar), "kWh/m²", {
      misprint: {
        printed: "Dn = D·(100 − CSM)",
        value: gross * 100 * (1 - solar),
        reason: {
          en: "the percentage lacks its division by 100",
          es: "falta dividir el porcentaje entre 100",
        },
      },
    });
  },
});

const SOLAR_ZONES = ["I", "II", "III", "IV", "V"] as const;
const LEAST_SOLAR = { joule: [0.5, 0.6, 0.7, 0.7, 0.7], other: [0.3, 0.3, 0.5, 0.6, 0.7] };

export const solarMinimum = formula({
  id: "ES.CALENER_SOLAR_MIN",
  summary: { en: "Least solar share of hot water", es: "Contribución solar mínima de ACS" },
  source: CONDITIONS.clause("5, Tabla 5.1"),
  args: {
    zone: keyword({
      label: { en: "Solar zone", es: "Zona de radiación solar" },
      options: SOLAR_ZONES,
    }),
    backup: keyword({
      label: { en: "Backup", es: "Apoyo del ACS" },
      options: { joule: { es: "efecto Joule" }, other: { es: "otro" } },
    }),
  },
  unit: "",
  example: ["IV", "other"],
  compute: ({ zone, backup }, step) => step("CSM", LEAST_SOLAR[backup][SOLAR_ZONES.indexOf(zone)]),
});

/** The manual's defaults, in °C. */
export const TANK = { low: 60, high: 80, room: 25 };

const temperature = (en: string, es: string, symbol: string): Argument<number> =>
  quantity({ label: { en, es }, symbol, unit: "°C", above: 0, max: 100 });

export const tankLoss = formula({
  id: "ES.CALENER_TANK_LOSS",
  summary: {
    en: "Annual loss of a hot water tank",
    es: "Pérdidas anuales de un acumulador de ACS",
  },
  notes: {
    en: "A temperature of 0 is read as blank. The manual prints no equation: this one gives HULC's annual load.",
    es: "Una temperatura de 0 se lee como vacía. El manual no da la ecuación: esta reproduce la carga anual de HULC.",
  },
  source: CALENER_MANUAL.clause("3.2.7", "choice"),
  args: {
    ua: quantity({
      label: { en: "Loss coefficient UA", es: "Coeficiente de pérdidas UA" },
      symbol: "UA",
      unit: "W/K",
      min: 0,
    }),
    low: temperature("Low set point", "Consigna baja", "Tb").default(TANK.low),
    high: temperature("High set point", "Consigna alta", "Ta").default(TANK.high),
    room: temperature("Room", "Temperatura ambiente", "Tamb").default(TANK.room),
  },
  unit: "kWh",
  example: [1],
  compute({ ua, low, high, room }, step) {
    if (low > high || room > (low + high) / 2) {
      refuse(
        {
          en: `${low} and ${high} °C in a room at ${room} are not allowed; expected the low set point first, and a tank warmer than its room`,
          es: `${low} y ${high} °C con un ambiente a ${room} no son válidos; se espera primero la consigna baja, y un depósito más caliente que su ambiente`,
        },
        "low",
      );
    }
    return step("Q = 8.76·UA·((Tb + Ta)/2 − Tamb)", 8.76 * ua * ((low + high) / 2 - room), "kWh");
  },
});
