import { count, fraction, keyword, quantity, type KeywordNames } from "../../formula";
import { ZONES, type Zone } from "../arguments";
import { WINTERS, type Winter } from "./tables/reference";

const spellings = (key: string): string[] =>
  ["alpha", "alfa", "α"].map((alpha) => key.replace("alpha", alpha));

/** The keys as options, with α spelt in any way, and with or without these endings. */
export const zoneOptions = <Key extends string>(
  keys: readonly Key[],
  endings: (key: Key) => readonly string[],
): Record<Key, KeywordNames> =>
  Object.fromEntries(
    keys.map((key): [Key, KeywordNames] => [
      key,
      { aliases: spellings(key).flatMap((name) => endings(key).map((end) => name + end)) },
    ]),
  ) as Record<Key, KeywordNames>;

export const ZONE_LABEL = { en: "Climate zone", es: "Zona climática" };
const canaryToo = (key: string): string[] => (/\d/.test(key) ? ["", "c"] : [""]);

export const climateZone = keyword<Zone>({
  label: ZONE_LABEL,
  options: zoneOptions(ZONES, canaryToo),
});

/** A zone, or only its winter letter. */
export const zoneOrLetter = keyword<string>({
  label: ZONE_LABEL,
  options: zoneOptions([...ZONES, "alpha", ...WINTERS], canaryToo),
});

/** The tables of 2009 have no α, which takes the values of A. */
export const tabulatedZone = (zone: string): string => zone.replace("alpha", "A");
export const winterOf = (zone: string): Winter => tabulatedZone(zone)[0] as Winter;

export const buildingType = keyword({
  label: { en: "Type of building", es: "Tipo de edificio" },
  options: {
    house: { es: "unifamiliar" },
    block: { es: "bloque" },
    other: { es: "terciario", aliases: ["tertiary", "otro"] },
  },
});
export type BuildingType = ReturnType<typeof buildingType.read>;

export const sector = keyword({
  label: { en: "Sector", es: "Orientación asimilada" },
  options: {
    N: { aliases: ["north", "norte"] },
    E: { aliases: ["east", "este"] },
    SE: { aliases: ["southeast", "sureste"] },
    S: { aliases: ["south", "sur"] },
    SW: { es: "SO", aliases: ["southwest", "suroeste"] },
    W: { es: "O", aliases: ["west", "oeste"] },
  },
});
export type Sector = ReturnType<typeof sector.read>;

export const SERVICES = {
  heating: { es: "calefacción" },
  cooling: { es: "refrigeración" },
  dhw: { es: "ACS" },
};

export const month = count({ label: { en: "Month", es: "Mes" }, min: 1, max: 12 });

export const transmittance = quantity({
  label: { en: "Thermal transmittance", es: "Transmitancia térmica" },
  symbol: "U",
  unit: "W/m²K",
  above: 0,
});

export const solarFactor = fraction({
  label: { en: "Solar factor of the glass", es: "Factor solar del vidrio" },
  symbol: "g",
});

export const solarShare = fraction({
  label: { en: "Solar share", es: "Contribución solar" },
  symbol: "CS",
});

export const altitude = quantity({
  label: { en: "Altitude", es: "Altitud" },
  symbol: "z",
  unit: "m",
  min: 0,
  max: 4000,
});

export const tightness = count({
  label: { en: "Level of airtightness", es: "Nivel de estanqueidad" },
  min: 1,
  max: 5,
});

export const permeability = quantity({
  label: { en: "Permeability at 100 Pa", es: "Permeabilidad a 100 Pa" },
  unit: "m³/h·m²",
  min: 0,
});

export const veei = quantity({
  label: { en: "VEEI", es: "VEEI" },
  symbol: "VEEIobj",
  unit: "W/m² por 100 lx",
  above: 0,
});
export const veeiLimit = veei.describedAs({
  label: { en: "VEEI limit", es: "VEEI límite" },
  symbol: "VEEIref",
});
