import { CLASSES } from "../../functions/brazil/ini/classes";
import {
  compare,
  form,
  heading,
  note,
  question,
  result,
  scales,
  sheet,
  signature,
  type Cells,
} from "../language";
import type { Scale } from "../language/blocks";
import { COMPLETE } from "./balance";
import { CLASS, EDITION, ENERGY, SHARE } from "./common";
import { COOLING_IS_RATED } from "./cooling";

const COLOURS = ["#00843D", "#8DC63F", "#FFE600", "#F7941D", "#E30613"];
const when = COMPLETE;

function ladder(title: string, current: string, reduction: string, coefficient: string): Scale {
  const above = (intervals: number): string =>
    `"acima de "&FIXED(100*${intervals}*[${coefficient}]/3,1)&" %"`;
  const ranges = [above(3), above(2), above(1), '"0 % ou mais"', '"abaixo de 0 %"'];
  return {
    title,
    current: `[${current}]`,
    value: `100*[${reduction}]`,
    classes: CLASSES.map((label, index) => ({
      label,
      colour: COLOURS[index],
      range: ranges[index],
    })),
  };
}

/** A row of the table of results: reference, real, reduction and class, each a formula. */
function row(name: string, label: string, formulas: readonly string[], when?: string): Cells {
  const columns = [
    ["Reference", ENERGY],
    ["Real", ENERGY],
    ["Reduction", SHARE],
    ["Class", CLASS],
  ] as const;
  return Object.fromEntries(
    formulas.map((formula, index) => {
      const [column, looks] = columns[index];
      return [`summary${name}${column}`, result(label, formula, { ...looks, when })];
    }),
  );
}

const rated = (name: string, reference: string, real: string): string[] =>
  [reference, real, `${name}Reduction`, `${name}Class`].map((key) => `[${key}]`);

const classOf = (reduction: string): string =>
  `TERMO.BR.INIC_CLASS([${reduction}], [mainUse], [zone], [formFactor], [eligible])`;

export const summarySheet = sheet("Resultados", "INI-C: resultados (não é uma ENCE oficial)", [
  note(
    `${EDITION}. Memória de cálculo: a etiqueta só é emitida por um organismo de inspeção acreditado.`,
  ),
  form({
    summaryName: result(
      "Edificação",
      '[projectName] & " – " & [city] & " (" & [state] & "), ZB " & [zone]',
      { width: 40 },
    ),
    summarySource: result("Origem das cargas térmicas", "[loadSource]", { width: 40 }),
  }),
  scales(
    ladder(
      "Classificação geral: redução (%)",
      "overallClass",
      "overallReduction",
      "overallCoefficient",
    ),
    ladder("Envoltória: redução (%)", "envelopeClass", "envelopeReduction", "envelopeCoefficient"),
  ),
  heading("Sistemas"),
  compare(
    ["Condição de referência", "Condição real", "% de redução", "Classificação"],
    [
      row("Envelope", "Envoltória (carga térmica)", rated("envelope", "referenceLoad", "realLoad")),
      row(
        "Cooling",
        "Ar-condicionado",
        rated("cooling", "referenceCooling", "realCooling"),
        COOLING_IS_RATED,
      ),
      row(
        "Heating",
        "Aquecimento ambiental",
        ["[referenceHeating]", "[realHeating]"],
        "[heated=yes]",
      ),
      row(
        "Lighting",
        "Iluminação",
        rated("lighting", "referenceLighting", "realLighting"),
        "[lighting=rated]",
      ),
      row(
        "HotWater",
        "Aquecimento de água (primária)",
        rated("hotWater", "referenceHotWaterPrimary", "realHotWaterPrimary"),
        "[hotWater=rated]",
      ),
      row("Equipment", "Equipamentos", ["[equipment]", "[equipment]"]),
      row("Generation", "Geração de energia", ["0", "[generation]"]),
      row(
        "Overall",
        "Classificação geral (primária)",
        rated("overall", "referencePrimary", "realPrimary"),
        when,
      ),
    ],
  ),
  heading("Classificação geral"),
  form({
    overallCoefficient: result(
      "Coeficiente de redução de D para A",
      "TERMO.BR.INIC_CRCEP([mainUse], [zone], [formFactor])",
      { decimals: 2, note: "Tabelas 8.3 a 8.10" },
    ),
    eligible: question(
      "Todos os sistemas são elegíveis à classe A",
      "AND([coolingEligible=yes], [lightingEligible=yes], NOT([hotWaterEligible=no]))",
      { when },
    ),
    grossReduction: result(
      "Redução sem a geração",
      "TERMO.BR.INI_RED([referencePrimary], [grossPrimary])",
      { ...SHARE, when, note: "8.1" },
    ),
    classWithoutGeneration: result(
      { en: "Class without generation", pt: "Classificação sem a geração" },
      classOf("grossReduction"),
      { width: 6, when, note: "8.1" },
    ),
    overallReduction: result(
      { en: "Reduction of primary energy", pt: "Redução da energia primária" },
      "TERMO.BR.INI_RED([referencePrimary], [realPrimary])",
      { ...SHARE, when, note: "Equação 8.1" },
    ),
    overallClass: result(
      { en: "Overall class", pt: "Classificação geral" },
      classOf("overallReduction"),
      { ...CLASS, when, otherwise: "parcial", note: "Tabela 8.2" },
    ),
    summaryEmissions: result("Emissões de CO₂", "[realEmissions]", { unit: "t/ano", decimals: 2 }),
    summaryEmissionsChange: result("Variação das emissões", "[emissionsChange]", SHARE),
    summaryNearZero: result("Energia quase zero ou positiva", "[nearZero]", { width: 8 }),
    summaryWater: result("Redução de água potável", "[waterReduction]", SHARE),
  }),
  signature,
]);
