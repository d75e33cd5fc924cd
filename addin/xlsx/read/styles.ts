import { BaselineOffset, BooleanNumber, WrapStrategy, type IStyleData } from "@univerjs/core";
import { PARTS } from "../package/schema";
import type { Package } from "../package/package";
import type { XmlElement } from "../package/xml";
import type { SourceStyle } from "../source";
import {
  BORDER_STYLES,
  BUILT_IN_FORMATS,
  HORIZONTAL,
  SIDES,
  STACKED,
  VERTICAL,
} from "../style-words";
import { blankStyles } from "../blank";
import { paletteOf, type ColourOf } from "./colours";

export interface FileStyles {
  /** The root of the part. */
  readonly sheet: XmlElement;
  readonly cells: readonly SourceStyle[];
  /** Those of conditional formats. */
  readonly differences: readonly IStyleData[];
  readonly colourOf: ColourOf;
}

const { TRUE } = BooleanNumber;

function fontOf(font: XmlElement | undefined, colourOf: ColourOf): IStyleData {
  const value = (local: string): string | undefined => font?.first(local)?.attributes.val;
  const has = (local: string): boolean =>
    !!font?.first(local) && !/^(0|false|none)$/.test(value(local) ?? "");
  const [ff, fs, rgb] = [value("name"), Number(value("sz")), colourOf(font?.first("color"))];
  return {
    ...(ff && { ff }),
    ...(fs > 0 && { fs }),
    ...(rgb && { cl: { rgb } }),
    ...(has("b") && { bl: TRUE }),
    ...(has("i") && { it: TRUE }),
    ...(has("u") && { ul: { s: TRUE } }),
    ...(has("strike") && { st: { s: TRUE } }),
    ...(value("vertAlign") === "subscript" && { va: BaselineOffset.SUBSCRIPT }),
    ...(value("vertAlign") === "superscript" && { va: BaselineOffset.SUPERSCRIPT }),
  };
}

/** A cell's solid colour is its pattern's foreground, and a conditional format's the background. */
function fillOf(
  fill: XmlElement | undefined,
  layer: "fgColor" | "bgColor",
  colourOf: ColourOf,
): IStyleData {
  const pattern = fill?.first("patternFill");
  const rgb = pattern?.attributes.patternType !== "none" && colourOf(pattern?.first(layer));
  return rgb ? { bg: { rgb } } : {};
}

function bordersOf(border: XmlElement | undefined, colourOf: ColourOf): IStyleData {
  const lines = Object.entries(SIDES).flatMap(([side, key]) => {
    const line = border?.first(side);
    const s = BORDER_STYLES.indexOf(line?.attributes.style ?? "none");
    return s > 0
      ? [[key, { s, cl: { rgb: colourOf(line?.first("color")) ?? "#000000" } }] as const]
      : [];
  });
  return lines.length > 0 ? { bd: Object.fromEntries(lines) } : {};
}

function alignmentOf(alignment: XmlElement | undefined): IStyleData {
  const { horizontal = "", vertical = "" } = alignment?.attributes ?? {};
  const turn = alignment?.number("textRotation") ?? 0;
  return {
    ...(Object.hasOwn(HORIZONTAL, horizontal) && { ht: HORIZONTAL[horizontal] }),
    ...(Object.hasOwn(VERTICAL, vertical) && { vt: VERTICAL[vertical] }),
    ...(alignment?.flag("wrapText") && { tb: WrapStrategy.WRAP }),
    ...(turn > 0 && {
      tr: turn === STACKED ? { a: 0, v: TRUE } : { a: turn > 90 ? turn - 90 : -turn },
    }),
  };
}

/** The items of one of the part's lists. Some programs wrap an item in alternatives. */
export function itemsOf(sheet: XmlElement, list: string): XmlElement[] {
  return (sheet.first(list)?.all() ?? []).map((item) => item.first("Fallback")?.all()[0] ?? item);
}

export function readStyles(files: Package, workbookPath: string): FileStyles {
  const sheet = files.edit(files.ensure(workbookPath, PARTS.styles, blankStyles()));
  const [theme] = files.links(workbookPath, "theme");
  const colourOf = paletteOf(sheet, theme && files.read(theme.path));
  const [fonts, fills, borders] = ["fonts", "fills", "borders"].map((list) => itemsOf(sheet, list));
  const formats = new Map(
    itemsOf(sheet, "numFmts").map((each) => [each.number("numFmtId"), each.attributes.formatCode]),
  );

  const cells = itemsOf(sheet, "cellXfs").map((record, xf) => {
    const index = (name: string): number => record.number(name) ?? 0;
    const pattern = formats.get(index("numFmtId")) ?? BUILT_IN_FORMATS[index("numFmtId")];
    return {
      xf,
      ...fontOf(fonts[index("fontId")], colourOf),
      ...fillOf(fills[index("fillId")], "fgColor", colourOf),
      ...bordersOf(borders[index("borderId")], colourOf),
      ...alignmentOf(record.first("alignment")),
      ...(pattern && pattern !== "General" && { n: { pattern } }),
    };
  });
  const differences = itemsOf(sheet, "dxfs").map((record) => ({
    ...fontOf(record.first("font"), colourOf),
    ...fillOf(record.first("fill"), "bgColor", colourOf),
  }));
  return { sheet, cells, differences, colourOf };
}
