import { count, fraction, keyword, quantity, type Argument, type Text } from "../../formula";
import { CLASSES } from "../ini/classes";

export const bedrooms = count({
  label: { en: "Bedrooms", pt: "Dormitórios" },
  symbol: "Ndorm",
  min: 1,
});

export const dwellings = count({
  label: { en: "Dwellings", pt: "Unidades habitacionais" },
  symbol: "UH",
  min: 1,
});

export const area = (symbol: string, label: Text): Argument<number> =>
  quantity({ label, symbol, unit: "m²", min: 0 });

export const roomArea = quantity({
  label: { en: "Floor area of the living rooms and bedrooms", pt: "Área de piso dos APPs" },
  symbol: "Ap",
  unit: "m²",
  above: 0,
});

export const dwellingType = keyword({
  label: { en: "Type of dwelling", pt: "Tipologia" },
  options: {
    house: { pt: "unifamiliar", aliases: ["casa"] },
    ground: { pt: "pavimento térreo", aliases: ["térreo"] },
    middle: { pt: "pavimento tipo", aliases: ["tipo", "pilotis"] },
    top: { pt: "pavimento de cobertura", aliases: ["cobertura"] },
  },
});

export const phft = fraction({
  label: { en: "Share of occupied hours within the band", pt: "Horas de ocupação dentro da faixa" },
  symbol: "PHFT",
});

export const referencePhft = phft.describedAs({
  label: { en: "PHFT of the reference", pt: "PHFT de referência" },
  symbol: "PHFTref",
});

export const operative = (symbol: string, label: Text): Argument<number> =>
  quantity({ label, symbol, unit: "°C", min: -20, max: 70 });

export const annualMean = quantity({
  label: { en: "Annual mean outdoor temperature", pt: "Média anual da temperatura externa" },
  symbol: "TBSm",
  unit: "°C",
  above: 0,
  max: 40,
});

export const coolingEfficiency = quantity({
  label: { en: "Efficiency in cooling", pt: "Coeficiente de eficiência para refrigeração" },
  symbol: "CEER",
  unit: "W/W",
  above: 0,
  max: 20,
});

export const labelClass = keyword({
  label: { en: "Class on the label", pt: "Classe da etiqueta" },
  options: CLASSES,
});

export const ROOM_USES = {
  living: { pt: "sala" },
  bedroom: { pt: "dormitório", aliases: ["quarto"] },
  studio: { pt: "uso misto", aliases: ["quitinete"] },
};

export const roomUse = keyword({ label: { en: "Use", pt: "Uso" }, options: ROOM_USES });
