import { formula, fraction, quantity } from "../../formula";
import { bedrooms, positive } from "./arguments";
import { DESPACHO_I } from "./source";

export const occupants = formula({
  id: "PT.REH_OCCUPANTS",
  summary: { en: "Conventional number of occupants", pt: "Número convencional de ocupantes" },
  source: DESPACHO_I.clause("eq. 3.8"),
  args: { bedrooms },
  unit: "",
  example: [2],
  compute: ({ bedrooms }, step) => step("n = max(T, 1) + 1", Math.max(bedrooms, 1) + 1),
});

export const qa = formula({
  id: "PT.REH_QA",
  summary: { en: "Useful energy for hot water", pt: "Energia útil para preparação de AQS" },
  notes: {
    en: "feh is 0.9 for showers labelled A or better, and otherwise 1.",
    pt: "feh é 0,9 com chuveiros de rótulo A ou superior, e 1 nos restantes casos.",
  },
  source: DESPACHO_I.clause("eq. 3.8, 3.9"),
  args: {
    occupants: positive("n", "", { en: "Occupants", pt: "Ocupantes" }),
    waterEfficiency: fraction({
      label: { en: "Water efficiency factor", pt: "Fator de eficiência hídrica" },
      symbol: "feh",
      above: 0,
    }).default(1),
    litres: positive("q", "L", {
      en: "Daily use of each occupant",
      pt: "Consumo diário por ocupante",
    }).default(40),
    days: quantity({ label: { en: "Days", pt: "Dias" }, symbol: "nd", above: 0, max: 366 }).default(
      365,
    ),
  },
  unit: "kWh",
  example: [3],
  compute({ occupants, waterEfficiency, litres, days }, step) {
    const daily = step("MAQS = q·n·feh", litres * occupants * waterEfficiency, "L");
    return step("Qa = MAQS·4187·35·nd/3600000", (daily * 4187 * 35 * days) / 3_600_000, "kWh");
  },
});
