import { BooleanNumber, type ICellData, type IRowData } from "@univerjs/core";
import {
  boxAddress,
  columnLetters,
  isCellError,
  parseBox,
  type Reading,
} from "../../../templates/workbook";
import type { ArrayUse } from "../formulas/array-use";
import { callsTermo, type FunctionNames } from "../formulas/function-names";
import { copied } from "../formulas/references";
import { outlineOf, parse, print } from "../formulas/syntax";
import type { LiveSheet } from "../live-sheet";
import { attributeText, element, encodeText, escapeXml, type XmlElement } from "../package/xml";
import { originOf, PIXELS_PER_POINT, type CellOrigin } from "../source";
import type { Follower } from "./follow";
import type { StringTable } from "./strings";

/** What the sheets of one file share. */
export interface CellWriting {
  readonly functions: FunctionNames;
  readonly arrays: ArrayUse;
  readonly strings: StringTable;
  styleIndex(style: ICellData["s"]): number | undefined;
  /** The `cm` of a dynamic array. */
  dynamicArrayIndex(): number;
  followerOf(sheetId: string): Follower;
  onTermoCall(): void;
}

interface StoredFormula {
  readonly element: XmlElement;
  readonly cellMetadata?: string | number;
}

/** Later errors, such as #SPILL!, are stored as #VALUE!. */
const STORED_ERRORS = new Set(["#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"]);

/** The type and the text of a value, but for a shared string. */
function storedValue(value: Reading): readonly [type: string | undefined, text: string] {
  if (typeof value === "number")
    return Number.isFinite(value) ? [undefined, String(value)] : ["e", "#NUM!"];
  if (typeof value === "boolean") return ["b", value ? "1" : "0"];
  if (isCellError(value)) return ["e", STORED_ERRORS.has(value.error) ? value.error : "#VALUE!"];
  return ["str", escapeXml(encodeText(value ?? ""))];
}

/** Writes the rows of one sheet. */
export class CellWriter {
  constructor(
    private readonly sheet: LiveSheet,
    private readonly writing: CellWriting,
  ) {}

  sheetData(): XmlElement {
    return element(
      "sheetData",
      {},
      {
        markup: this.sheet
          .rows()
          .map((row) => this.row(row))
          .join(""),
      },
    );
  }

  private row(row: number): string {
    const { h, ia, hd, s, custom }: IRowData = this.sheet.model.getRowManager().getRow(row) ?? {};
    const style = this.writing.styleIndex(s);
    const { attributes } = element("row", {
      ...(style !== undefined && { s: style, customFormat: true }),
      ...(h !== undefined && {
        ht: Number((h / PIXELS_PER_POINT).toFixed(2)),
        customHeight: ia !== BooleanNumber.TRUE,
      }),
      ...(hd && { hidden: true }),
      ...(custom?.outline as object | undefined),
    });
    const format = attributeText(attributes);
    const cells = this.sheet
      .columns(row)
      .map((column) => this.cell(row, column, style))
      .join("");
    return format || cells ? `<row r="${row + 1}"${format}>${cells}</row>` : "";
  }

  private cell(row: number, column: number, rowStyle: number | undefined): string {
    const { sheet, writing } = this;
    const [value, origin] = [sheet.reading(row, column), sheet.untouched(row, column)];
    const own = writing.styleIndex(sheet.cell(row, column)?.s);
    // In a file a cell takes no style from its row or column, as it does in Univer.
    const style =
      own ?? rowStyle ?? writing.styleIndex(sheet.model.getColumnManager().getColumn(column)?.s);
    const start = `<c r="${columnLetters(column)}${row + 1}"${style ? ` s="${style}"` : ""}`;
    const formula = origin?.foreign
      ? this.foreignFormula(origin.foreign, row, column)
      : this.formula(row, column);

    if (!formula && value === null) return own === undefined ? "" : `${start}/>`;
    if (!formula && typeof value === "string") {
      return `${start} t="s"><v>${writing.strings.indexOf(value, origin?.richText)}</v></c>`;
    }
    const [t, text] = storedValue(value);
    if (!formula && !origin && !t) return `${start}><v>${text}</v></c>`;
    const further = attributeText({
      t,
      cm: formula?.cellMetadata?.toString(),
      vm: origin?.valueMetadata,
    });
    return `${start}${further}>${formula?.element.toString() ?? ""}<v>${text}</v></c>`;
  }

  private formula(row: number, column: number): StoredFormula | undefined {
    const { sheet, writing } = this;
    const text = sheet.formula(row, column);
    if (!text) return undefined;
    const terms = parse(text);
    if (callsTermo(terms)) writing.onTermoCall();
    const stored = (typed = terms): string => encodeText(print(writing.functions.stored(typed)));

    const { form } = originOf(sheet.cell(row, column)) ?? {};
    const kept = form?.outline === outlineOf(terms) ? form : undefined;
    if (kept?.kind === "fixed") {
      const ref = boxAddress({ row, column, rows: kept.rows, columns: kept.columns });
      return { element: element("f", { t: "array", ref }, stored()) };
    }
    const spill = sheet.spill(row, column);
    // LibreOffice shows the stored value of a plain formula, but #NAME? for a TERMO call in an array.
    const plain =
      kept?.kind === "plain"
        ? terms
        : !kept && spill.rows * spill.columns === 1 && writing.arrays.plain(terms);
    if (plain) return { element: element("f", {}, stored(plain)) };
    return {
      element: element("f", { t: "array", ref: boxAddress(spill) }, stored()),
      cellMetadata: writing.dynamicArrayIndex(),
    };
  }

  private foreignFormula(
    foreign: NonNullable<CellOrigin["foreign"]>,
    row: number,
    column: number,
  ): StoredFormula {
    const follower = this.writing.followerOf(foreign.sheetId);
    const { ref = "", r1, r2 } = foreign.attributes;
    const box = parseBox(ref);
    const attributes = {
      ...foreign.attributes,
      ref: box && boxAddress({ ...box, row, column }),
      ...{ r1: r1 && follower.cells(r1), r2: r2 && follower.cells(r2) },
    };
    // Away from where the rows and columns have carried it, the cell is a copy.
    const by = {
      row: row - follower.index("row", foreign.row),
      column: column - follower.index("column", foreign.column),
    };
    const text = print(copied(parse(follower.formula(foreign.text)), by));
    return {
      element: element("f", attributes, encodeText(text)),
      cellMetadata: foreign.cellMetadata,
    };
  }
}
