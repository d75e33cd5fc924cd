import { flag, keyword, text, type Argument } from "../../functions/formula";
import { BOUNDARIES } from "../../functions/portugal/reh/arguments";
import { DEFAULT_BTR } from "../../functions/portugal/reh/tables/existing";
import { input, result, type Cell, type Cells, type Rule } from "../language";

export type Looks = NonNullable<Parameters<typeof result>[2]>;

export const named = (pt: string, en: string): Argument<string> => text({ label: { en, pt } });
export const asked = (pt: string, en: string): Argument<boolean> => flag({ label: { en, pt } });

export const rowName = input(named("Designação", "Name").optional());
/** The name of the row that this one follows. */
export const rowLabel = result("Designação", "[@name]", { width: 22 });

export const U = { unit: "W/(m²·°C)" };
export const WATTS = { unit: "W/°C" };
export const AREA = { unit: "m²" };
export const ENERGY = { unit: "kWh", decimals: 1 };
export const NEED = { unit: "kWh/m²" };
export const PRIMARY = { unit: "kWhEP/m²" };
export const FACTOR = { unit: "", decimals: 3 };

/** A row of a comparison: one label, and a formula by name for each column. */
export function sideBySide(
  label: string,
  formulas: Record<string, string>,
  looks: Looks = {},
): Cells {
  return Object.fromEntries(
    Object.entries(formulas).map(([name, formula]) => [name, result(label, formula, looks)]),
  );
}

/** The value of the first condition that holds. */
export function firstOf(
  cases: readonly (readonly [string, string | number])[],
  otherwise: string | number,
): string {
  return cases.reduceRight(
    (rest, [condition, value]) => `IF(${condition}, ${value}, ${rest})`,
    String(otherwise),
  );
}

/** Despacho 15793-E/2013 is for existing buildings and major renovations. */
export const notIfNew = (simplified: string): Rule => ({
  holds: `NOT(AND([situation=new], ${simplified}))`,
  message: "não em edifício novo",
});

const BOUNDARY = { en: "Boundary", pt: "Fronteira" };
const { ext, enu, adj } = BOUNDARIES;
export const anyBoundary = keyword({ label: BOUNDARY, options: { ext, enu, adj } });
export const outsideOrSpace = keyword({ label: BOUNDARY, options: { ext, enu } });

/** The non-useful space that a row faces, by its name. */
export const spaceFaced = input(named("Nome do ENU", "Non-useful space"), {
  width: 14,
  when: "AND([@boundary=enu], [defaultBtr=no])",
  rules: [{ holds: "ISNUMBER(MATCH([@space], [spaces.name], 0))", message: "ENU desconhecido" }],
});

const BTR_OF_SPACE = `IF([defaultBtr=yes], ${DEFAULT_BTR.enu}, INDEX([spaces.btr], MATCH([@space], [spaces.name], 0)))`;

/** The btr of a row with a `boundary` and a `space`. */
export const rowBtr = (...others: (readonly [string, number])[]): Cell =>
  result("Redução", firstOf([["[@boundary=ext]", 1], ...others], BTR_OF_SPACE), { symbol: "btr" });
