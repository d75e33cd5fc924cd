import { count, fraction, keyword, quantity, refuse } from "../../formula";
import type { Argument, Bounds } from "../../formula";

export const positive = (
  en: string,
  symbol?: string,
  unit?: string,
  bounds?: Bounds,
): Argument<number> => quantity({ label: { en }, symbol, unit, above: 0, ...bounds });

export const nonNegative = (
  en: string,
  symbol?: string,
  unit?: string,
  bounds?: Bounds,
): Argument<number> => quantity({ label: { en }, symbol, unit, min: 0, ...bounds });

export const share = (en: string, symbol?: string, bounds?: Bounds): Argument<number> =>
  fraction({ label: { en }, symbol, ...bounds });

export const keysOf = <T extends object>(table: T): (keyof T & string)[] =>
  Object.keys(table) as (keyof T & string)[];

export const oneOf = <const Key extends string>(
  en: string,
  options: readonly Key[],
): Argument<`${Key}`> => keyword({ label: { en }, options });

/** An optional argument that this case cannot do without. */
export function needed<T>(value: T | undefined, argument: string, why: string): T {
  return value ?? refuse({ en: `is missing; ${why}` }, argument);
}

export const CLASSES = {
  "2": { en: "Class 2 common area", aliases: ["Class 2"] },
  "3": { en: "Class 3" },
  "5": { en: "Class 5" },
  "6": { en: "Class 6" },
  "7a": { en: "Class 7a" },
  "7b": { en: "Class 7b" },
  "8": { en: "Class 8" },
  "9a": { en: "Class 9a" },
  "9a-ward": { en: "Class 9a ward" },
  "9b": { en: "Class 9b" },
  "9b-school": { en: "Class 9b school" },
  "9c": { en: "Class 9c" },
};

export type BuildingClass = keyof typeof CLASSES;

const CLASSIFICATION = { en: "Building Classification" };

export const buildingClass = keyword({ label: CLASSIFICATION, options: CLASSES });

export const classOrDwelling = keyword({
  label: CLASSIFICATION,
  options: { ...CLASSES, "2-sou": { en: "Class 2 apartment" }, "4": { en: "Class 4" } },
});

/** Buildings that people sleep in have limits of their own. */
export const groupOf = (name: string): "day" | "night" =>
  ["3", "9c", "9a-ward"].includes(name) ? "night" : "day";

export const zone = count({ label: { en: "Climate Zone" }, min: 1, max: 8 });

export const ASPECTS = ["n", "e", "s", "w"] as const;
export type Aspect = (typeof ASPECTS)[number];

const ASPECT_NAMES = {
  n: { en: "North" },
  e: { en: "East" },
  s: { en: "South" },
  w: { en: "West" },
};

export const aspect = keyword({ label: { en: "Aspect" }, options: ASPECT_NAMES });

export const aspectOrInternal = keyword({
  label: { en: "Aspect" },
  options: { ...ASPECT_NAMES, internal: { en: "Internal" } },
});

export const floorArea = positive("Floor area", "A", "m²");
export const perimeter = positive("Perimeter", "C", "m");
export const resistance = positive("R-Value", "R", "m²K/W");
export const uValue = positive("Total System U-Value", "U", "W/m²K");
export const shgc = share("Total System SHGC", "SHGC");
export const multiplier = share("Shading multiplier", "S", { above: 0 });
export const wallGlazingArea = positive("Wall-glazing area", "Awg", "m²");
export const glazingArea = nonNegative("Glazing area", "Ag", "m²");
export const yearlyHours = positive("Operating hours a year", "h", "h", { max: 8784 });
export const flow = positive("Flow Rate", "Q", "L/s");
export const roughness = nonNegative("Roughness", "ε", "mm", { max: 20 });
export const efficiency = share("Efficiency", "η", { above: 0 });
export const nominalSize = positive("Nominal diameter", "DN", "mm");
