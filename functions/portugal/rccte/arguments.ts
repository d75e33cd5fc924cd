import { flag, keyword, rowNumber, type Step } from "../../formula";
import { amount, positive, region as anyRegion, share } from "../reh/arguments";

export { amount, area, ceilingHeight, colour, floorArea, inertia } from "../reh/arguments";
export { PER_AREA, positive, share, winterZone } from "../reh/arguments";

export const K_UNIT = "W/(m²·°C)";
export const R_UNIT = "m²·°C/W";

export const region = anyRegion.default("continente");

const withWinterZones = (zone: string): { aliases: string[] } => ({
  aliases: [1, 2, 3].map((winter) => `I${winter}-${zone}`),
});

/** Also takes what PT.RCCTE_ZONE gives, such as "I1-V2". */
export const summerZone = keyword({
  label: { en: "Summer zone", pt: "Zona climática de Verão" },
  options: { V1: withWinterZones("V1"), V2: withWinterZones("V2"), V3: withWinterZones("V3") },
});

/** The decree writes W for west. */
export const FACADES = {
  N: { aliases: ["north", "norte"] },
  NE: { aliases: ["nordeste"] },
  E: { aliases: ["east", "este", "leste", "nascente"] },
  SE: { aliases: ["sudeste", "sueste"] },
  S: { aliases: ["south", "sul"] },
  SW: { aliases: ["SO", "sudoeste"] },
  W: { aliases: ["O", "west", "oeste", "poente"] },
  NW: { aliases: ["NO", "noroeste"] },
} as const;

export const ORIENTATION = { en: "Orientation", pt: "Orientação" };
export const orientation = keyword({
  label: ORIENTATION,
  options: { ...FACADES, H: { pt: "Horizontal" } },
});

export const position = keyword({
  label: { en: "Position", pt: "Posição" },
  options: ["vertical", "horizontal"],
});

export const roofColour = keyword({
  label: { en: "Colour of the roof", pt: "Cor da cobertura" },
  options: { light: { pt: "clara", aliases: ["telha vermelha"] }, dark: { pt: "escura" } },
});

export const nightUse = flag({
  label: { en: "Used at night", pt: "Ocupação nocturna importante" },
}).default(true);

export const kValue = amount("K", K_UNIT, {
  en: "Thermal transmittance",
  pt: "Coeficiente de transmissão térmica",
});
export const concentration = positive("fc", "", {
  en: "Loss concentration factor",
  pt: "Factor de concentração de perdas",
});
export const solarFactor = share("S", { en: "Solar factor", pt: "Factor solar" });
export const sunlit = share("φ", {
  en: "Sunlit share",
  pt: "Fracção transparente e não sombreada",
});
export const degreeDays = positive("GD", "°C·dia", {
  en: "Degree-days, base 15 °C",
  pt: "Graus-dias na base 15 °C",
});
export const sunshineMonths = positive("M", "", {
  en: "Months of summer sunshine",
  pt: "Duração média da insolação, em meses",
});
export const wallArea = amount("Af", "m²", { en: "Area of façades", pt: "Área de fachadas" });
export const horizontalArea = amount("Ah", "m²", {
  en: "Horizontal envelope",
  pt: "Área de envolvente horizontal",
});
export const glazedArea = amount("Aenv", "m²", {
  en: "Area of exterior glazing",
  pt: "Área de envidraçados",
});

export const USUAL_SUNLIT = 0.7;

export function sunlitShareOf(row: { readonly sunlit?: number }, step: Step): number {
  if (row.sunlit === 0) {
    step.warn({
      en: `Row ${rowNumber(row)} has no sunlit share. Desktop Excel passes a blank cell as 0: type 0.7`,
      pt: `A linha ${rowNumber(row)} não recebe sol. O Excel de secretária passa uma célula vazia como 0: escreva 0,7`,
    });
  }
  return row.sunlit ?? USUAL_SUNLIT;
}

export function concentrationOf(row: { readonly fc?: number }, step: Step): number {
  if (row.fc === undefined) {
    step.warn({
      en: `Row ${rowNumber(row)} has no fc, so 1 is taken. A wall needs its own`,
      pt: `A linha ${rowNumber(row)} não tem fc, e toma-se 1. Uma parede precisa do seu`,
    });
  }
  return row.fc ?? 1;
}
