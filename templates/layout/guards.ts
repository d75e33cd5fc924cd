import { inLanguage, type Language } from "../../functions/formula";
import type { Expression, TableBlock, Template } from "../language";
import { canBeWrong, isWrittenByRun, tableOf, type Field } from "../language/fields";
import { NAMES } from "./names";
import { parseReference, replaceReferences } from "./references";

/**
 * What keeps a result blank. A spreadsheet takes a blank for 0 and sums round a bad cell, so no
 * formula is left to compute while anything that it refers to is missing, wrong or out of date.
 */
export class Guards {
  private readonly checks = new Set<string>();
  private readonly blanks = new Set<string>();
  private needsRun = false;
  private readonly seen = new Set<Field>();

  constructor(
    private readonly template: Template,
    private readonly language: Language,
  ) {}

  /** Guards against all that the expression refers to. */
  add(expression: Expression | undefined, within?: TableBlock): this {
    replaceReferences(inLanguage(expression ?? "", this.language), (inside) => {
      if (inside === "@#") return "";
      const { fields, table, inRow, operator, unguarded } = parseReference(
        this.template,
        inside,
        within,
      );
      if (unguarded || operator === "#") return "";
      // A row's own status answers for its inputs.
      if (table && !inRow) this.addTable(table);
      fields.forEach((field) => this.addField(field));
      return "";
    });
    return this;
  }

  addChecks(names: readonly string[] = []): this {
    names.forEach((name) => this.checks.add(name));
    return this;
  }

  /** The formula, blank while any guard holds. `name` spells a defined name. */
  wrap(formula: string, name: (name: string) => string, further: readonly string[] = []): string {
    const conditions = [
      ...further,
      ...(this.checks.size > 0 ? [`${[...this.checks].map(name).join("&")}<>""`] : []),
      ...[...this.blanks].map((result) => `${name(result)}=""`),
      ...(this.needsRun ? [name(NAMES.runPending)] : []),
    ];
    if (conditions.length === 0) return formula;
    return `IF(${conditions.length > 1 ? `OR(${conditions.join(",")})` : conditions[0]},"",${formula})`;
  }

  private addTable(table: TableBlock): void {
    if (!isWrittenByRun(table)) this.checks.add(NAMES.checkOf(table.name));
    if (table.follows) this.addTable(tableOf(this.template, table.follows));
  }

  private addField(field: Field): void {
    if (this.seen.has(field)) return;
    this.seen.add(field);
    const { cell, name, table } = field;
    if (cell.kind === "output") this.needsRun = true;
    if (cell.kind === "input" && !table && canBeWrong(cell)) this.checks.add(NAMES.checkOf(name));
    if (cell.kind !== "result") return;
    // A column is blank in unused rows too, so its own guards stand in for a test of its cells.
    if (table) this.add(cell.formula, table).add(cell.when, table).addChecks(cell.needs);
    else this.blanks.add(name);
  }
}
