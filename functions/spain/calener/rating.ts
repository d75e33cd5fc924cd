import {
  atMost,
  formula,
  keyword,
  limitsReached,
  mean,
  quantity,
  refuse,
  table,
} from "../../formula";
import { dwellingType } from "../arguments";
import { LETTERS, newDispersion, ownValue, referenceValue } from "../rating/arguments";
import { indexC1 } from "../rating/indices";
import { tertiaryRating } from "../rating/tertiary";
import { tabulatedZone, zoneOrLetter } from "./arguments";
import { CONDITIONS } from "./sources";
import { DISPERSIONS } from "./tables/dispersions";

export const dispersion = formula({
  id: "ES.CALENER_R",
  summary: {
    en: "Dispersion R of an indicator of dwellings",
    es: "Dispersión R de un indicador de viviendas",
  },
  notes: {
    en: "Tabla 10.4 is headed for houses, and serves blocks too. The α zones take the values of A.",
    es: "La Tabla 10.4 se titula para unifamiliares, y sirve también para bloques. Las zonas α toman los valores de la A.",
  },
  source: CONDITIONS.clause("10.1, Tablas 10.1 a 10.4"),
  args: {
    indicator: keyword({
      label: { en: "Indicator", es: "Indicador" },
      options: {
        heating_demand: { es: "demanda de calefacción" },
        cooling_demand: { es: "demanda de refrigeración" },
        heating_co2: { es: "emisiones de calefacción" },
        cooling_co2: { es: "emisiones de refrigeración" },
        dhw_co2: { es: "emisiones de ACS" },
        total_co2: { es: "emisiones totales" },
      },
    }),
    type: dwellingType,
    zone: zoneOrLetter,
  },
  unit: "",
  example: ["heating_demand", "house", "B4"],
  compute({ indicator, type, zone }, step) {
    const { table, by, values } = DISPERSIONS[indicator];
    const [winter, summer = ""] = tabulatedZone(zone);
    const row =
      values[{ winter, summer, both: winter + summer, none: "all" }[by]] ??
      refuse(
        {
          en: `"${zone}" has no R for ${indicator}; ${table} has: ${Object.keys(values).join(", ")}`,
          es: `"${zone}" no tiene R de ${indicator}; la ${table} tiene: ${Object.keys(values).join(", ")}`,
        },
        "zone",
      );
    return step("R", row[type === "house" ? 0 : row.length - 1], "", {
      source: CONDITIONS.clause(table),
    });
  },
});

/** Where B, C, D and E start. */
export const C1_LIMITS = [0.15, 0.5, 1, 1.75];

export const energyClass = formula({
  id: "ES.CALENER_CLASS",
  summary: { en: "Class on CALENER's scale of 2009", es: "Clase en la escala de CALENER de 2009" },
  notes: {
    en: "With R, a dwelling, from A to E. Without, any other building, from A to G.",
    es: "Con R, una vivienda, de la A a la E. Sin R, cualquier otro edificio, de la A a la G.",
  },
  source: CONDITIONS.clause("10"),
  args: {
    value: quantity({ label: ownValue.spec.label, symbol: "Io", min: 0 }),
    reference: referenceValue,
    dispersion: newDispersion.optional(),
  },
  unit: "",
  example: [15.6, 12.1, 1.55],
  compute({ value, reference, dispersion }, step) {
    if (dispersion === undefined) return step("L", tertiaryRating({ value, reference }));
    const index = step("C1", indexC1({ value, mean: reference, dispersion }));
    const misprint = {
      printed: "C1 < 1.75; C1 > 1.75",
      reason: {
        en: "1.75 is left without a class, and is an E",
        es: "1,75 queda sin clase, y es una E",
      },
    };
    return step(
      "L",
      LETTERS[limitsReached(C1_LIMITS, index)],
      "",
      Math.abs(index - 1.75) < 1e-9 ? { misprint } : {},
    );
  },
});

const OWN = { en: "The candidate's value", es: "Valor del programa candidato" };
const OFFICIAL = { en: "The official program's value", es: "Valor del programa oficial" };

export const calibration = formula({
  id: "ES.CALENER_CALIBRATION",
  summary: {
    en: "Calibration factor of an alternative program",
    es: "Factor de calibración de un programa alternativo",
  },
  source: CONDITIONS.clause("12"),
  args: {
    cases: table({
      label: { en: "Results", es: "Resultados" },
      columns: {
        official: quantity({ label: OFFICIAL, min: 0 }),
        own: quantity({ label: OWN, above: 0 }),
      },
    }),
  },
  unit: "",
  example: [
    [
      [50, 40],
      [20, 25],
    ],
  ],
  compute: ({ cases }, step) =>
    step(
      "f = Σ fi/n",
      mean(
        cases.map(({ official, own }, i) =>
          step(`f_${i + 1} = O/P`, official / own, "", { where: { O: official, P: own } }),
        ),
      ),
      "",
      {
        where: { n: cases.length },
      },
    ),
});

export const accepted = formula({
  id: "ES.CALENER_ACCEPT",
  summary: {
    en: "Whether a result is close enough to the official program's",
    es: "Si un resultado está dentro de la tolerancia del programa oficial",
  },
  source: CONDITIONS.clause("11.3.3 y 13.1.10"),
  args: {
    program: keyword({ label: { en: "Program", es: "Programa" }, options: ["lider", "calener"] }),
    own: quantity({ label: OWN, symbol: "P", min: 0 }),
    official: quantity({ label: OFFICIAL, symbol: "O", above: 0 }),
  },
  unit: "",
  example: ["lider", 46, 42],
  compute({ program, own, official }, step) {
    const gap = step("d = |P/O − 1|", Math.abs(own / official - 1));
    return step("ok = d ≤ dmax", atMost(gap, step("dmax", program === "lider" ? 0.15 : 0.125)));
  },
});
