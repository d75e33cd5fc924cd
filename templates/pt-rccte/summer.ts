import { area, FACADES, sunlit, USUAL_SUNLIT } from "../../functions/portugal/rccte/arguments";
import { REFERENCE_DIFFERENCE, REFERENCE_GAIN } from "../../functions/portugal/rccte/tables/limits";
import { check, form, given, heading, input, note, result, sheet } from "../language";
import { subheading, table, verdict, type Block } from "../language";
import { HAS_MONTHS, MONTHS } from "./identification";
import { AREA, byOrientation, call, ENERGY, glazingType, K, NEED, ofType } from "./parts";
import { rowLabel, sumOfBoth } from "./parts";
import { referenceTable } from "./winter";

const PRINTED = [...Object.keys(FACADES), "Horizontal"].flatMap((side) => [side, side]);
const MONTHLY = "Ganho mensal";
const WITH_MONTHS = { when: HAS_MONTHS };

function opaqueGains(title: string, part: "wall" | "roof"): Block[] {
  const columns = {
    label: rowLabel,
    size: result("Área", "[@area]", { ...AREA, symbol: "A" }),
    concentration: result("Concentração", "[@fc]", { symbol: "fc" }),
    transmittance: result("Coeficiente", "[@k]", { ...K, symbol: "K" }),
    effective: result("Diferença", `[@${part}Exposure.difference]`, {
      ...{ symbol: "ΔTe", unit: "°C", decimals: 1 },
    }),
    gain: result(MONTHLY, "[@size]*[@concentration]*[@transmittance]*[@effective]*0.36", {
      ...{ ...ENERGY, symbol: "× 0,36" },
    }),
  };
  return [subheading(title), table(`${part}Gains`, columns, { follows: `${part}s` })];
}

export const cooling = sheet("FCV.1", "Folha de Cálculo FCV.1: Necessidades de Arrefecimento", [
  subheading("Envidraçados"),
  ...byOrientation("windows", PRINTED, {
    type: glazingType,
    area,
    sunlit: input(sunlit.optional(), {
      label: { en: "Sunlit share", pt: "Não sombreada" },
      note: "em branco vale 0,7.",
    }),
    factor: result("Factor Solar", ofType("factor"), { symbol: "S" }),
    sun: result("Ganhos Médios", call("G", "[@orientation]"), { symbol: "G", decimals: 0 }),
    gain: result(
      MONTHLY,
      `[@area]*IF([@sunlit]="", ${USUAL_SUNLIT}, [@sunlit])*[@factor]*[@sun]`,
      ENERGY,
    ),
  }),
  check("windowsMatchGlazing", {
    holds: `ABS(${sumOfBoth("windows", "area")}-[glazedArea])<=0.005`,
    message: "Estas áreas têm de somar o total dos envidraçados da FCIV.1c.",
    at: "windows",
  }),
  ...opaqueGains("Paredes", "wall"),
  ...opaqueGains("Coberturas", "roof"),
  form({
    monthlyGain: result(
      "TOTAL",
      `${sumOfBoth("windows", "gain")}+SUM([wallGains.gain], [roofGains.gain])`,
      { ...ENERGY, strong: true, needs: ["windowsMatchGlazing"] },
    ),
    inertiaFactor: result("× Factor de Inércia", call("INERTIA_FACTOR", "[inertia]"), {
      decimals: 1,
    }),
    months: result("× Duração Média da Insolação", MONTHS, {
      ...{ ...WITH_MONTHS, symbol: "M", unit: "meses", decimals: 1, note: "Anexo III" },
    }),
    seasonGain: result("= Necessidades globais", "[monthlyGain]*[inertiaFactor]*[months]", {
      ...{ ...ENERGY, ...WITH_MONTHS, unit: "kWh/ano" },
    }),
    cooledArea: result("÷ Área útil de pavimento", "[floorArea]", { ...AREA, symbol: "Ap" }),
    coolingNeed: result(
      { en: "Cooling need", pt: "Necessidades nominais de arrefecimento" },
      "[seasonGain]/[cooledArea]",
      { ...NEED, ...WITH_MONTHS, symbol: "Nvc", strong: true },
    ),
  }),
]);

