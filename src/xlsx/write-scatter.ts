import type { Axis, Chart, ChartSeries, Sheet } from "../report/sheet";
import { AXES, axis, chartSpace, fill, line, reference, setting } from "./write-chart";
import { escaped, tag } from "./write-xml";

export function scatterXml(chart: Chart, sheet: Sheet): string {
  const scatter = tag(
    "c:scatterChart",
    {},
    setting("scatterStyle", "lineMarker"),
    setting("varyColors", false),
    chart.series.map((series, index) => seriesXml(series, index, sheet)),
    setting("axId", AXES.x.id),
    setting("axId", AXES.y.id),
  );
  const axes = [valueAxis(chart.x, "x"), valueAxis(chart.y, "y")];
  return chartSpace(chart.title, [scatter, ...axes], chart.series.length > 1);
}

function seriesXml({ name, x, y, colour, look }: ChartSeries, index: number, sheet: Sheet): string {
  const isCurve = look === "curve";
  return tag(
    "c:ser",
    {},
    setting("idx", index),
    setting("order", index),
    tag("c:tx", {}, tag("c:v", {}, escaped(name))),
    tag("c:spPr", {}, isCurve ? line(colour, 2) : tag("a:ln", {}, tag("a:noFill"))),
    tag(
      "c:marker",
      {},
      setting("symbol", isCurve ? "circle" : "diamond"),
      setting("size", isCurve ? 4 : 10),
      tag("c:spPr", {}, fill(colour), line(colour, 0.75)),
    ),
    tag("c:xVal", {}, reference(x, sheet)),
    tag("c:yVal", {}, reference(y, sheet)),
    setting("smooth", false),
  );
}

function valueAxis(design: Axis, which: keyof typeof AXES): string {
  return axis("valAx", which, design, [
    setting("crosses", "min"),
    setting("crossBetween", "midCat"),
    design.step === undefined ? "" : setting("majorUnit", design.step),
  ]);
}
