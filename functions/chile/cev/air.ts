import { flag, formula, keyword, quantity, refuse } from "../../formula";
import * as arg from "./arguments";
import { MANUAL, PBTD } from "./source";
import { FANS } from "./tables/systems";

export const fmin = formula({
  id: "CL.CEV_FMIN",
  summary: {
    en: "Least ventilation of a dwelling in the rating",
    es: "Flujo mínimo de ventilación de la vivienda en la calificación",
  },
  notes: { en: "This is not the Qtot of NCh3309.", es: "No es el Qtot de la NCh3309." },
  source: MANUAL.clause("Annex D, equation 16"),
  args: { area: arg.floorArea, volume: arg.volume, bedrooms: arg.bedrooms },
  unit: "1/h",
  example: [130, 312, 4],
  compute({ area, volume, bedrooms }, step) {
    const people = step("NP = Nd + 1", bedrooms + 1);
    return step(
      "Fmin = (0.3·A + 2.5·NP)·3.6/V",
      ((0.3 * area + 2.5 * people) * 3.6) / volume,
      "1/h",
    );
  },
});

function shareOfEmission(hour: number): number {
  if (hour < 7) return 0.8;
  if (hour >= 9 && hour < 17) return 0.4;
  return hour >= 18 && hour < 19 ? 0.7 : 1;
}

export const eco2 = formula({
  id: "CL.CEV_ECO2",
  summary: { en: "CO2 given off in a dwelling", es: "Emisión de CO2 en la vivienda" },
  notes: {
    en: "With no hour, the full rate. Desktop Excel passes a blank cell as hour 0.",
    es: "Sin hora, la tasa plena. Excel de escritorio pasa una celda vacía como la hora 0.",
  },
  source: MANUAL.clause("Annex C, equation 15"),
  args: {
    area: arg.floorArea,
    bedrooms: arg.bedrooms,
    hour: quantity({
      label: { en: "Clock hour", es: "Hora del día" },
      min: 0,
      below: 24,
    }).optional(),
  },
  unit: "mg/h",
  example: [60, 2, 10],
  compute({ area, bedrooms, hour }, step) {
    const people = step("NP = Nd + 1", bedrooms + 1);
    const share = step("f", hour === undefined ? 1 : shareOfEmission(hour));
    return step("ECO2 = f·(9600·NP + 1150·A)", share * (9600 * people + 1150 * area), "mg/h");
  },
});

/** The ratio of infiltration to Fmin at the lowest point of the fitted parabola, past its first zero. */
const FIT_TURNS = 0.7629 / (2 * 0.2015);

export const fanEnergy = formula({
  id: "CL.CEV_FAN_ENERGY",
  summary: {
    en: "Yearly electricity of the ventilation fans",
    es: "Consumo anual de los ventiladores",
  },
  source: PBTD.clause("03, R2"),
  args: {
    fans: keyword({
      label: { en: "Ventilation system", es: "Sistema de ventilación" },
      options: FANS,
    }),
    area: arg.floorArea,
    controlled: flag({ label: { en: "CO2 control", es: "Sensor de CO2" } }).default(false),
    infiltration: arg.airChanges("ninf", { en: "Infiltration", es: "Infiltraciones" }).optional(),
    fmin: quantity({
      label: { en: "Least ventilation", es: "Ventilación mínima" },
      symbol: "Fmin",
      unit: "1/h",
      above: 0,
    }).optional(),
  },
  unit: "kWh",
  example: ["ducted", 80, true, 0.2, 0.6],
  compute({ fans, area, controlled, infiltration, fmin }, step) {
    const power = step("P = p·A", step<number>("p", FANS[fans].value, "W/m²") * area, "W");
    if (controlled && fans === "recovery") {
      step.note({
        en: "CO2 control earns nothing with heat recovery",
        es: "El sensor de CO2 no descuenta con recuperador de calor",
      });
    }
    if (!controlled || fans === "recovery" || power === 0)
      return step("E = 8.76·P", 8.76 * power, "kWh");
    if (infiltration === undefined || fmin === undefined) {
      refuse(
        { en: "is missing; CO2 control needs it", es: "falta; el sensor de CO2 lo necesita" },
        infiltration === undefined ? "infiltration" : "fmin",
      );
    }
    const ratio = step("r = ninf/Fmin", infiltration / fmin);
    const fitted = 0.7155 - 0.7629 * ratio + 0.2015 * ratio ** 2;
    const share =
      fitted > 0 && ratio < FIT_TURNS
        ? step("F = 0.7155 − 0.7629·r + 0.2015·r²", fitted)
        : step("F", 0, "", { source: PBTD.clause("r > 1.71", "choice") });
    return step("E = 8.76·P·F", 8.76 * power * share, "kWh");
  },
});
