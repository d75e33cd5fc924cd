import { areaAddress, FONT, LINE_COLOUR } from "../../../templates/workbook";
import type { Area, Box, PlannedChart, Reading } from "../../../templates/workbook";
import type { Package } from "../package/package";
import { NAMESPACES, PARTS } from "../package/schema";
import { element, type XmlElement } from "../package/xml";

/** What an area of the plan shows now, for the copy of its data that a chart carries. */
export type ReadArea = (area: Area) => Reading[];

const AXES = { category: 1, value: 2 };
const TEXT_COLOUR = "#404040";
const MOST_LABELS = 13;
/** English Metric Units in a point. */
const POINT = 12_700;
const DEGREE = 60_000;

type Content = Parameters<typeof element>[2];
const c = (name: string, ...content: Content[]): XmlElement => element(`c:${name}`, {}, ...content);
const a = (name: string, ...content: Content[]): XmlElement => element(`a:${name}`, {}, ...content);
const settings = (values: Record<string, string | number>): XmlElement[] =>
  Object.entries(values).map(([name, val]) => element(`c:${name}`, { val }));

const solid = (colour: string): XmlElement =>
  a("solidFill", element("a:srgbClr", { val: colour.slice(1) }));
const line = (colour: string, points: number): XmlElement =>
  element("a:ln", { w: points * POINT }, solid(colour));

const font = (name: string, size: number, b = false): XmlElement =>
  element(
    name,
    { sz: size * 100, b },
    solid(TEXT_COLOUR),
    element("a:latin", { typeface: FONT.name }),
  );

function title(text: string, size: number, bold: boolean): XmlElement {
  const paragraph = a("p", a("r", font("a:rPr", size, bold), a("t", text)));
  return c("title", c("tx", c("rich", a("bodyPr"), paragraph)), settings({ overlay: 0 }));
}

function reference(kind: "num" | "str", area: Area, readings: readonly Reading[]): XmlElement {
  const points = readings.map(
    (value, idx) =>
      (typeof value === "number" || (kind === "str" && typeof value === "string")) &&
      element("c:pt", { idx }, c("v", String(value))),
  );
  return c(
    `${kind}Ref`,
    c("f", areaAddress(area)),
    c(`${kind}Cache`, settings({ ptCount: readings.length }), points),
  );
}

function plotOf({ kind, series, categories }: PlannedChart, read: ReadArea): XmlElement {
  const isLine = kind === "line";
  const labels = read(categories);
  const all = series.map(({ name, values, colour }, index) =>
    c(
      "ser",
      settings({ idx: index, order: index }),
      c("tx", c("v", name)),
      c("spPr", isLine ? line(colour, labels.length > 400 ? 0.5 : 1.5) : solid(colour)),
      isLine ? c("marker", settings({ symbol: "none" })) : settings({ invertIfNegative: 0 }),
      c(
        "cat",
        reference(
          labels.some((label) => typeof label === "string") ? "str" : "num",
          categories,
          labels,
        ),
      ),
      c("val", reference("num", values, read(values))),
      isLine && settings({ smooth: 0 }),
    ),
  );
  const axes = Object.values(AXES).flatMap((axId) => settings({ axId }));
  if (isLine)
    return c(
      "lineChart",
      settings({ grouping: "standard", varyColors: 0 }),
      all,
      settings({ marker: 1 }),
      axes,
    );
  const stacked = kind === "stacked";
  return c(
    "barChart",
    settings({ barDir: "col", grouping: stacked ? "stacked" : "clustered", varyColors: 0 }),
    all,
    settings({ gapWidth: 60, overlap: stacked ? 100 : 0 }),
    axes,
  );
}

