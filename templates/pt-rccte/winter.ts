import { area, sunlit, USUAL_SUNLIT } from "../../functions/portugal/rccte/arguments";
import { REFERENCE_K } from "../../functions/portugal/rccte/tables/limits";
import {
  check,
  form,
  given,
  heading,
  input,
  note,
  result,
  sheet,
  table,
  verdict,
} from "../language";
import { warning } from "../language";
import { AREA, byOrientation, call, ENERGY, glazingType, K, NEED, ofType } from "./parts";
import { sumOfBoth, WATTS } from "./parts";

const YEARLY = { ...ENERGY, unit: "kWh/ano" };

export const heating = sheet("FCIV.1", "Folha de Cálculo FCIV.1: Necessidades de Aquecimento", [
  note("Cálculo das Necessidades Nominais de Aquecimento do Edifício"),
  heading("Necessidades Nominais Específicas de Aquecimento"),
  form({
    fromExterior: result("Envolvente Opaca Exterior", "[exteriorLoss]", {
      ...WATTS,
      note: "da FCIV.1a",
    }),
    fromInterior: result("Envolvente Interior", "[interiorLoss]", { ...WATTS, note: "da FCIV.1b" }),
    fromGlazing: result("Envidraçados", "[glazingLoss]", { ...WATTS, note: "da FCIV.1c" }),
    fromAir: result("Renovação de ar", "[airLoss]", { ...WATTS, note: "da FCIV.1d" }),
    totalLoss: result("TOTAL", "[fromExterior]+[fromInterior]+[fromGlazing]+[fromAir]", {
      ...WATTS,
      strong: true,
    }),
    degreeDays: result(
      "× Graus-Dias de Aquecimento na Base 15 °C",
      call("GD", "[zone]", "[region]", "[altitude]"),
      { decimals: 0 },
    ),
    kilowattHours: result("×", "0.024", { decimals: 3 }),
    grossNeed: result(
      "= Necessidades Brutas de Aquecimento",
      "[totalLoss]*[degreeDays]*[kilowattHours]",
      {
        ...YEARLY,
        note: "Para a FCIV.1e",
      },
    ),
    lessGains: result("− Ganhos Solares Úteis", "[usefulGains]", { ...YEARLY, note: "da FCIV.1e" }),
    netNeed: result("= Necessidades Nominais de Energia útil", "[grossNeed]-[lessGains]", YEARLY),
    heatedArea: result("÷ Área útil de pavimento", "[floorArea]", { ...AREA, symbol: "Ap" }),
    heatingNeed: result(
      { en: "Heating need", pt: "Necessidades nominais de aquecimento" },
      call(
        "NIC",
        "[totalLoss]",
        "[equivalentArea]",
        "[degreeDays]",
        "[southSun]",
        "[inertia]",
        "[heatedArea]",
      ),
      { symbol: "Nic", strong: true },
    ),
  }),
  warning("needIsPositive", {
    holds: "[netNeed]>=0",
    message: "Os ganhos úteis excedem as necessidades brutas. O regulamento não fixa um mínimo.",
  }),
]);

const PRINTED = ["SE", "S", "SW", "Horizontal"].flatMap((side) => [side, side, side]);

export const solarGains = sheet("FCIV.1e", "Folha de Cálculo FCIV.1e: Ganhos Solares Úteis", [
  ...byOrientation("sunny", PRINTED, {
    type: glazingType,
    area,
    glass: result("Vidro", ofType("glassFactor"), { symbol: "Sv" }),
    sunlit: input(sunlit.optional(), { label: { en: "Obstruction", pt: "Obstrução" } }),
    factor: result("Orientação", call("F", "[@orientation]"), { symbol: "f", note: "" }),
    equivalent: result(
      "Equivalente",
      `[@area]*[@glass]*IF([@sunlit]="", ${USUAL_SUNLIT}, [@sunlit])*[@factor]`,
      { ...AREA, symbol: "Ae", decimals: 3 },
    ),
  }),
  check("sunnyWithinGlazing", {
    holds: `${sumOfBoth("sunny", "area")}<=[glazedArea]+0.005`,
    message: "Estas áreas somam mais do que os envidraçados da FCIV.1c.",
    at: "sunny",
  }),
  form({
    equivalentArea: result(
      "Área Equivalente total de vidro a Sul",
      sumOfBoth("sunny", "equivalent"),
      {
        ...AREA,
        ...{ decimals: 3, needs: ["sunnyWithinGlazing"] },
      },
    ),
    southSun: result("× Energia solar média incidente", call("ESUL", "[zone]", "[region]"), {
      decimals: 0,
    }),
    grossGains: result("= Ganhos Solares Brutos", "[equivalentArea]*[southSun]", YEARLY),
    utilisation: result(
      "× Factor de Utilização dos Ganhos Solares",
      call("ETA", "[grossGains]/[grossNeed]", "[inertia]"),
      { decimals: 3 },
    ),
    usefulGains: result("= Ganhos Solares Úteis", "[grossGains]*[utilisation]", {
      ...YEARLY,
      ...{ strong: true, note: "Para a FCIV.1" },
    }),
  }),
  note(
    "A: só conta o vão sem obstáculos acima de 15°, até 60° para cada lado da sua normal. Com obstáculos de um só lado, indique 50 % da área; livre só até 30°, 75 %.",
  ),
  note(
    "Sv: factor solar do vidro (Quadro VI.9). f: factor de orientação. Ae: área equivalente a sul.",
  ),
  note("φ: fracção transparente e não sombreada do vão. Em branco vale 0,7, o caso corrente."),
]);

