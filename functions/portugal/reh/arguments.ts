import { count, fraction, keyword, quantity, type Argument } from "../../formula";

export const ORIENTATIONS = ["N", "NE", "E", "SE", "S", "SW", "W", "NW", "H"] as const;
export type Orientation = (typeof ORIENTATIONS)[number];

export const orientation = keyword({
  label: { en: "Orientation", pt: "Orientação" },
  options: {
    N: { aliases: ["north", "norte"] },
    NE: { aliases: ["northeast", "north-east", "nordeste"] },
    E: { aliases: ["east", "este", "leste", "nascente"] },
    SE: { aliases: ["southeast", "south-east", "sudeste", "sueste"] },
    S: { aliases: ["south", "sul"] },
    SW: { pt: "SO", aliases: ["southwest", "south-west", "sudoeste"] },
    W: { pt: "O", aliases: ["west", "oeste", "poente"] },
    NW: { pt: "NO", aliases: ["northwest", "north-west", "noroeste"] },
    H: { aliases: ["horizontal"] },
  },
});

export const season = keyword({
  label: { en: "Season", pt: "Estação" },
  options: {
    heating: { pt: "aquecimento", aliases: ["winter", "inverno"] },
    cooling: { pt: "arrefecimento", aliases: ["summer", "verão"] },
  },
});

export const region = keyword({
  label: { en: "Region", pt: "Região" },
  options: {
    continente: { aliases: ["mainland"] },
    acores: { pt: "Açores", aliases: ["azores"] },
    madeira: { pt: "Madeira" },
  },
});

const withSummerZones = (zone: string): { aliases: string[] } => ({
  aliases: [1, 2, 3].map((summer) => `${zone}-V${summer}`),
});

/** Also takes what PT.REH_ZONE gives, such as "I1-V2". */
export const winterZone = keyword({
  label: { en: "Winter zone", pt: "Zona climática de inverno" },
  options: { I1: withSummerZones("I1"), I2: withSummerZones("I2"), I3: withSummerZones("I3") },
});

export const inertia = keyword({
  label: { en: "Thermal inertia", pt: "Classe de inércia térmica" },
  options: {
    fraca: { aliases: ["light"] },
    media: { pt: "média", aliases: ["medium"] },
    forte: { aliases: ["heavy"] },
  },
});

export const carrier = keyword({
  label: { en: "Energy carrier", pt: "Fonte de energia" },
  options: {
    electricity: { pt: "eletricidade", aliases: ["electricidade"] },
    gas: { pt: "gás natural", aliases: ["natural gas"] },
    lpg: { pt: "GPL", aliases: ["propano", "butano"] },
    diesel: { pt: "gasóleo" },
    biomass: { pt: "biomassa" },
    renewable: { pt: "renovável" },
  },
});

export const USES = {
  heating: { pt: "aquecimento" },
  cooling: { pt: "arrefecimento" },
  dhw: { pt: "AQS", aliases: ["hot water"] },
} as const;

export const use = keyword({ label: { en: "Use", pt: "Uso" }, options: USES });

export const BOUNDARIES = {
  ext: { pt: "exterior" },
  enu: { pt: "ENU", aliases: ["espaço não útil"] },
  adj: { pt: "adjacente", aliases: ["adjacent", "edifício adjacente"] },
  ground: { pt: "solo" },
} as const;

export const boundary = keyword({
  label: { en: "Boundary", pt: "Fronteira" },
  options: BOUNDARIES,
});

export const colour = keyword({
  label: { en: "Colour", pt: "Cor" },
  options: { light: { pt: "clara" }, medium: { pt: "média" }, dark: { pt: "escura" } },
});

type Words = { readonly en: string; readonly pt: string };

/** A quantity that may be 0 but not less. */
export const amount = (symbol: string, unit: string, label: Words): Argument<number> =>
  quantity({ label, symbol, unit, min: 0 });

export const positive = (symbol: string, unit: string, label: Words): Argument<number> =>
  quantity({ label, symbol, unit, above: 0 });

export const share = (symbol: string, label: Words): Argument<number> =>
  fraction({ label, symbol });

export const angle = (symbol: string, label: Words): Argument<number> =>
  quantity({ label, symbol, unit: "°", min: 0, max: 90 });

export const temperature = (symbol: string, label: Words): Argument<number> =>
  quantity({ label, symbol, unit: "°C", min: -50, max: 70 });

export const floorArea = positive("Ap", "m²", {
  en: "Useful floor area",
  pt: "Área interior útil de pavimento",
});
export const ceilingHeight = positive("Pd", "m", {
  en: "Mean ceiling height",
  pt: "Pé-direito médio",
});
export const area = amount("A", "m²", { en: "Area", pt: "Área" });
export const size = amount("A", "m², m", { en: "Area or length", pt: "Área ou comprimento" });
export const uValue = amount("U", "W/(m²·°C)", {
  en: "U-value",
  pt: "Coeficiente de transmissão térmica",
});
export const lossFactor = share("btr", {
  en: "Loss reduction factor",
  pt: "Coeficiente de redução de perdas",
});
export const depth = amount("z", "m", {
  en: "Mean buried depth",
  pt: "Profundidade média enterrada",
});
export const resistance = amount("R", "m²·°C/W", {
  en: "Resistance without surface films",
  pt: "Resistência térmica, sem as superficiais",
});
export const airChanges = amount("Rph", "h⁻¹", {
  en: "Air change rate",
  pt: "Taxa de renovação do ar",
});
export const degreeDays = amount("GD", "°C·dia", {
  en: "Degree-days, base 18 °C",
  pt: "Graus-dia, base 18 °C",
});
export const southRadiation = amount("Gsul", "kWh/m²", {
  en: "Monthly radiation on a south wall",
  pt: "Energia solar média mensal a sul",
});
export const summerTemperature = temperature("θext,v", {
  en: "Mean outdoor temperature in summer",
  pt: "Temperatura exterior média no verão",
});
export const obstruction = share("Fs", { en: "Obstruction factor", pt: "Fator de obstrução" });
export const efficiency = positive("η", "", {
  en: "Efficiency, COP or EER",
  pt: "Eficiência, COP ou EER",
});

export const heatingMonths = quantity({
  label: { en: "Months of heating", pt: "Duração da estação de aquecimento, em meses" },
  symbol: "M",
  above: 0,
  max: 12,
});
export const altitude = quantity({
  label: { en: "Altitude", pt: "Altitude" },
  symbol: "z",
  unit: "m",
  min: 0,
  max: 2400,
});
export const bedrooms = count({ label: { en: "Bedrooms", pt: "Número de quartos" }, symbol: "T" });
export const fanPressure = positive("ΔP", "Pa", { en: "Total pressure", pt: "Pressão total" });
export const fanEfficiency = fraction({
  label: { en: "Total efficiency", pt: "Rendimento total" },
  symbol: "ηtot",
  above: 0,
});
export const fanHours = quantity({
  label: { en: "Hours of running a year", pt: "Horas de funcionamento por ano" },
  symbol: "Hf",
  unit: "h",
  above: 0,
  max: 8784,
}).default(8760);

/** The unit of needs and of primary energy, by floor area and year. */
export const PER_AREA = "kWh/m²";
export const PRIMARY_PER_AREA = "kWhEP/m²";
