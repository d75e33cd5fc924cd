import { findFormula } from "../../functions/catalogue";
import {
  at,
  inLanguage,
  isBlank,
  type AnyFormula,
  type CellValue,
  type Language,
} from "../../functions/formula";
import type { Cell, Entry, InputCell } from "../language";
import { termoCalls } from "../language/formula-text";
import { boxAddress, type Box, type CellStyle } from "../workbook";
import type { FormulaWriter, RowScope } from "./formula-writer";
import { holdsWords, widthOf } from "./grid";
import { validationOf } from "./input-checks";
import type { SheetBuilder } from "./sheet-builder";
import { HIGHLIGHTS, valueStyle } from "./styles";
import { WORDS } from "./words";

/** The function whose call is the whole of a result's formula. It lends its unit and clause. */
export function soleFunction(cell: Cell): AnyFormula | undefined {
  if (cell.kind !== "result" || typeof cell.formula !== "string") return undefined;
  const source = cell.formula.trim();
  const [call] = termoCalls(source);
  return call?.start === 0 && call.end === source.length ? findFormula(call.id) : undefined;
}

export const unitOf = (cell: Cell): string => cell.unit ?? soleFunction(cell)?.unit ?? "";

export const styleOf = (cell: Cell, language: Language): CellStyle =>
  valueStyle(cell, holdsWords(cell), widthOf(cell, language));

/** A value as the input's cell stores it. One that the input cannot take is refused by name. */
export function storedValue(
  name: string,
  { argument }: InputCell,
  entry: Entry,
  language: Language,
): CellValue {
  const value = typeof entry === "object" && entry ? inLanguage(entry, language) : entry;
  if (value === undefined || isBlank(value)) return null;
  at({ argument: name }, () => argument.read(value));
  return argument.spec.storedForm?.(value, language) ?? value;
}

export const initialValue = (input: InputCell): CellValue | undefined =>
  input.initial ?? input.argument.spec.default;

/** A cell's validation and conditional formats, over a box whose first row is `row`. */
export function decorate(
  sheet: SheetBuilder,
  writer: FormulaWriter,
  cell: Cell,
  box: Box,
  row?: RowScope,
): void {
  if (cell.kind === "input") {
    sheet.validations.push(...validationOf(writer, cell, box));
    const needed = [cell.when, row?.table.when].flatMap((when) =>
      when ? [writer.expression(when, row)] : [],
    );
    if (needed.length > 0) {
      const formula = `=NOT(AND(${needed.join(",")}))`;
      sheet.highlights.push({ box, formula, style: HIGHLIGHTS.unneeded });
    }
  }
  if (cell.kind === "result" && cell.condition === "verdict") {
    const first = `$${boxAddress({ ...box, rows: 1, columns: 1 })}`;
    for (const outcome of ["pass", "fail"] as const) {
      const formula = `=${first}=${writer.words(WORDS[outcome])}`;
      sheet.highlights.push({ box, formula, style: HIGHLIGHTS[outcome] });
    }
  }
}
