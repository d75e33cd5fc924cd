import { count, formula, fraction, quantity, refuse, sum } from "../../formula";
import { CE3X_MANUAL } from "../sources";

/** The manual names both figures, and prints no formula. */
const source = CE3X_MANUAL.clause("análisis económico", "choice");

export const investment = quantity({
  label: { en: "Investment", es: "Inversión" },
  symbol: "I",
  unit: "€",
  min: 0,
});
export const life = count({
  label: { en: "Service life", es: "Vida útil" },
  symbol: "N",
  unit: "a",
  min: 1,
  max: 200,
});
export const discountRate = fraction({
  label: { en: "Discount rate", es: "Tipo de interés" },
  symbol: "r",
  min: -0.5,
  below: 1,
});
export const priceRise = fraction({
  label: { en: "Yearly rise of energy prices", es: "Incremento anual del precio de la energía" },
  ...{ symbol: "e", min: -0.5, below: 1 },
});
export const upkeep = quantity({
  label: { en: "Added yearly upkeep", es: "Mantenimiento anual añadido" },
  symbol: "M",
  unit: "€",
});
const saving = quantity({
  label: { en: "Yearly saving at today's prices", es: "Ahorro anual a precios de hoy" },
  symbol: "S",
  unit: "€",
});

export const payback = formula({
  id: "ES.CE3X_PAYBACK",
  summary: { en: "Simple payback of an improvement", es: "Amortización simple de una mejora" },
  source,
  args: { investment, saving, upkeep: upkeep.default(0) },
  unit: "a",
  example: [9000, 650, 50],
  compute({ investment, saving, upkeep }, step) {
    if (saving <= upkeep) {
      refuse(
        {
          en: `${saving} € never pays back; expected more than the upkeep of ${upkeep} €`,
          es: `${saving} € no amortiza nunca; se espera más que el mantenimiento de ${upkeep} €`,
        },
        "saving",
      );
    }
    return step("t = I/(S − M)", investment / (saving - upkeep), "a");
  },
});

export const netPresentValue = formula({
  id: "ES.CE3X_NPV",
  summary: { en: "Net present value of an improvement", es: "Valor actual neto de una mejora" },
  notes: {
    en: "Flows fall at the end of each year. The saving rises from the first year on; the upkeep does not.",
    es: "Los flujos se cuentan al final de cada año. El ahorro crece desde el primero; el mantenimiento, no.",
  },
  source,
  args: {
    investment,
    saving,
    life,
    discountRate,
    priceRise: priceRise.default(0),
    upkeep: upkeep.default(0),
  },
  unit: "€",
  example: [9000, 650, 25, 0.03, 0.02],
  compute({ investment, saving, life, discountRate, priceRise, upkeep }, step) {
    const series = (ratio: number): number =>
      sum(Array.from({ length: life }, (_, year) => ratio ** (year + 1)));
    const rising = step("Fs = Σ((1 + e)/(1 + r))^t", series((1 + priceRise) / (1 + discountRate)));
    const level = step("Fm = Σ(1/(1 + r))^t", series(1 / (1 + discountRate)));
    return step("VAN = S·Fs − M·Fm − I", saving * rising - upkeep * level - investment, "€");
  },
});
