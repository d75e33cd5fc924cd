import { fraction, keyword, quantity, type Argument } from "../../formula";
import { annualEnergy } from "../ini/arguments";
import { CONDITIONED_LIMITS, PARAMETERS } from "./tables/limits";

const LISTED_USES = {
  office: { pt: "escritório", aliases: ["escritórios"] },
  nursery: { pt: "educação infantil", aliases: ["creche"] },
  education: { pt: "educacional", aliases: ["escola"] },
  hotel: { pt: "hospedagem" },
  health: { pt: "saúde", aliases: ["EAS"] },
  retail: { pt: "comércio", aliases: ["varejo"] },
  market: { pt: "mercado" },
  restaurant: { pt: "alimentação", aliases: ["restaurante"] },
};
const USE = { en: "Use", pt: "Tipologia" };

export const buildingUse = keyword({
  label: USE,
  options: { ...LISTED_USES, other: { pt: "outra", aliases: ["outro", "outros"] } },
});

export const listedUse = keyword({ label: USE, options: LISTED_USES });

export const area = quantity({
  label: { en: "Area", pt: "Área" },
  symbol: "A",
  unit: "m²",
  min: 0,
});

export const floorArea = quantity({ label: area.spec.label, symbol: "A", unit: "m²", above: 0 });

export const formFactor = quantity({
  label: { en: "Form factor", pt: "Fator de forma" },
  symbol: "FF",
  unit: "1/m",
  above: 0,
});

export const thermalLoad = annualEnergy("CgTT", {
  en: "Total annual thermal load",
  pt: "Carga térmica total anual",
});

export const comfortShare = fraction({
  label: {
    en: "Share of occupied hours in comfort",
    pt: "Fração de horas ocupadas em conforto térmico",
  },
  symbol: "PHOCT",
});

export const efficiency = quantity({
  label: { en: "Efficiency", pt: "Eficiência" },
  symbol: "η",
  unit: "W/W",
  above: 0,
  max: 50,
});

export const capacity = quantity({
  label: { en: "Cooling capacity", pt: "Capacidade" },
  symbol: "Q",
  unit: "kW",
  above: 0,
});

export const fanPower = quantity({
  label: { en: "Power of the fresh-air fans", pt: "Potência de renovação de ar" },
  symbol: "Wvent",
  unit: "W",
  min: 0,
});

export const power = quantity({ label: { en: "Power", pt: "Potência" }, unit: "W", min: 0 });

/** A parameter of the simplified method, within its limits of Table 6.1. */
export function limited(parameter: keyof typeof CONDITIONED_LIMITS): Argument<number> {
  const [en, pt, symbol, unit] = PARAMETERS[parameter];
  const [min, max] = CONDITIONED_LIMITS[parameter];
  return (max <= 1 ? fraction : quantity)({
    label: { en, pt },
    symbol,
    unit: unit || undefined,
    min,
    max,
  });
}
