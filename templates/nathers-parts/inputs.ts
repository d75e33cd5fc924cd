import { flag, keyword, quantity, text, type Argument } from "../../functions/formula";
import { SECTORS } from "../../functions/australia/nathers/photovoltaics";
import { input, type InputCell } from "../language";

export const words = (en: string): Argument<string> => text({ label: { en } });
export const yesOrNo = (en: string): Argument<boolean> => flag({ label: { en } });
export const oneOf = <const Key extends string>(
  en: string,
  options: readonly Key[],
): Argument<`${Key}`> => keyword({ label: { en }, options });
export const size = (en: string, unit: string): Argument<number> =>
  quantity({ label: { en }, unit, above: 0 });
export const amount = (en: string, unit: string): Argument<number> =>
  quantity({ label: { en }, unit, min: 0 });

/** The least size catches metres typed for millimetres. */
export const millimetres = (en: string): Argument<number> =>
  quantity({ label: { en }, unit: "mm", min: 50, max: 100_000 });
export const addedR = quantity({
  label: { en: "Added insulation" },
  unit: "m²K/W",
  min: 0,
  max: 20,
});
export const orientation = oneOf(
  "Orientation",
  SECTORS.map((sector) => sector.toUpperCase()),
);

/** The "=" keeps a name such as ">1980" from being read as a comparison. */
export const matches = (column: string, own: string): string =>
  `COUNTIF([${column}], "="&[@${own}])`;

export const uniqueName = (label: string, table: string, column: string, width = 12): InputCell =>
  input(words(label), {
    width,
    rules: [{ holds: `${matches(`${table}.${column}`, column)}=1`, message: "name used twice" }],
  });

/** The column `room`, which names a row of the zoning. */
export const location = input(words("Location"), {
  width: 15,
  rules: [{ holds: `${matches("rooms.name", "room")}>0`, message: "not in the zoning" }],
});