const ROWS = [...Object.values(REFERENCE_GAIN), ...Object.values(REFERENCE_DIFFERENCE)];
const byZone = (zone: "V1" | "V2" | "V3"): ReturnType<typeof given> =>
  given(
    zone,
    ROWS.map((row) => row[zone]),
    { decimals: 1 },
  );
const limitFor = (months: string): string =>
  call(
    ...["NV", "[summerWalls]", "[summerRoofs]", "[summerGlazing]", "[floorArea]"],
    ...["[zone]", "[zone]", "[inertia]", months],
  );

export const summerCheck = sheet("FCV.2", "Folha de Cálculo FCV.2: Verificação (Verão)", [
  heading("1) Valor Máximo imposto no artigo 6.º do Regulamento"),
  note("Nv = [0,36·(1,3·ΔTf·Kfr·Af + ΔTh·Khr·Ah) + Gref·Aenv]·M/Ap"),
  referenceTable("summerReferenceK", 2),
  table("summerReference", {
    element: given(
      "Quadro II.2",
      [...["fraca", "média", "forte"].map((name) => `Gref, inércia ${name}`), "ΔTf", "ΔTh"],
      { width: 30 },
    ),
    ...{ first: byZone("V1"), second: byZone("V2"), third: byZone("V3") },
  }),
  form({
    summerWallK: result("Fachadas exteriores", "[wallReference]", { ...K, symbol: "Kfr" }),
    wallDifference: result("Diferença efectiva", call("DT_REF", '"vertical"', "[zone]"), {
      ...{ symbol: "ΔTf", decimals: 1 },
    }),
    summerWalls: result("Área", "[wallsArea]", { ...AREA, symbol: "Af", note: "da FCIV.1a" }),
    summerRoofK: result("Coberturas", "[horizontalReference]", { ...K, symbol: "Khr" }),
    roofDifference: result("Diferença efectiva", call("DT_REF", '"horizontal"', "[zone]"), {
      ...{ symbol: "ΔTh", decimals: 1 },
    }),
    summerRoofs: result("Área", "[roofsArea]", { ...AREA, symbol: "Ah", note: "da FCIV.1a" }),
    referenceGain: result("Envidraçados, por mês", call("GREF", "[inertia]", "[zone]"), {
      ...{ symbol: "Gref", decimals: 1 },
    }),
    summerGlazing: result("Área", "[glazedArea]", { ...AREA, symbol: "Aenv", note: "da FCIV.1c" }),
    summerCap: result("0,15 × Ap", "[glazingCap]", AREA),
    summerCounted: result("Área de envidraçados a usar", "[countedGlazing]", AREA),
  }),
  note("Nota: se Aenv > 0,15·Ap, usa-se 0,15·Ap."),
  heading("2) Verificação da satisfação das exigências do Regulamento"),
  form({
    checkedCooling: result("Valor calculado", "[coolingNeed]", {
      ...NEED,
      symbol: "Nvc",
      note: "da FCV.1",
    }),
    coolingLimit: result(
      { en: "Cooling limit", pt: "Valor máximo de arrefecimento" },
      limitFor("[months]"),
      {
        ...{ ...WITH_MONTHS, symbol: "Nv", strong: true },
      },
    ),
    monthlyNeed: result(
      "Valor calculado, por mês de insolação",
      "[monthlyGain]*[inertiaFactor]/[floorArea]",
      {
        ...{ ...NEED, symbol: "Nvc/M" },
      },
    ),
    monthlyLimit: result("Valor máximo, por mês de insolação", limitFor("1"), { symbol: "Nv/M" }),
    summerMet: verdict("Nvc ≤ Nv", "[monthlyNeed]<=[monthlyLimit]"),
  }),
]);
