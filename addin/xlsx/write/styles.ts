import { BaselineOffset, ColorKit, WrapStrategy } from "@univerjs/core";
import type { IColorStyle, IStyleData, Nullable } from "@univerjs/core";
import type { PlannedHighlight } from "../../../templates/workbook";
import { ORDER } from "../package/schema";
import { element, XmlElement } from "../package/xml";
import { itemsOf, type FileStyles } from "../read/styles";
import type { SourceStyle } from "../source";
import { BORDER_STYLES, HORIZONTAL, SIDES, STACKED, VERTICAL } from "../style-words";

const FIRST_OWN_FORMAT = 164;

export function colourElement(name: string, colour: Nullable<IColorStyle>): XmlElement | undefined {
  const kit = colour?.rgb ? new ColorKit(colour.rgb) : undefined;
  return kit?.isValid
    ? element(name, { rgb: `FF${kit.toHexString().slice(1, 7).toUpperCase()}` })
    : undefined;
}

const wordFor = (words: Readonly<Record<string, number>>, value: unknown): string | undefined =>
  Object.keys(words).find((word) => words[word] === value);

function fontOf({ bl, it, st, ul, va, fs, cl, ff }: IStyleData, usual: IStyleData): XmlElement {
  const offset = wordFor(
    { subscript: BaselineOffset.SUBSCRIPT, superscript: BaselineOffset.SUPERSCRIPT },
    va,
  );
  return element(
    "font",
    {},
    Object.entries({ b: bl, i: it, strike: st?.s, u: ul?.s }).map(
      ([name, on]) => !!on && element(name),
    ),
    offset !== undefined && element("vertAlign", { val: offset }),
    element("sz", { val: fs ?? usual.fs ?? 11 }),
    colourElement("color", cl),
    element("name", { val: ff ?? usual.ff ?? "Calibri" }),
  );
}

function fillOf({ bg }: IStyleData): XmlElement {
  const colour = colourElement("fgColor", bg);
  return element(
    "fill",
    {},
    element("patternFill", { patternType: colour ? "solid" : "none" }, colour),
  );
}

function borderOf({ bd }: IStyleData): XmlElement {
  const lines = Object.entries(SIDES).map(([side, key]) => {
    const line = bd?.[key];
    return line?.s
      ? element(side, { style: BORDER_STYLES[line.s] }, colourElement("color", line.cl))
      : element(side);
  });
  return element("border", {}, lines, element("diagonal"));
}

function alignmentOf({ ht, vt, tb, tr }: IStyleData): XmlElement {
  const angle = Math.round(tr?.a ?? 0);
  return element("alignment", {
    horizontal: wordFor(HORIZONTAL, ht),
    vertical: wordFor(VERTICAL, vt),
    textRotation: tr?.v ? STACKED : (angle > 0 ? 90 + angle : -angle) || undefined,
    wrapText: tb === WrapStrategy.WRAP || undefined,
  });
}

/** Adds to the styles of a file. Those that it has keep their numbers. */
export class StyleTable {
  private readonly lists = new Map<string, Map<string, number>>();
  private readonly records: readonly XmlElement[];

  constructor(private readonly file: FileStyles) {
    this.records = itemsOf(file.sheet, "cellXfs");
  }

  indexOf(style: SourceStyle): number {
    const { xf = 0 } = style;
    const [usual = {}, base = {}] = [this.file.cells[0], this.file.cells[xf]];
    const differs = (of: (style: IStyleData) => unknown): boolean =>
      String(of(style)) !== String(of(base));
    const font = (each: IStyleData): XmlElement => fontOf(each, usual);
    const changed = {
      ...(differs(({ n }) => n?.pattern) && {
        numFmtId: this.formatId(style.n?.pattern),
        applyNumberFormat: true,
      }),
      ...(differs(font) && { fontId: this.add("fonts", font(style)), applyFont: true }),
      ...(differs(fillOf) && { fillId: this.add("fills", fillOf(style)), applyFill: true }),
      ...(differs(borderOf) && {
        borderId: this.add("borders", borderOf(style)),
        applyBorder: true,
      }),
      ...(differs(alignmentOf) && { applyAlignment: true }),
    };
    if (Object.keys(changed).length === 0) return xf;
    const record = this.records[xf] ?? element("xf");
    const edited = new XmlElement("xf", { ...record.attributes }, record.all()).set(changed);
    if (changed.applyAlignment) edited.place(alignmentOf(style), ["alignment"]);
    return this.add("cellXfs", edited);
  }

  differenceOf({ bold, colour, fill }: PlannedHighlight["style"]): number {
    const font = [bold && element("b"), colourElement("color", { rgb: colour })];
    const background = colourElement("bgColor", { rgb: fill });
    return this.add(
      "dxfs",
      element(
        "dxf",
        {},
        font.some(Boolean) && element("font", {}, font),
        background && element("fill", {}, element("patternFill", {}, background)),
      ),
    );
  }

  private formatId(formatCode: string | undefined): number {
    if (!formatCode || formatCode === "General") return 0;
    const formats = itemsOf(this.file.sheet, "numFmts");
    const known = formats
      .find(({ attributes }) => attributes.formatCode === formatCode)
      ?.number("numFmtId");
    if (known !== undefined) return known;
    const numFmtId = Math.max(
      FIRST_OWN_FORMAT,
      ...formats.map((each) => (each.number("numFmtId") ?? 0) + 1),
    );
    this.add("numFmts", element("numFmt", { numFmtId, formatCode }));
    return numFmtId;
  }

  private add(name: string, item: XmlElement): number {
    const list = this.file.sheet.ensure(name, ORDER.styles);
    const indexes =
      this.lists.get(name) ?? new Map(list.all().map((each, index) => [each.toString(), index]));
    this.lists.set(name, indexes);
    const known = indexes.get(item.toString());
    if (known !== undefined) return known;
    const index = list.all().length;
    list.set({ count: index + 1 }).children.push(item);
    indexes.set(item.toString(), index);
    return index;
  }
}
