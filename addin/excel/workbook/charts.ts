import { cellOf, type PlannedChart } from "../../../templates/workbook";
import { CALL_BYTES, rangeIn, sheetIn, type Operation } from "./batch";

const TYPES = { line: "Line", column: "ColumnClustered", stacked: "ColumnStacked" } as const;
const TITLE_POINTS = 11;
const LINE_POINTS = 1;

function draw(context: Excel.RequestContext, sheet: string, planned: PlannedChart): void {
  const { box, kind, unit } = planned;
  const area = { ...box, sheet };
  // Excel guesses a chart's series from its first data, which a run has yet to write. One number
  // in a cell under the chart always makes one series.
  const seed = rangeIn(context, cellOf(area));
  seed.formulas = [[1]];
  const chart = sheetIn(context, sheet).charts.add(TYPES[kind], seed, "Columns");
  const categories = rangeIn(context, planned.categories);
  planned.series.forEach(({ name, values, colour }, index) => {
    const series = index === 0 ? chart.series.getItemAt(0) : chart.series.add(name);
    series.setValues(rangeIn(context, values));
    series.setXAxisValues(categories);
    series.name = name;
    if (kind === "line") {
      series.format.line.color = colour;
      series.format.line.weight = LINE_POINTS;
    } else {
      series.format.fill.setSolidColor(colour);
    }
  });
  seed.formulas = [[""]];

  chart.title.text = planned.title;
  chart.title.format.font.size = TITLE_POINTS;
  chart.legend.visible = planned.series.length > 1;
  if (planned.series.length > 1) chart.legend.position = "Bottom";
  if (unit) chart.axes.valueAxis.title.text = unit;
  chart.axes.categoryAxis.tickLabelPosition = "Low";
  chart.setPosition(seed, rangeIn(context, cellOf(area, box.rows - 1, box.columns - 1)));
}

export function charting(sheet: string, chart: PlannedChart): Operation {
  return {
    bytes: CALL_BYTES * (10 + 4 * chart.series.length),
    queue: (context) => draw(context, sheet, chart),
  };
}
