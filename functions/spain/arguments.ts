import { keyword, quantity, refuse, type KeywordNames, type Text } from "../formula";

export const ZONES = [
  "alpha1",
  "alpha2",
  "alpha3",
  "alpha4",
  "A1",
  "A2",
  "A3",
  "A4",
  "B1",
  "B2",
  "B3",
  "B4",
  "C1",
  "C2",
  "C3",
  "C4",
  "D1",
  "D2",
  "D3",
  "E1",
] as const;

export type Zone = (typeof ZONES)[number];
export type Edition = ReturnType<typeof edition.read>;
export type Territory = ReturnType<typeof territory.read>;
export type DwellingType = ReturnType<typeof dwellingType.read>;
export type Fuel = ReturnType<typeof fuel.read>;

export const ZONE_NAMES = Object.fromEntries(
  ZONES.map((key) => [key, { aliases: ["alfa", "α"].map((alpha) => key.replace("alpha", alpha)) }]),
) as Record<string, KeywordNames> as Record<Zone, KeywordNames>;

export const zone = keyword<Zone>({
  label: { en: "Climate zone", es: "Zona climática" },
  options: ZONE_NAMES,
});

export const edition = keyword({
  label: { en: "Edition", es: "Edición" },
  options: { 2012: { aliases: ["2007"] }, 2016: {} },
});

export const territory = keyword({
  label: { en: "Territory", es: "Territorio" },
  options: {
    peninsula: { es: "Península", aliases: ["peninsular"] },
    baleares: { es: "Baleares", aliases: ["illes balears", "islas baleares"] },
    canarias: { es: "Canarias", aliases: ["islas canarias"] },
    ceuta_melilla: { es: "Ceuta y Melilla", aliases: ["ceuta", "melilla"] },
  },
});

/** An omitted edition is that of the manual. */
export const territoryAndEdition = {
  territory: territory.default("peninsula"),
  edition: edition.default("2012"),
};

export const dwellingType = keyword({
  label: { en: "Type of dwelling", es: "Tipo de vivienda" },
  options: {
    house: { es: "unifamiliar", aliases: ["ViviendaUnifamiliar"] },
    block: { es: "bloque", aliases: ["BloqueDeViviendaCompleto", "ViviendaIndividualEnBloque"] },
  },
});

/** The aliases include the names of the certificate's XML. */
export const fuel = keyword({
  label: { en: "Fuel", es: "Tipo de energía" },
  options: {
    gas: { es: "Gas natural", aliases: ["GasNatural", "natural gas"] },
    oil: { es: "Gasóleo C", aliases: ["GasoleoC", "gasóleo"] },
    lpg: { es: "GLP" },
    coal: { es: "Carbón" },
    biomass: { es: "Biomasa", aliases: ["BiomasaOtros", "biomasa no densificada"] },
    pellets: { es: "Pélets", aliases: ["BiomasaPellet", "biomasa densificada"] },
    biofuel: { es: "Biocarburante" },
    electricity: { es: "Electricidad" },
  },
});

export const ORIENTATIONS = {
  n: { es: "N", aliases: ["north", "norte"] },
  ne: { es: "NE", aliases: ["northeast", "noreste", "nordeste"] },
  e: { es: "E", aliases: ["east", "este"] },
  se: { es: "SE", aliases: ["southeast", "sureste", "sudeste"] },
  s: { es: "S", aliases: ["south", "sur"] },
  sw: { es: "SO", aliases: ["southwest", "suroeste", "sudoeste"] },
  w: { es: "O", aliases: ["west", "oeste"] },
  nw: { es: "NO", aliases: ["northwest", "noroeste"] },
};

export const orientation = keyword({
  label: { en: "Orientation", es: "Orientación" },
  options: ORIENTATIONS,
});

export const floorArea = quantity({
  label: { en: "Useful habitable floor area", es: "Superficie útil habitable" },
  symbol: "A",
  unit: "m²",
  above: 0,
});

/** An optional argument that this branch cannot do without. */
export function needed<T>(value: T | undefined, argument: string, why: Text): T {
  return value ?? refuse({ en: `is missing; ${why.en}`, es: `falta; ${why.es}` }, argument);
}
