import { formula, quantity } from "../../formula";
import { conductivity } from "./arguments";
import { INI_R } from "./source";

export const equivalentInsulation = formula({
  id: "BR.INI_INSULATION_EQ",
  summary: {
    en: "Least pipe insulation, for a material outside the tabulated conductivity",
    pt: "Espessura mínima de isolamento de tubulação, para material fora da condutividade tabelada",
  },
  source: INI_R.clause("7.1.1, equation 7.1"),
  args: {
    radius: quantity({
      label: { en: "Outer radius of the pipe", pt: "Raio externo da tubulação" },
      symbol: "r",
      unit: "mm",
      above: 0,
    }),
    thickness: quantity({
      label: { en: "Tabulated thickness", pt: "Espessura tabelada" },
      symbol: "e",
      unit: "mm",
      above: 0,
    }),
    conductivity,
    tabulated: conductivity
      .describedAs({
        symbol: "λt",
        label: {
          en: "Top of the tabulated conductivity",
          pt: "Limite superior da condutividade tabelada",
        },
      })
      .default(0.04),
  },
  unit: "mm",
  example: [8, 13, 0.05],
  compute: ({ radius, thickness, conductivity, tabulated }, step) =>
    step(
      "E = r·((1 + e/r)^(λ/λt) − 1)",
      radius * ((1 + thickness / radius) ** (conductivity / tabulated) - 1),
      "mm",
    ),
});
