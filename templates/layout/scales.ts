import { largest } from "../../functions/formula";
import type { Scale, ScalesBlock } from "../language";
import { literal } from "../language/formula-text";
import type { Page } from "./forms";
import type { Span } from "./grid";
import { STYLES } from "./styles";

const RUNG_HEIGHT = 20;
const POINTER_COLUMNS = 4;
const SHORTEST_BAR = 3;

/** Dark letters on the yellows, white on the rest. */
function inkOn(fill: string): string {
  const [red, green, blue] = [1, 3, 5].map((at) => parseInt(fill.slice(at, at + 2), 16));
  return 0.299 * red + 0.587 * green + 0.114 * blue > 150 ? "#000000" : "#FFFFFF";
}

function putRung(
  { sheet, writer }: Page,
  scale: Scale,
  index: number,
  { column, columns }: Span,
): void {
  const { label, colour, range } = scale.classes[index];
  const longest = columns - POINTER_COLUMNS;
  const bar = Math.max(SHORTEST_BAR, longest - (scale.classes.length - 1 - index));
  const ink = { fill: colour, colour: inkOn(colour) };
  const limits = range ? { formula: `=${writer.guarded(range)}` } : null;
  sheet.put({ column, columns: bar - 1 }, limits, { ...ink, size: 8, align: "left" });
  sheet.put({ column: column + bar - 1, columns: 1 }, label, {
    ...ink,
    bold: true,
    align: "center",
  });

  const [current, value] = [writer.expression(scale.current), writer.expression(scale.value)];
  const isCurrent = `${current}=${literal(label)}`;
  const figure = `FIXED(${value},${scale.decimals ?? 1},TRUE)`;
  const formula = `=IF(${isCurrent},"◄ "&${figure}&"  "&${current},"")`;
  const pointer = { column: column + longest, columns: POINTER_COLUMNS };
  const box = sheet.put(pointer, { formula }, { bold: true, align: "center" });
  sheet.highlights.push({
    box,
    formula: `=${isCurrent}`,
    style: { fill: "#000000", colour: "#FFFFFF" },
  });
}

export function layOutScales(page: Page, { scales }: ScalesBlock): void {
  const { sheet, writer } = page;
  const half = Math.floor(sheet.grid.widths.length / 2);
  const spans: Span[] =
    scales.length === 1
      ? [{ column: Math.floor(half / 2) - 1, columns: half + 2 }]
      : scales.map((_, index) => ({ column: index * (half + 1), columns: half - 1 }));

  sheet.nextRow();
  scales.forEach((scale, i) => sheet.put(spans[i], writer.say(scale.title), STYLES.columnHead));
  for (let index = 0; index < largest(scales.map(({ classes }) => classes.length)); index++) {
    sheet.nextRow(3);
    sheet.nextRow(RUNG_HEIGHT);
    scales.forEach(
      (scale, i) => index < scale.classes.length && putRung(page, scale, index, spans[i]),
    );
  }
}
