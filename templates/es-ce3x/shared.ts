import { keyword, text, type AnyArgument } from "../../functions/formula";
import { input, result, type Cell } from "../language";

export const TERTIARY = "[use=small_tertiary|large_tertiary]";
export const DWELLING = "[use=house|block|flat]";
export const SIMULATED = "[demandOrigin=simulated]";
export const SINCE_2016 = "[edition=2016]";

/** The last arguments of the functions that depend on the factors. */
export const PLACE = "[territory], [edition]";

/** The cell that holds a figure. Heating and cooling demands are inputs only when they are typed. */
export const usedCell = (name: string): string =>
  name === "heatingDemand" || name === "coolingDemand" ? `${name}Used` : name;

export const words = (en: string, es: string): AnyArgument => text({ label: { en, es } });
export const optionalWords = (en: string, es: string): AnyArgument => words(en, es).optional();

export const itemName = input(words("Name", "Nombre"), { width: 20 });

/** The name of the item that a following table's row belongs to. */
export const nameIn = (table: string): Cell => result("Nombre", `[@${table}.name]`, { width: 22 });

const ORIGIN = { en: "How the value was obtained", es: "Modo de obtención" };
const ESTIMATED_OR_KNOWN = { estimated: { es: "Estimado" }, known: { es: "Conocido" } };

export const anyOrigin = keyword({
  label: ORIGIN,
  options: { default: { es: "Por defecto" }, ...ESTIMATED_OR_KNOWN },
});
export const estimatedOrKnown = keyword({ label: ORIGIN, options: ESTIMATED_OR_KNOWN });

export const originIn = (table: string): Cell =>
  result(ORIGIN, `[@${table}.origin]`, { width: 13 });

export const IF_ESTIMATED = { when: "[@origin=estimated]" };
export const IF_KNOWN = { when: "[@origin=known]" };

/** A clause of the manual, short enough for the margin of a form. */
export const manual = (clause: string): string => `Manual CE3X, parte ${clause}`;
