import { atLeast, atMost, formula, keyword, quantity, quote, refuse } from "../../formula";
import { reaches } from "../ini/classes";
import { comfortShare, thermalLoad } from "./arguments";
import { INI_C } from "./source";
import {
  CONDITIONED_LIMITS,
  PARAMETERS,
  VENTILATED_LIMITS,
  type Parameter,
  type Range,
} from "./tables/limits";
import { FACADES } from "./zones";

const parameter = keyword({
  label: { en: "Parameter", pt: "Parâmetro" },
  options: Object.fromEntries(
    Object.entries(PARAMETERS).map(([key, [en, pt, symbol]]) => [
      key,
      { en, pt, aliases: [symbol] },
    ]),
  ),
});

export const limitCheck = formula({
  id: "BR.INIC_LIMIT_CHECK",
  summary: {
    en: "Whether a value is within the limits of INI-C's simplified method",
    pt: "Se um valor está dentro dos limites do método simplificado da INI-C",
  },
  notes: { en: "PAF is a fraction.", pt: "O PAF é uma fração." },
  source: INI_C.clause("6, Tables 6.1 and 6.2"),
  args: {
    parameter,
    value: quantity({ label: { en: "Value", pt: "Valor" }, symbol: "x" }),
    method: keyword({
      label: { en: "Method", pt: "Método" },
      options: { conditioned: { pt: "condicionada" }, ventilated: { pt: "ventilada" } },
    }).default("conditioned"),
  },
  unit: "",
  example: ["paf", 0.5],
  compute({ parameter, value, method }, step) {
    const table = method === "conditioned" ? "6.1" : "6.2";
    const limits: Partial<Record<string, Range>> =
      method === "conditioned" ? CONDITIONED_LIMITS : VENTILATED_LIMITS;
    const [shown, listed] = [quote(parameter), Object.keys(limits).join(", ")];
    const [min, max] =
      limits[parameter] ??
      refuse(
        {
          en: `${shown} is not in Table ${table}, which has: ${listed}`,
          pt: `${shown} não consta da Tabela ${table}, que tem: ${listed}`,
        },
        "parameter",
      );
    const [unit, source] = [PARAMETERS[parameter as Parameter][3], INI_C.clause(`Table ${table}`)];
    const [low, high] = [step("xmín", min, unit, { source }), step("xmáx", max, unit, { source })];
    return step("xmín ≤ x ≤ xmáx", atLeast(value, low) && atMost(value, high));
  },
});

export const orientationOf = formula({
  id: "BR.INIC_ORIENTATION",
  summary: {
    en: "Which of the eight orientations a facade has",
    pt: "Qual das oito orientações tem uma fachada",
  },
  notes: {
    en: "Gives n, ne, e, se, s, sw, w or nw. A sector includes its clockwise end: 22.5° is north.",
    pt: "Dá n, ne, e (leste), se, s, sw, w (oeste) ou nw. O setor inclui o seu limite horário: 22,5° é norte.",
  },
  source: INI_C.clause("B.I.2.2"),
  args: {
    azimuth: quantity({
      label: { en: "Azimuth, clockwise from north", pt: "Azimute, horário a partir do norte" },
      symbol: "γ",
      unit: "°",
      min: -360,
      max: 360,
    }),
  },
  unit: "",
  example: [100],
  compute: ({ azimuth }, step) =>
    step("Orientação", FACADES[(Math.ceil((azimuth - 22.5) / 45) + 16) % 8]),
});

export const totalLoad = formula({
  id: "BR.INIC_CGTT",
  summary: {
    en: "Thermal load that natural ventilation leaves to be met",
    pt: "Carga térmica total anual com o aproveitamento da ventilação natural",
  },
  source: INI_C.clause("B.I.2.3, equation B.I.2"),
  args: {
    cooling: thermalLoad.describedAs({
      symbol: "CgTR",
      label: { en: "Annual cooling load", pt: "Carga térmica de refrigeração anual" },
    }),
    comfort: comfortShare,
  },
  unit: "kWh/yr",
  example: [50000, 0.7],
  compute({ cooling, comfort }, step) {
    if (!reaches(comfort, 0.9))
      return step("CgTT = CgTR·(1 − PHOCT)", cooling * (1 - comfort), "kWh/yr");
    const note = {
      en: "From a PHOCT of 0.90, no load counts",
      pt: "Com PHOCT de 0,90 ou mais, nenhuma carga é contada",
    };
    return step("CgTT", 0, "kWh/yr", { note });
  },
});
