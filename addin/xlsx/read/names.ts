import type { IDefinedNamesServiceParam } from "@univerjs/engine-formula";
import { SCOPE_WORKBOOK_VALUE_DEFINED_NAME as WORKBOOK_SCOPE } from "@univerjs/sheets";
import { LIFTED_NAME } from "../formulas/array-use";
import { holds, parse, print, rewrite, type Term } from "../formulas/syntax";
import type { XmlElement } from "../package/xml";
import type { Source } from "../source";

/** Print areas, filters and the like, which stay in the file and out of the user's list of names. */
export const isExcelsOwn = (name: string): boolean => /^_xl/i.test(name);

export const definitionsIn = (workbook: XmlElement): XmlElement[] =>
  workbook.first("definedNames")?.all() ?? [];

/** A file's defined names, and its formulas as a user would type them. */
export class FileNames {
  readonly definitions: IDefinedNamesServiceParam[] = [];
  private readonly lifted = new Map<string, Term[]>();
  private readonly defined = new Set<string>();
  private readonly foreign = new Set<string>();

  constructor(
    workbook: XmlElement,
    private readonly source: Source,
  ) {
    const { functions, sheets } = source;
    const all = definitionsIn(workbook);
    for (const { attributes } of all) this.defined.add(attributes.name?.toUpperCase() ?? "");
    all.forEach((definition, index) => {
      const { name = "", comment } = definition.attributes;
      const terms = functions.typed(parse(definition.text));
      if (!this.canCompute(terms)) this.foreign.add(name.toUpperCase());
      if (LIFTED_NAME.test(name)) this.lifted.set(name.toUpperCase(), terms);
      if (LIFTED_NAME.test(name) || isExcelsOwn(name)) return;
      this.definitions.push({
        ...{ id: `name-${index}`, name, comment, hidden: definition.flag("hidden") },
        formulaOrRefString:
          terms.length === 1 && terms[0].kind === "cells" ? print(terms) : `=${print(terms)}`,
        localSheetId: sheets[definition.number("localSheetId") ?? -1]?.id ?? WORKBOOK_SCOPE,
      });
    });
  }

  typed(stored: readonly Term[]): Term[] {
    const inline = (terms: readonly Term[]): Term[] =>
      terms.flatMap((term): Term | Term[] => {
        if (term.kind === "call") return { ...term, args: term.args.map(inline) };
        const expression = term.kind === "name" && this.lifted.get(term.text.toUpperCase());
        if (!expression) return term;
        return terms.length > 1 ? { kind: "call", name: "", args: [expression] } : expression;
      });
    // LibreOffice writes TRUE as TRUE().
    return rewrite(inline(this.source.functions.typed(stored)), (term) =>
      term.kind === "call" && /^(TRUE|FALSE)$/.test(term.name)
        ? { kind: "name", text: term.name }
        : term,
    );
  }

  canCompute(typed: readonly Term[]): boolean {
    const usesForeignName = holds(
      typed,
      (term) => term.kind === "name" && this.foreign.has(term.text.toUpperCase()),
    );
    return (
      !usesForeignName && this.source.functions.canCompute(typed, (name) => this.defined.has(name))
    );
  }
}
