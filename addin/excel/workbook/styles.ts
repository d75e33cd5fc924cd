import { FONT, LINE_COLOUR, type Box, type CellStyle } from "../../../templates/workbook";
import { onRange, type Operation } from "./batch";
import { rectanglesBy } from "./rectangles";

export interface StyledBox extends Box {
  readonly style: CellStyle;
}

type Style = Required<CellStyle>;
type Painters = {
  [Key in keyof Style]: (range: Excel.Range, value: Style[Key], box: Box) => void;
};

const ALIGNMENTS = { left: "Left", center: "Center", right: "Right" } as const;
const BORDER_CALLS = 5;

function drawBorder({ format }: Excel.Range, border: Style["border"], box: Box): void {
  const isBox = border === "box";
  const edges = [
    "EdgeBottom" as const,
    ...(box.rows > 1 ? (["InsideHorizontal"] as const) : []),
    ...(isBox ? (["EdgeTop", "EdgeLeft", "EdgeRight"] as const) : []),
    ...(isBox && box.columns > 1 ? (["InsideVertical"] as const) : []),
  ];
  for (const edge of edges) {
    const line = format.borders.getItem(edge);
    line.style = "Continuous";
    line.color = LINE_COLOUR;
  }
}

const PAINTERS: Painters = {
  bold: ({ format }, bold) => (format.font.bold = bold),
  italic: ({ format }, italic) => (format.font.italic = italic),
  size: ({ format }, size) => (format.font.size = size),
  colour: ({ format }, colour) => (format.font.color = colour),
  fill: ({ format }, fill) => (format.fill.color = fill),
  align: ({ format }, align) => (format.horizontalAlignment = ALIGNMENTS[align]),
  wrap: ({ format }, wrap) => (format.wrapText = wrap),
  numberFormat: (range, code) => (range.numberFormat = [[code]]),
  border: drawBorder,
};

function painting<Key extends keyof Style>(
  sheet: string,
  boxes: readonly StyledBox[],
  key: Key,
): Operation[] {
  const calls = key === "border" ? BORDER_CALLS : 1;
  return rectanglesBy(boxes, ({ style }) => style[key] as Style[Key] | undefined).map(
    ([box, value]) => onRange(sheet, box, (range) => PAINTERS[key](range, value, box), calls),
  );
}

/** A property at a time, since neighbours that differ in one mostly agree in the others. */
export function styling(sheet: string, whole: Box, boxes: readonly StyledBox[]): Operation[] {
  const base = ({ format }: Excel.Range): void => {
    format.font.name = FONT.name;
    format.font.size = FONT.size;
    format.verticalAlignment = "Center";
  };
  const keys = Object.keys(PAINTERS) as (keyof Style)[];
  return [onRange(sheet, whole, base, 2), ...keys.flatMap((key) => painting(sheet, boxes, key))];
}
