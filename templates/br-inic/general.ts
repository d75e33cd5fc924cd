import { city, state, zone } from "../../functions/brazil/ini/arguments";
import * as inic from "../../functions/brazil/inic";
import { buildingUse, floorArea } from "../../functions/brazil/inic/arguments";
import { keyword } from "../../functions/formula";
import { form, heading, input, note, result, sheet, table } from "../language";
import { EDITION, ENERGY, optionalWords } from "./common";

const stage = keyword({
  label: { en: "Stage", pt: "Etapa" },
  options: { design: { pt: "projeto" }, built: { pt: "edificação construída" } },
});

export const generalSheet = sheet("Geral", "INI-C: dados gerais", [
  note(
    `${EDITION}, com as 8 zonas bioclimáticas da NBR 15220-3:2005. Não se aplica a hospitais. Cada bloco é avaliado em separado.`,
  ),
  heading("Identificação"),
  form({
    projectName: optionalWords("Building", "Nome da edificação"),
    address: optionalWords("Address", "Endereço"),
    company: optionalWords("Company", "Empresa"),
    stage: stage.default("design"),
    state,
    city: input(city, { width: 24 }),
    givenZone: input(zone.optional(), { label: "Zona bioclimática, se diferir da lista oficial" }),
    zone: result(
      { en: "Bioclimatic zone", pt: "Zona bioclimática" },
      'IF([givenZone] = "", TERMO.BR.INI_ZB([city], [state]), [givenZone])',
      { decimals: 0, symbol: "ZB" },
    ),
  }),
  heading("Tipologias e equipamentos"),
  note("Uma linha por tipologia, com a sua área construída. DPE em branco: a do Anexo A."),
  table("uses", {
    use: input(buildingUse, {
      rules: [{ holds: "COUNTIF([uses.use], [@use]) = 1", message: "Repetida" }],
    }),
    area: floorArea,
    density: input(inic.equipmentConsumption.args.density, {
      label: "DPE de projeto",
      symbol: undefined,
    }),
    usedDensity: result(
      "DPE adotada",
      'IF([@density] = "", TERMO.BR.INIC_REFERENCE([@use], "dpe"), [@density])',
      { unit: "W/m²", decimals: 1 },
    ),
    equipment: result(
      "Consumo de equipamentos",
      "TERMO.BR.INIC_CEQ([@area], [@use], [@density])",
      ENERGY,
    ),
  }),
  form({
    builtArea: result("Área construída", "SUM([uses.area])", { unit: "m²", decimals: 1 }),
    mainUse: result(
      "Tipologia predominante",
      "INDEX([uses.use], MATCH(MAX([uses.area]), [uses.area], 0))",
      { width: 18 },
    ),
    hoursADay: result("Horas de ocupação", 'TERMO.BR.INIC_REFERENCE([mainUse], "hours")', {
      unit: "h/dia",
      note: "INI-C, Anexo A",
      decimals: 1,
    }),
    daysAYear: result("Dias de ocupação", 'TERMO.BR.INIC_REFERENCE([mainUse], "days")', {
      unit: "dias/ano",
      note: "INI-C, Anexo A",
      decimals: 0,
    }),
    equipment: result("Consumo de equipamentos", "SUM([uses.equipment])", {
      ...ENERGY,
      symbol: "CEQ",
    }),
  }),
  heading("Fator de forma"),
  form({
    envelopeArea: inic.formFactorOf.args.envelope,
    volume: inic.formFactorOf.args.volume,
    formFactor: result("Fator de forma", "TERMO.BR.INIC_FF([envelopeArea], [volume])", {
      decimals: 4,
      symbol: "FF",
    }),
  }),
]);
