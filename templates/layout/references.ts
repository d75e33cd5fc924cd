import { inLanguage, storedChoice, type Language } from "../../functions/formula";
import type { TableBlock, Template } from "../language";
import { fieldOf, fieldsOf, tableOf, type Field } from "../language/fields";
import { literal } from "../language/formula-text";
import { CONDITION_WORDS } from "./words";

/** What a pair of brackets in an expression names. */
export interface Reference {
  /** The cell or column; for a span, each of its columns; none for a count of rows. */
  readonly fields: readonly Field[];
  readonly table?: TableBlock;
  /** `[@column]`: one cell of the column, in the row being written. */
  readonly inRow: boolean;
  /** `[name=a|b]` tests for these keywords; `[name#a]` is the keyword as the sheet spells it. */
  readonly operator?: "=" | "#";
  readonly keywords: readonly string[];
  /** `[name?]`: the formula deals with a blank or wrong value itself. */
  readonly unguarded: boolean;
}

const REFERENCE = /^(@)?([\w.]+)(?::(\w+))?(?:([=#])([^?]+))?(\?)?$/;
const STRING_OR_BRACKETS = /"(?:[^"]|"")*"|\[([^\]]*)\]/g;

/** The expression with each reference replaced. Brackets within its strings stay. */
export function replaceReferences(expression: string, replace: (inside: string) => string): string {
  return expression.replace(STRING_OR_BRACKETS, (whole, inside?: string) =>
    inside === undefined ? whole : replace(inside),
  );
}

/** `within` is the table whose row is being written, if any. */
export function parseReference(template: Template, inside: string, within?: TableBlock): Reference {
  const [, row, path, last, operator, keywords, unguarded] = REFERENCE.exec(inside) ?? [];
  if (path === undefined) throw new Error(`${template.id}: cannot read the reference [${inside}]`);
  const rest = {
    inRow: row !== undefined,
    operator: operator as Reference["operator"],
    keywords: keywords?.split("|") ?? [],
    unguarded: unguarded !== undefined,
  };

  const counted = row ? undefined : fieldsOf(template).tables.get(path);
  if (counted) return { fields: [], table: counted, ...rest };

  const first = row ? rowField(template, path, within) : fieldOf(template, path);
  const { table } = first;
  if (!last || !table) return { fields: [first], table, ...rest };
  const columns = Object.keys(table.columns);
  const span = columns.slice(columns.indexOf(first.column ?? ""), columns.indexOf(last) + 1);
  if (span.length === 0) throw new Error(`${template.id}: [${inside}] spans no columns`);
  return {
    fields: span.map((column) => fieldOf(template, `${table.name}.${column}`)),
    table,
    ...rest,
  };
}

/** A column of the table or of one that it follows; "other.column" picks a namesake's. */
function rowField(template: Template, path: string, table: TableBlock | undefined): Field {
  if (!table) throw new Error(`${template.id}: [@${path}] is not a column of this row`);
  if (path.includes(".")) return fieldOf(template, path);
  if (path in table.columns) return fieldOf(template, `${table.name}.${path}`);
  return rowField(template, path, table.follows ? tableOf(template, table.follows) : undefined);
}

/** A keyword of an input, or the "yes" or "no" of a condition, as a formula spells it. */
export function spellKeyword({ key, cell }: Field, keyword: string, language: Language): string {
  if (cell.kind === "result" && cell.condition && (keyword === "yes" || keyword === "no")) {
    return literal(inLanguage(CONDITION_WORDS[cell.condition][keyword], language));
  }
  const choices = cell.kind === "input" ? cell.argument.spec.choices : undefined;
  const choice = choices?.find((each) => each.key === keyword);
  if (!choice) throw new Error(`"${keyword}" is not a keyword of ${key}`);
  return literal(storedChoice(choice, language));
}
