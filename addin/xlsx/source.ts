import type { ICellData, IStyleData } from "@univerjs/core";
import type { Reading } from "../../templates/workbook";
import type { FunctionNames } from "./formulas/function-names";
import type { Package } from "./package/package";

/** A sheet of the file. Univer holds its worksheets under these ids, and no chart sheet. */
export interface SourceSheet {
  readonly id: string;
  readonly name: string;
  readonly path: string;
  readonly linkId: string;
  readonly isWorksheet: boolean;
}

/** The file as it was opened, less its cells: from then on Univer has those. */
export interface Source {
  readonly package: Package;
  readonly workbookPath: string;
  readonly sheets: readonly SourceSheet[];
  readonly functions: FunctionNames;
}

/** How a file holds a formula: as it is, over a fixed range (Ctrl+Shift+Enter), or free to spill. */
export interface FormulaForm {
  readonly kind: "plain" | "fixed" | "dynamic";
  readonly rows: number;
  readonly columns: number;
}

/** What the file said of a cell and Univer has no place for. It rides in `custom`, so it moves along. */
export interface CellOrigin {
  /** Holds while the formula keeps this outline. */
  readonly form?: FormulaForm & { readonly outline: string };
  /** The rest holds while the cell has this value and no formula. */
  readonly value?: Reading;
  /** The inside of a string whose runs have formats of their own. */
  readonly richText?: string;
  /** The `vm` of a picture or a linked value. */
  readonly valueMetadata?: string;
  /** A formula that Univer cannot compute, as stored. The cell shows its last value. */
  readonly foreign?: {
    readonly text: string;
    readonly attributes: Partial<Record<string, string>>;
    readonly cellMetadata?: string;
    readonly sheetId: string;
    readonly row: number;
    readonly column: number;
  };
}

export const originOf = (cell: ICellData | undefined): CellOrigin | undefined =>
  cell?.custom?.origin as CellOrigin | undefined;

/** A style remembers its record in the file, which an edit then changes no more than it must. */
export type SourceStyle = IStyleData & { readonly xf?: number };

/** The digits of Excel's usual font, in which files count the width of columns. */
export const PIXELS_PER_CHARACTER = 7;
export const PIXELS_PER_POINT = 4 / 3;
