import { at } from "../common/lists";
import type { Axis, BarChart, Chart, ChartSeries } from "../report/sheet";
import type { Drawing } from "./draw-sheets";
import { rangeOf } from "./ranges";

/** The name tells SlotPlan's charts from those that a user has put on the same sheet. */
const NAME_PREFIX = "SlotPlan chart ";

/** Takes a sheet as `listSheets` gives it. */
export function removeCharts({ charts }: Excel.Worksheet): void {
  for (const chart of charts.items) {
    if (chart.name.startsWith(NAME_PREFIX)) chart.delete();
  }
}

/** The last request is left for the caller to send. */
export async function drawCharts(
  context: Excel.RequestContext,
  drawings: readonly Drawing[],
): Promise<void> {
  const added = drawings.flatMap(({ worksheet, sheet }) =>
    [
      ...(sheet.charts ?? []).filter(({ series }) => series.length > 0),
      ...(sheet.barCharts ?? []),
    ].map((design, index) => {
      const chart =
        "series" in design
          ? worksheet.charts.add(
              "XYScatterLines",
              rangeOf(worksheet, at(design.series, 0).y),
              "Columns",
            )
          : worksheet.charts.add("ColumnClustered", rangeOf(worksheet, design.values), "Columns");
      chart.name = `${NAME_PREFIX}${index + 1}`;
      return { worksheet, design, chart, guessed: chart.series.getCount() };
    }),
  );
  if (added.length === 0) return;
  // A chart cannot be made empty, and only Excel knows how many series it has guessed.
  await context.sync();

  for (const { worksheet, design, chart, guessed } of added) {
    for (let index = guessed.value - 1; index >= 0; index--) chart.series.getItemAt(index).delete();
    if ("series" in design) drawScatter(worksheet, chart, design);
    else drawBars(worksheet, chart, design);
    chart.title.text = design.title;
    const cells = rangeOf(worksheet, design.position);
    chart.setPosition(cells.getCell(0, 0), cells.getLastCell());
  }
}

function drawBars(worksheet: Excel.Worksheet, chart: Excel.Chart, design: BarChart): void {
  const series = chart.series.add(design.title);
  series.setValues(rangeOf(worksheet, design.values));
  chart.axes.categoryAxis.setCategoryNames(rangeOf(worksheet, design.labels));
  series.gapWidth = 60;
  // Else a bar below 0 is drawn white.
  series.invertIfNegative = false;
  series.hasDataLabels = true;
  series.dataLabels.numberFormat = design.numberFormat;
  design.colours.forEach((colour, index) => {
    series.points.getItemAt(index).format.fill.setSolidColor(colour);
  });
  chart.legend.visible = false;
  chart.axes.categoryAxis.tickLabelPosition = "Low";
  chart.axes.valueAxis.numberFormat = design.numberFormat;
}

function addSeries(worksheet: Excel.Worksheet, chart: Excel.Chart, design: ChartSeries): void {
  const isCurve = design.look === "curve";
  const series = chart.series.add(design.name);
  series.setXAxisValues(rangeOf(worksheet, design.x));
  series.setValues(rangeOf(worksheet, design.y));
  series.chartType = isCurve ? "XYScatterLines" : "XYScatter";
  if (isCurve) series.format.line.color = design.colour;
  series.markerStyle = isCurve ? "Circle" : "Diamond";
  series.markerSize = isCurve ? 4 : 10;
  series.markerBackgroundColor = design.colour;
  series.markerForegroundColor = design.colour;
}

function drawScatter(worksheet: Excel.Worksheet, chart: Excel.Chart, design: Chart): void {
  for (const series of design.series) addSeries(worksheet, chart, series);
  chart.displayBlanksAs = "NotPlotted";
  chart.legend.visible = design.series.length > 1;
  if (design.series.length > 1) chart.legend.position = "Bottom";
  describeAxis(chart.axes.categoryAxis, design.x);
  describeAxis(chart.axes.valueAxis, design.y);
}

function describeAxis(axis: Excel.ChartAxis, design: Axis): void {
  axis.title.text = design.title;
  axis.numberFormat = design.numberFormat;
  // Else the labels stand mid-chart when the other axis runs through 0.
  axis.tickLabelPosition = "Low";
  if (design.min !== undefined) axis.minimum = design.min;
  if (design.max !== undefined) axis.maximum = design.max;
  if (design.step !== undefined) axis.majorUnit = design.step;
}