function axesOf({ unit, categories }: PlannedChart): XmlElement[] {
  const start = (axId: number, axPos: string): XmlElement[] => [
    ...settings({ axId }),
    c("scaling", settings({ orientation: "minMax" })),
    ...settings({ delete: 0, axPos }),
  ];
  const ticks = (tickLblPos: string): XmlElement[] =>
    settings({ majorTickMark: "none", minorTickMark: "none", tickLblPos });
  const count = categories.rows * categories.columns;
  const isCrowded = count > 4 * MOST_LABELS;
  const skip = Math.ceil(count / MOST_LABELS);
  return [
    c(
      "catAx",
      start(AXES.category, "b"),
      ticks("low"),
      c("spPr", line(LINE_COLOUR, 0.75)),
      // LibreOffice ignores the skip, and would run level labels together.
      isCrowded &&
        c(
          "txPr",
          element("a:bodyPr", { rot: -45 * DEGREE }),
          a("p", a("pPr", font("a:defRPr", FONT.size - 1))),
        ),
      settings({ crossAx: AXES.value, crosses: "autoZero" }),
      isCrowded && settings({ tickLblSkip: skip, tickMarkSkip: skip }),
    ),
    c(
      "valAx",
      start(AXES.value, "l"),
      c("majorGridlines", c("spPr", line(LINE_COLOUR, 0.25))),
      unit !== "" && title(unit, FONT.size - 1, false),
      element("c:numFmt", { formatCode: "General", sourceLinked: false }),
      ticks("nextTo"),
      c("spPr", a("ln", a("noFill"))),
      settings({ crossAx: AXES.category, crosses: "autoZero", crossBetween: "between" }),
    ),
  ];
}

function chartOf(chart: PlannedChart, read: ReadArea): XmlElement {
  return element(
    "c:chartSpace",
    { "xmlns:c": NAMESPACES.chart, "xmlns:a": NAMESPACES.drawing },
    settings({ roundedCorners: 0 }),
    c(
      "chart",
      title(chart.title, FONT.size, true),
      settings({ autoTitleDeleted: 0 }),
      c("plotArea", c("layout"), plotOf(chart, read), axesOf(chart)),
      chart.series.length > 1 && c("legend", settings({ legendPos: "b", overlay: 0 })),
      settings({ plotVisOnly: 1, dispBlanksAs: "gap" }),
    ),
    c("spPr", solid("#FFFFFF"), line(LINE_COLOUR, 0.5)),
    c("txPr", a("bodyPr"), a("p", a("pPr", font("a:defRPr", FONT.size - 1)))),
  );
}

function anchorOf(
  { row, column, rows, columns }: Box,
  name: string,
  id: number,
  linkId: string,
): XmlElement {
  const x = (local: string, ...content: Content[]): XmlElement =>
    element(`xdr:${local}`, {}, ...content);
  const corner = (local: string, atRow: number, atColumn: number): XmlElement =>
    x(
      local,
      x("col", String(atColumn)),
      x("colOff", "0"),
      x("row", String(atRow)),
      x("rowOff", "0"),
    );
  const link = element("c:chart", {
    "xmlns:c": NAMESPACES.chart,
    "xmlns:r": NAMESPACES.relationships,
    "r:id": linkId,
  });
  return x(
    "twoCellAnchor",
    corner("from", row, column),
    corner("to", row + rows, column + columns),
    x(
      "graphicFrame",
      x(
        "nvGraphicFramePr",
        element("xdr:cNvPr", { id, name, descr: name }),
        x("cNvGraphicFramePr"),
      ),
      x("xfrm", element("a:off", { x: 0, y: 0 }), element("a:ext", { cx: 0, cy: 0 })),
      a("graphic", element("a:graphicData", { uri: NAMESPACES.chart }, link)),
    ),
    x("clientData"),
  );
}

/** Adds a sheet's charts, and returns the element that ties them to it. */
export function addCharts(
  files: Package,
  sheetPath: string,
  charts: readonly PlannedChart[],
  read: ReadArea,
): XmlElement {
  const drawing = element("xdr:wsDr", {
    "xmlns:xdr": NAMESPACES.sheetDrawing,
    "xmlns:a": NAMESPACES.drawing,
  });
  const { id, path } = files.add(sheetPath, PARTS.drawing, drawing);
  drawing.children = charts.map((chart, index) =>
    anchorOf(
      chart.box,
      chart.title,
      index + 2,
      files.add(path, PARTS.chart, chartOf(chart, read)).id,
    ),
  );
  return element("drawing", { "xmlns:r": NAMESPACES.relationships, "r:id": id });
}
