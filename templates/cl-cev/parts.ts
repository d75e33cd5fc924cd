import {
  flag,
  quantity,
  text,
  type Argument,
  type Bounds,
  type Label,
} from "../../functions/formula";
import { input, note, result, type InputCell, type Rule } from "../language";
import type { ResultCell } from "../language/cells";

export const named = (es: string, en: string): Argument<string> => text({ label: { en, es } });
export const amount = (
  es: string,
  en: string,
  unit: string,
  bounds: Bounds = { above: 0 },
): Argument<number> => quantity({ label: { en, es }, unit: unit || undefined, ...bounds });
export const yesOrNo = (es: string, en: string): Argument<boolean> => flag({ label: { en, es } });
export const psi = (junction: string): Argument<number> =>
  amount(`ψ ${junction}`, `ψ ${junction}`, "W/mK", { min: -2, max: 10 });

export const NAME = named("Nombre", "Name");
export const name: InputCell = input(NAME, { width: 18 });

export const SIMULATED = "[route=simulated]";

/** The cell of another table, in the row that this row's column names. */
export const lookUp = (table: string, column: string, by: string): string =>
  `INDEX([${table}.${column}], MATCH([@${by}], [${table}.name], 0))`;

export const unique = (table: string): Rule => ({
  holds: `COUNTIF([${table}.name], [@name])=1`,
  message: "nombre repetido",
});
export const listed = (table: string, column: string, message: string): Rule => ({
  holds: `OR([@${column}]="", COUNTIF([${table}.name], [@${column}])>0)`,
  message,
});

/** An optional input, or what stands in for it. */
export const orElse = (cell: string, otherwise: string): string =>
  `IF([${cell}]="", ${otherwise}, [${cell}])`;

export const words = (label: Label, formula: string): ResultCell =>
  result(label, formula, { width: 44 });

export const U = { symbol: "U", unit: "W/m²K" };
export const AREA = { unit: "m²", decimals: 1 };
export const LOSS = { unit: "W/K", decimals: 1 };
export const YEARLY = { unit: "kWh/año", decimals: 1 };
export const PER_AREA = { unit: "kWh/m² año", decimals: 1 };

export const estimate = note(
  "Estimación. Solo un evaluador acreditado puede emitir una calificación, con la herramienta del MINVU.",
);