/** Quadro II.1, as FCIV.2 and FCV.2 print it. */
export function referenceTable(name: string, rows: number): ReturnType<typeof table> {
  const labels = ["Kfr", "Khr", "Kenv, ocupação nocturna", "Kenv, ocupação diurna"];
  const byZone = (zone: "I1" | "I2" | "I3"): ReturnType<typeof given> =>
    given(
      zone,
      Object.values(REFERENCE_K)
        .map((row) => row[zone])
        .slice(0, rows),
      { ...K, decimals: 2 },
    );
  return table(name, {
    element: given("Quadro II.1", labels.slice(0, rows), { width: 30 }),
    ...{ first: byZone("I1"), second: byZone("I2"), third: byZone("I3") },
  });
}

export const winterCheck = sheet("FCIV.2", "Folha de Cálculo FCIV.2: Verificação (Inverno)", [
  heading("1) Valor Máximo Imposto no Artigo 5.º do Regulamento"),
  note("Ni = [(1,3·Kfr·Af + Khr·Ah + Kenv·Aenv)/Ap + 0,34·Pd]·0,024·GD"),
  referenceTable("winterReference", 4),
  form({
    wallReference: result("Fachadas", call("KREF", '"wall"', "[zone]"), { symbol: "Kfr" }),
    facadeArea: result("Área", "[wallsArea]+[innerWallsArea]+[innerGlazingArea]", {
      ...AREA,
      ...{ symbol: "Af", note: "Nota 2" },
    }),
    horizontalReference: result("Coberturas e pavimentos", call("KREF", '"horizontal"', "[zone]"), {
      symbol: "Khr",
    }),
    horizontalArea: result("Área", "[roofsArea]+[floorsArea]+[innerRoofsArea]+[innerFloorsArea]", {
      ...AREA,
      ...{ symbol: "Ah", note: "Nota 2" },
    }),
    glazingReference: result(
      "Envidraçados",
      call("KREF", 'IF([nightUse=yes], "glazing_night", "glazing_day")', "[zone]"),
      { symbol: "Kenv" },
    ),
    winterGlazing: result("Área", "[glazedArea]", { ...AREA, symbol: "Aenv" }),
    glazingCap: result("0,15 × Ap", "0.15*[floorArea]", { ...AREA, note: "Nota 1" }),
    countedGlazing: result(
      "Área de envidraçados a usar",
      "MIN([winterGlazing], [glazingCap])",
      AREA,
    ),
  }),
  note("Nota 1: se Aenv > 0,15·Ap, usa-se 0,15·Ap."),
  note(
    "Nota 2: Af e Ah somam à envolvente exterior o que dá para espaços anexos pouco ventilados; Af, também os seus envidraçados.",
  ),
  heading("2) Verificação da satisfação das exigências do Regulamento"),
  form({
    checkedHeating: result("Valor calculado", "[heatingNeed]", {
      ...NEED,
      symbol: "Nic",
      note: "da FCIV.1",
    }),
    heatingLimit: result(
      { en: "Heating limit", pt: "Valor máximo de aquecimento" },
      call(
        ...["NI", "[facadeArea]", "[horizontalArea]", "[winterGlazing]", "[floorArea]"],
        ...["[ceilingHeight]", "[zone]", "[degreeDays]", "[nightUse]"],
      ),
      { symbol: "Ni", strong: true },
    ),
    winterMet: verdict("Nic ≤ Ni", "[checkedHeating]<=[heatingLimit]"),
  }),
]);
