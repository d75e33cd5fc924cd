import { Argument, either, fraction, quantity, refuseValue, text } from "../../formula";
import type { Bounds, Text } from "../../formula";

/** English, Spanish and Portuguese, in that order. The tables here have a great many labels. */
export type Words = readonly [en: string, es: string, pt: string];

export const words = ([en, es, pt]: Words): Required<Text> => ({ en, es, pt });

export const amount = (label: Words, unit: string, bounds: Bounds): Argument<number> =>
  quantity({ label: words(label), unit: unit || undefined, ...bounds });

export const share = (label: Words, bounds: Bounds = {}): Argument<number> =>
  fraction({ label: words(label), ...bounds });

export const named = (label: Words): Argument<string> => text({ label: words(label) });

const SCHEDULE_NAME = {
  en: "the name of a schedule",
  es: "el nombre de un horario",
  pt: "o nome de um horário",
};

/** A number, or the name of a schedule of such numbers. */
export type Varying = number | string;

/** The range of each varying column, which its schedules must keep to as well. */
export const scheduledBounds = new WeakMap<Text, Argument<number>>();

export function varying(label: Words, unit: string, bounds: Bounds): Argument<Varying> {
  const number = amount(label, unit, bounds);
  const spec = { ...named(label).spec, allowed: SCHEDULE_NAME };
  // A spoilt number, such as "2,5,0" or one out of range, must not pass for a name.
  const scheduleName = new Argument(spec, (raw) =>
    typeof raw === "string" && /\p{L}/u.test(raw) ? raw.trim() : refuseValue(raw, SCHEDULE_NAME),
  );
  const description = { label: words(label), unit: unit || undefined };
  scheduledBounds.set(description.label, number);
  return either(description, number, scheduleName);
}

export const name = named(["Name", "Nombre", "Nome"]);
export const zone = named(["Zone", "Zona", "Zona"]);
export const surface = named(["Surface", "Superficie", "Superfície"]);
export const schedule = named(["Schedule", "Horario", "Horário"]);

export const LENGTH = { above: 0, max: 1000 };
export const TEMPERATURE = { min: -70, max: 100 };
export const width = amount(["Width", "Ancho", "Largura"], "m", LENGTH);
export const height = amount(["Height", "Alto", "Altura"], "m", LENGTH);
export const area = amount(["Area", "Área", "Área"], "m²", { above: 0, max: 1e6 });
export const sill = amount(["Sill", "Alféizar", "Peitoril"], "m", { min: 0, max: 1000 });
export const azimuth = amount(["Azimuth", "Azimut", "Azimute"], "°", { min: -360, max: 360 });
export const thickness = amount(["Thickness", "Espesor", "Espessura"], "m", { above: 0, max: 5 });
export const conductivity = amount(["Conductivity", "Conductividad", "Condutibilidade"], "W/mK", {
  min: 0.001,
  max: 1e5,
});
