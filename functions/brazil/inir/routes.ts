import { formula, keyword, quantity } from "../../formula";
import { zone } from "../ini/arguments";
import { reaches } from "../ini/classes";
import { area } from "./arguments";
import { INI_R } from "./source";
import { PRESCRIPTIVE_USE } from "./tables/envelope";
import { SIMPLIFIED_LIMITS } from "./tables/simplified-limits";

export const prescriptiveUse = formula({
  id: "BR.INIR_PRESCRIPTIVE_USE",
  summary: {
    en: "Electricity for cooling and heating, by the prescriptive method",
    pt: "Consumo estimado para refrigeração e aquecimento, pelo método prescritivo",
  },
  source: INI_R.clause("A.2, Table A.1"),
  args: {
    zone,
    living: area("Asala", { en: "Area of the living rooms", pt: "Área das salas" }),
    bedroom: area("Adorm", { en: "Area of the bedrooms", pt: "Área dos dormitórios" }),
    part: keyword({
      label: { en: "Part", pt: "Parcela" },
      options: { total: {}, cooling: { pt: "refrigeração" }, heating: { pt: "aquecimento" } },
    }).default("total"),
  },
  unit: "kWh/yr",
  example: [2, 20, 18],
  compute({ zone, living, bedroom, part }, step) {
    const rates = PRESCRIPTIVE_USE[zone - 1];
    function use(symbol: string, column: 0 | 1): number {
      const [first, second] = [rates.living[column], rates.bedroom[column]];
      return step(
        `${symbol} = ${first}·Asala + ${second}·Adorm`,
        first * living + second * bedroom,
        "kWh/yr",
      );
    }
    if (part === "heating") return use("CA", 0);
    if (part === "cooling") return use("CR", 1);
    return step("C = CA + CR", use("CA", 0) + use("CR", 1), "kWh/yr");
  },
});

export const withinSimplifiedLimits = formula({
  id: "BR.INIR_LIMIT_CHECK",
  summary: {
    en: "Whether a parameter is within the limits of the simplified method",
    pt: "Se um parâmetro está dentro dos limites do método simplificado",
  },
  source: INI_R.clause("6.2, Table 6.1"),
  args: {
    parameter: keyword({ label: { en: "Parameter", pt: "Parâmetro" }, options: SIMPLIFIED_LIMITS }),
    value: quantity({
      label: { en: "Its value, in the table's unit", pt: "Valor, na unidade da tabela" },
      symbol: "x",
    }),
  },
  unit: "",
  example: ["wall_u", 2.4],
  compute({ parameter, value }, step) {
    const {
      range: [least, most],
      unit,
    } = SIMPLIFIED_LIMITS[parameter];
    const tests = [
      reaches(value, step("mín", least, unit)),
      reaches(step("máx", most, unit), value),
    ];
    return step("mín ≤ x ≤ máx", tests.every(Boolean));
  },
});
