import { atLeast, formula, list, quantity, sum, table, type Bounds } from "../../formula";
import { CE3_MANUAL } from "../sources";

const DEMAND = "kWh/m²";
/** ρ·Cp = 1.2 kJ/m³K, over a day, in kWh. */
const AIR = (1.2 * 24) / 3600;
const LEAST_COOLING = 1.5;

const variable = (
  symbol: string,
  unit: string,
  en: string,
  es: string,
  bounds: Bounds = { min: 0 },
): ReturnType<typeof quantity> => quantity({ label: { en, es }, symbol, unit, ...bounds });

export const coefficient = quantity({ label: { en: "Coefficients", es: "Coeficientes" } });

const um = variable("Um", "W/m²K", "Mean transmittance", "Transmitancia media");
const compactness = variable("C", "m", "Compactness", "Compacidad", { above: 0 });
const height = variable("h", "m", "Clear height", "Altura libre", { above: 0 });
const solarRatio = variable(
  "AS",
  "",
  "South-equivalent solar area per m² of floor",
  "Área solar sur equivalente por m² útil",
);
export const degreeDays = variable("GD", "K·d", "Degree-days", "Grados-día");
export const irradiation = variable(
  "Is",
  DEMAND,
  "Irradiation on a south wall",
  "Radiación sobre fachada sur",
);
export const airChanges = variable("n", "1/h", "Air changes", "Renovaciones por hora");

const FITTED = {
  en: "CE3 fits the coefficients to each building's hourly run, so the manual prints none.",
  es: "CE3 ajusta los coeficientes al cálculo horario de cada edificio, así que el manual no da ninguno.",
};

export const heatingCorrelation = formula({
  id: "ES.CE3_HEATING_CORRELATION",
  summary: {
    en: "Heating demand of a month or season, from coefficients a to d",
    es: "Demanda de calefacción de un mes o de la temporada, con los coeficientes a a d",
  },
  notes: {
    en: `${FITTED.en} Degree-days have base 20.`,
    es: `${FITTED.es} Grados-día en base 20.`,
  },
  source: CE3_MANUAL.clause("3.2"),
  args: {
    coefficients: list(coefficient, { length: 4 }),
    um,
    compactness,
    height,
    degreeDays,
    solarRatio,
    irradiation,
    airChanges,
  },
  unit: DEMAND,
  example: [[[0.9, -0.7, 0.8, -1.5]], 1.2, 1.6, 2.6, 400, 0.06, 95, 0.8],
  compute({ coefficients: [a, b, c, d], um, compactness, height, degreeDays, ...rest }, step) {
    const terms = [
      a * step("X1 = Um/C·h·GD·0.024", (um / compactness) * height * degreeDays * 0.024, DEMAND),
      b * step("X2 = AS·Is", rest.solarRatio * rest.irradiation, DEMAND),
      c * step("X3 = n·1.2·h·GD·24/3600", rest.airChanges * AIR * height * degreeDays, DEMAND),
    ];
    return step("DC = max(0, a·X1 + b·X2 + c·X3 + d)", Math.max(0, sum(terms) + d), DEMAND, {
      where: { a, b, c, d },
    });
  },
});

export const coolingCorrelation = formula({
  id: "ES.CE3_COOLING_CORRELATION",
  summary: {
    en: "Cooling demand of a month or season, from coefficients a to f",
    es: "Demanda de refrigeración de un mes o de la temporada, con los coeficientes a a f",
  },
  notes: {
    en: `${FITTED.en} Degree-days have base 25. Under 1.5 kWh/m² the result is 0. CE3 counts no cooling in C1, D1 and E1.`,
    es: `${FITTED.es} Grados-día en base 25. Por debajo de 1,5 kWh/m² el resultado es 0. CE3 no cuenta refrigeración en C1, D1 y E1.`,
  },
  source: CE3_MANUAL.clause("3.3"),
  args: {
    coefficients: list(coefficient, { length: 6 }),
    building: table({
      label: { en: "Building", es: "Edificio" },
      length: 1,
      columns: {
        um: variable(
          "Um",
          "W/m²K",
          "Mean transmittance without the roof",
          "Transmitancia media sin la cubierta",
        ),
        compactness,
        height,
        roofU: variable("Uc", "W/m²K", "Transmittance of the roof", "Transmitancia de la cubierta"),
        roofRatio: variable("Ac", "", "Roof area per m² of floor", "Cubierta por m² útil"),
        airChanges,
        nightAirChanges: variable("nn", "1/h", "Air changes at night", "Renovaciones nocturnas"),
        solarRatio,
      },
    }),
    climate: table({
      label: { en: "Climate", es: "Clima" },
      length: 1,
      columns: {
        degreeDays: variable("GD", "K·d", "Degree-days", "Grados-día", {}),
        solAirDays: variable(
          "GDmod",
          "K·d",
          "Sol-air degree-days of the roof",
          "Grados-día sol-aire de la cubierta",
          {},
        ),
        nightDays: variable("GDn", "K·d", "Degree-days from 1 to 8 h", "Grados-día de 1 a 8 h", {}),
        irradiation,
      },
    }),
  },
  unit: DEMAND,
  example: [
    [[-0.1, 0.5, 0.1, -0.3, 0.8, 1]],
    [[0.9, 1.6, 2.6, 0.9, 0.5, 0.8, 4, 0.06]],
    [[60, 200, 20, 90]],
  ],
  compute({ coefficients, building: [building], climate: [climate] }, step) {
    const { um: Um, compactness: C, height: h, roofU: Uc, roofRatio: Ac } = building;
    const { airChanges: n, nightAirChanges: nn, solarRatio: AS } = building;
    const { degreeDays: GD, solAirDays: GDmod, nightDays: GDn, irradiation: Is } = climate;
    const [a, b, c, d, e, f] = coefficients;
    const given = { where: { Um, C, h, Uc, Ac, n, nn, AS, GD, GDmod, GDn, Is, a, b, c, d, e, f } };
    const terms = [
      a * step("X1 = Um/C·h·GD·0.024", (Um / C) * h * GD * 0.024, DEMAND, given),
      b * step("X2 = Uc·Ac·GDmod·0.024", Uc * Ac * GDmod * 0.024, DEMAND, given),
      c * step("X3 = n·1.2·h·GD·24/3600", n * AIR * h * GD, DEMAND, given),
      d * step("X4 = nn·1.2·h·GDn·24/3600", nn * AIR * h * GDn, DEMAND, given),
      e * step("X5 = AS·Is", AS * Is, DEMAND, given),
    ];
    const demand = step("DR = a·X1 + b·X2 + c·X3 + d·X4 + e·X5 + f", sum(terms) + f, DEMAND, given);
    if (atLeast(demand, LEAST_COOLING)) return demand;
    return step("DR", 0, DEMAND, {
      note: { en: "Under 1.5 kWh/m² it counts as 0", es: "Por debajo de 1,5 kWh/m² cuenta como 0" },
    });
  },
});
