import { area, concentration, kValue } from "../../functions/portugal/rccte/arguments";
import { form, input, note, result, sheet, subheading, table, type Block } from "../language";
import { AREA, named, rowName, WATTS } from "./parts";

const k = input(kValue, { label: { en: "Transmittance", pt: "Coeficiente" } });
const FC = { en: "Concentration", pt: "Concentração" };
const loss = (formula: string, total: string): ReturnType<typeof result> =>
  result("Perdas", formula, { ...WATTS, symbol: "KA", total });

/** A part of FCIV.1a or 1b. Its totals are named `nameArea` and `nameLoss`. */
function elements(name: string, title: string, usualFc?: number, fcFirst = false): Block[] {
  const fc = input(concentration, { label: FC, initial: usualFc });
  return [
    subheading(title),
    table(
      name,
      {
        name: rowName,
        area: input(area, { total: `${name}Area` }),
        ...(fcFirst ? { fc, k } : { k, fc }),
        loss: loss("[@area]*[@k]*[@fc]", `${name}Loss`),
      },
      { optional: name !== "walls" },
    ),
  ];
}

const FOOTNOTES = [
  note("A: área de cada zona distinta da envolvente, medida pelo exterior."),
  note("K: em zona corrente, da publicação do LNEC ou calculado pelo Anexo VI (TERMO.PT.RCCTE_K)."),
  note(
    "fc: factor de concentração de perdas, Anexo VI, secção 2 (TERMO.PT.RCCTE_FC e RCCTE_FC_TABLE).",
  ),
];
const SPECIFIC = "Necessidades Nominais Específicas de Aquecimento";
const TOTAL = { ...WATTS, strong: true, note: "Para a FCIV.1" };

export const exterior = sheet("FCIV.1a", "Folha de Cálculo FCIV.1a: Envolvente Opaca Exterior", [
  note(`Cálculo das ${SPECIFIC} devidas à Envolvente Opaca Exterior`),
  ...elements("walls", "1) Perdas pelas Paredes"),
  ...elements("roofs", "2) Perdas pelas Coberturas", 1),
  ...elements("floors", "3) Perdas pelos Pavimentos", 1),
  form({
    exteriorLoss: result(
      "TOTAL da envolvente opaca exterior",
      "[wallsLoss]+[roofsLoss]+[floorsLoss]",
      TOTAL,
    ),
  }),
  ...FOOTNOTES,
  note("Os espaços fortemente ventilados contam como exterior."),
]);

export const interior = sheet("FCIV.1b", "Folha de Cálculo FCIV.1b: Envolvente Interior", [
  note(`Cálculo das ${SPECIFIC} devidas à Envolvente Interior*`),
  ...elements("innerGlazing", "Envidraçados", 1, true),
  ...elements("innerWalls", "Paredes", 1.3, true),
  ...elements("innerRoofs", "Coberturas", 1, true),
  ...elements("innerFloors", "Pavimentos", 1, true),
  form({
    interiorSum: result(
      "TOTAL",
      "[innerGlazingLoss]+[innerWallsLoss]+[innerRoofsLoss]+[innerFloorsLoss]",
      WATTS,
    ),
    interiorFactor: result("×", "0.75", { note: "Anexo IV" }),
    interiorLoss: result("TOTAL da envolvente interior", "[interiorSum]*[interiorFactor]", TOTAL),
  }),
  ...FOOTNOTES,
  note("* O que separa o espaço útil de armazéns, garagens, escadas e outras circulações comuns."),
]);

export const glazed = sheet("FCIV.1c", "Folha de Cálculo FCIV.1c: Envidraçados", [
  note(`Cálculo das ${SPECIFIC} devidas aos Envidraçados`),
  table("glazing", {
    name: input(named("Tipo de Envidraçado", "Type of glazing"), {
      width: 30,
      rules: [{ holds: "COUNTIF([glazing.name], [@name])=1", message: "nome repetido" }],
    }),
    area: input(area, { total: "glazedArea" }),
    k,
    loss: loss("[@area]*[@k]", "glazingSum"),
  }),
  form({ glazingLoss: result("TOTAL de Perdas pelos Envidraçados", "[glazingSum]", TOTAL) }),
  note(
    "A: área total de cada tipo de envidraçado (vidro simples, duplo, com protecção nocturna, etc.).",
  ),
  note("K: da publicação do LNEC. Com ocupação nocturna, use o valor médio dia-noite."),
]);

export const airRenewal = sheet("FCIV.1d", "Folha de Cálculo FCIV.1d: Renovação do Ar", [
  note(`Cálculo das ${SPECIFIC} devidas à Renovação do Ar`),
  form({
    airArea: result("Área útil de pavimento", "[floorArea]", AREA),
    airHeight: result("× Pé direito médio", "[ceilingHeight]", { unit: "m" }),
    airChanges: result("× Taxa de Renovação Nominal", "1", { unit: "h⁻¹", decimals: 0 }),
    airCapacity: result("×", "0.34", { unit: "Wh/(m³·°C)" }),
    airLoss: result(
      "= TOTAL das Perdas para renovação do ar",
      "[airArea]*[airHeight]*[airChanges]*[airCapacity]",
      TOTAL,
    ),
  }),
]);
