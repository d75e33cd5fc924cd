import { formula, quantity, refuse } from "../../formula";
import { electricity, fuel, generation } from "./arguments";
import { exceeds, reaches } from "./classes";
import { INI_R } from "./source";
import { PRIMARY_FACTORS } from "./tables/energy";

const { electricity: fcE, fuel: fcT } = PRIMARY_FACTORS;

export const reductionOf = formula({
  id: "BR.INI_RED",
  summary: {
    en: "Reduction from the reference condition to the real one, as a fraction",
    pt: "Redução da condição de referência para a real, em fração",
  },
  notes: {
    en: "The real figure is negative where generation exceeds consumption.",
    pt: "O valor real é negativo quando a geração supera o consumo.",
  },
  source: INI_R.clause("8.1, equation 8.1"),
  args: {
    reference: quantity({
      label: { en: "Reference", pt: "Condição de referência" },
      symbol: "Cref",
      above: 0,
    }),
    real: quantity({ label: { en: "Real", pt: "Condição real" }, symbol: "Creal" }),
  },
  unit: "",
  example: [6400, 4800],
  compute: ({ reference, real }, step) =>
    step("Red = (Cref − Creal)/Cref", (reference - real) / reference),
});

export const primaryEnergy = formula({
  id: "BR.INI_CEP",
  summary: { en: "Primary energy consumed", pt: "Consumo de energia primária" },
  source: INI_R.clause("8.1, equation 8.2, Table 8.1"),
  args: { electricity, fuel: fuel.default(0), generation: generation.default(0) },
  unit: "kWh/yr",
  example: [3200, 1500, 800],
  compute: ({ electricity, fuel, generation }, step) =>
    step(
      "CEP = 1.6·CEE + 1.1·CET − 1.6·GEE",
      fcE * electricity + fcT * fuel - fcE * generation,
      "kWh/yr",
    ),
});

export const generationPotential = formula({
  id: "BR.INI_PG",
  summary: {
    en: "Share of primary energy that local generation meets",
    pt: "Potencial de geração: parcela da energia primária atendida pela geração local",
  },
  source: INI_R.clause("Annex D, equation D.1"),
  args: { generation, electricity, fuel: fuel.default(0) },
  unit: "",
  example: [2000, 3200, 1500],
  compute({ generation, electricity, fuel }, step) {
    if (electricity + fuel === 0) {
      refuse(
        { en: "the consumption is 0; expected more", pt: "o consumo é 0; espera-se mais" },
        "electricity",
      );
    }
    const consumed = step("CEPT = 1.6·CEE + 1.1·CET", fcE * electricity + fcT * fuel, "kWh/yr");
    return step("PG = 1.6·GEE/CEPT", (fcE * generation) / consumed);
  },
});

export const nearZeroEnergy = formula({
  id: "BR.INI_NZEB",
  summary: {
    en: 'Whether generation makes a building nearly zero-energy ("nzeb"), positive-energy ("eep") or neither ("none")',
    pt: 'Se a geração torna a edificação de energia quase zero ("nzeb"), positiva ("eep") ou nenhuma ("none")',
  },
  notes: {
    en: "The definitions also ask for an efficient building, and name no class.",
    pt: "As definições também exigem uma edificação eficiente, sem indicar a classe.",
  },
  source: INI_R.clause("Annex D"),
  args: {
    potential: quantity({
      label: { en: "Generation potential", pt: "Potencial de geração" },
      symbol: "PG",
      min: 0,
    }),
  },
  unit: "",
  example: [0.6],
  compute({ potential }, step) {
    if (exceeds(potential, 1)) return step("PG > 1", "eep");
    return reaches(potential, 0.5) ? step("0.5 ≤ PG ≤ 1", "nzeb") : step("PG < 0.5", "none");
  },
});
