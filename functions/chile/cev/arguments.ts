import {
  Argument,
  count,
  fold,
  fraction,
  keyword,
  quantity,
  refuseValue,
  tableRow,
  type Text,
} from "../../formula";
import { ZONES } from "./tables/climates";
import { COMUNAS, type Comuna } from "./tables/comunas";
import { FUELS } from "./tables/fuels";

const namesOf = ({ name, alias }: Comuna): string[] => (alias ? [name, alias] : [name]);
const lettersOf = (name: string): string => fold(name).replace(/[^a-z0-9]/g, "");
const listedComuna = tableRow({
  label: { en: "Comuna", es: "Comuna" },
  rows: COMUNAS,
  names: namesOf,
});

let byLetters: Map<string, Comuna> | undefined;

/** Spaces and punctuation do not count either: "OHiggins" is O'Higgins. */
export const comuna = new Argument<Comuna, string>(listedComuna.spec, (raw) => {
  byLetters ??= new Map(
    COMUNAS.flatMap((row) => namesOf(row).map((name) => [lettersOf(name), row] as const)),
  );
  return (typeof raw === "string" && byLetters.get(lettersOf(raw))) || listedComuna.readGiven(raw);
});

export const altitude = quantity({
  label: { en: "Altitude", es: "Altitud" },
  unit: "m",
  min: -100,
  max: 7000,
});

const WITHIN_CHILE = {
  en: "53 to 110 degrees, of either sign",
  es: "de 53 a 110 grados, con cualquier signo",
};

/** Degrees west. No place in Chile is at 0, which is how a blank cell may arrive. */
export const longitude = quantity({
  label: { en: "Longitude", es: "Longitud" },
  unit: "°",
  min: -110,
  max: 110,
}).map((degrees) => {
  if (degrees === 0) return undefined;
  return Math.abs(degrees) >= 53 ? Math.abs(degrees) : refuseValue(degrees, WITHIN_CHILE);
});

export const zone = keyword({ label: { en: "Thermal zone", es: "Zona térmica" }, options: ZONES });
export const zone2007 = count({
  label: { en: "Zone of the 2007 regulation", es: "Zona de la reglamentación de 2007" },
  min: 1,
  max: 7,
});
export const month = count({ label: { en: "Month", es: "Mes" }, min: 1, max: 12 });
export const floorArea = quantity({
  label: { en: "Useful floor area", es: "Superficie interior útil" },
  symbol: "A",
  unit: "m²",
  above: 0,
});
export const volume = quantity({
  label: { en: "Volume", es: "Volumen" },
  symbol: "V",
  unit: "m³",
  above: 0,
});
export const bedrooms = count({ label: { en: "Bedrooms", es: "Dormitorios" }, symbol: "Nd" });
export const azimuth = quantity({
  label: { en: "Azimuth", es: "Azimut" },
  unit: "°",
  min: -180,
  max: 360,
});
export const tilt = quantity({
  label: { en: "Tilt", es: "Inclinación" },
  symbol: "β",
  unit: "°",
  min: 0,
  max: 90,
});
export const fuel = keyword({ label: { en: "Fuel", es: "Energético" }, options: FUELS });
export const shading = fraction({
  label: { en: "Shading factor", es: "Factor de corrección por obstrucción" },
  symbol: "FCO",
  above: 0,
});

export const transmittance = (symbol: string, label: Text): Argument<number> =>
  quantity({ label, symbol, unit: "W/m²K", above: 0, max: 10 });
export const energy = (symbol: string, label: Text): Argument<number> =>
  quantity({ label, symbol, unit: "kWh", min: 0 });
export const airChanges = (symbol: string, label: Text): Argument<number> =>
  quantity({ label, symbol, unit: "1/h", min: 0, max: 50 });

/** Up to 15, which passes any heat pump and refuses a per cent typed as a number. */
export const efficiency = quantity({
  label: { en: "Efficiency or SCOP", es: "Rendimiento o SCOP" },
  symbol: "η",
  above: 0,
  max: 15,
});
