import { formula, keyword, limitsReached, refuse, type Step, type ValuesOf } from "../../formula";
import { dwellingType, territory, zone } from "../arguments";
import { CE3X_PROGRAM } from "../sources";
import { indicator, LETTERS, ownValue } from "./arguments";
import { ISLANDS } from "./tables/islands";
import { PENINSULA } from "./tables/peninsula";
import type { ScaleRow } from "./tables/scale-table";

const source = CE3X_PROGRAM.clause("escala de calificación de 2016");

const scale = {
  zone,
  type: dwellingType,
  indicator: indicator.default("co2"),
  territory: territory.default("peninsula"),
};
type Scale = ValuesOf<typeof scale>;

const tableOf = ({ territory }: Scale): typeof PENINSULA =>
  territory === "peninsula" ? PENINSULA : ISLANDS;

function findRow(which: Scale): ScaleRow | undefined {
  const { zone, type, indicator } = which;
  const rows =
    tableOf(which)[zone] ??
    refuse(
      {
        en: `"${zone}" has no scale on the peninsula; give the territory, such as canarias`,
        es: `"${zone}" no tiene escala en la península; indique el territorio, como Canarias`,
      },
      "zone",
    );
  return rows[type][indicator];
}

function rowOf(which: Scale): ScaleRow {
  const { zone, indicator } = which;
  return (
    findRow(which) ??
    refuse(
      {
        en: `"${indicator}" cannot be rated in zone ${zone}: cooling has no scale in summer zone 1, nor heating in alpha`,
        es: `"${indicator}" no es calificable en la zona ${zone}: la refrigeración no tiene escala en la zona de verano 1, ni la calefacción en la alfa`,
      },
      "indicator",
    )
  );
}

function limitsOf(which: Scale, step: Step): number[] {
  const [, , , , ...limits] = rowOf(which);
  return limits.map((limit, i) => step(`I_${LETTERS[i]}`, limit));
}

export const rating = formula({
  id: "ES.RATING",
  summary: {
    en: "Letter of a dwelling on the 2016 scale",
    es: "Letra de una vivienda en la escala de 2016",
  },
  notes: {
    en: "For figures computed with the 2016 factors. A value on a limit takes the worse letter. Desktop Excel passes a blank value as 0, which is an A.",
    es: "Para valores calculados con los factores de 2016. Un valor en el límite toma la peor letra. Excel de escritorio pasa un valor vacío como 0, que es una A.",
  },
  source,
  args: { value: ownValue, ...scale },
  unit: "",
  example: [25, "D3", "house"],
  compute({ value, ...which }, step) {
    if (value < 0 && which.indicator !== "co2" && which.indicator !== "ep") {
      refuse(
        {
          en: `${value} is not allowed; only a total can be below 0`,
          es: `${value} no es válido; solo un total puede ser menor que 0`,
        },
        "value",
      );
    }
    return step("L", LETTERS[limitsReached(limitsOf(which, step), value)]);
  },
});

export const scaleLimits = formula({
  id: "ES.SCALE_LIMITS",
  summary: {
    en: "Class limits A/B to F/G of dwellings, 2016 scale",
    es: "Límites de clase A/B a F/G de viviendas, escala de 2016",
  },
  source,
  args: scale,
  unit: "",
  spills: "row",
  example: ["D3", "house", "ep"],
  compute: limitsOf,
});

export const hasScale = formula({
  id: "ES.HAS_SCALE",
  summary: {
    en: "Whether the 2016 scale rates an indicator in a zone",
    es: "Si la escala de 2016 califica un indicador en una zona",
  },
  source,
  args: scale,
  unit: "",
  example: ["E1", "house", "cooling_demand"],
  compute: (which, step) => step("ok", findRow(which) !== undefined),
});

const FITTED = {
  source: CE3X_PROGRAM.clause(source.clause, "choice"),
  note: { en: "Fitted to the published limits", es: "Ajustado a los límites publicados" },
};

export const scaleReference = formula({
  id: "ES.SCALE_REFERENCE",
  summary: {
    en: "Ir, R, Is or R′ of the 2016 scale of dwellings",
    es: "Ir, R, Is o R′ de la escala de viviendas de 2016",
  },
  notes: {
    en: "R and R′ are fitted to the published limits.",
    es: "R y R′ están ajustados a los límites publicados.",
  },
  source,
  args: {
    zone,
    type: dwellingType,
    indicator,
    figure: keyword({
      label: { en: "Figure", es: "Valor" },
      options: { ir: {}, r: {}, is: {}, r2: { aliases: ["r'", "r′"] } },
    }),
    territory: scale.territory,
  },
  unit: "",
  example: ["D3", "block", "co2", "ir"],
  compute({ figure, ...which }, step) {
    const [ir, r, is, r2] = rowOf(which);
    if (figure === "ir") return step("Ir", ir);
    if (figure === "is") return step("Is", is);
    return figure === "r" ? step("R", r, "", FITTED) : step("R′", r2, "", FITTED);
  },
});
