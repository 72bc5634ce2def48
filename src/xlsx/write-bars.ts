import type { BarChart, Sheet } from "../report/sheet";
import { AXES, axis, chartSpace, fill, reference, setting, shownAs } from "./write-chart";
import { tag } from "./write-xml";

/** A bar is labelled with its value alone. The schema wants each of these stated. */
const LABEL_PARTS = ["LegendKey", "Val", "CatName", "SerName", "Percent", "BubbleSize"];

export function barsXml(chart: BarChart, sheet: Sheet): string {
  const bars = tag(
    "c:barChart",
    {},
    setting("barDir", "col"),
    setting("grouping", "clustered"),
    setting("varyColors", false),
    seriesXml(chart, sheet),
    setting("gapWidth", 60),
    setting("axId", AXES.x.id),
    setting("axId", AXES.y.id),
  );
  const atZero = setting("crosses", "autoZero");
  const { numberFormat } = chart;
  const axes = [
    axis("catAx", "x", {}, [atZero]),
    axis("valAx", "y", { numberFormat }, [atZero, setting("crossBetween", "between")]),
  ];
  return chartSpace(chart.title, [bars, ...axes], false);
}

function seriesXml({ labels, values, colours, numberFormat }: BarChart, sheet: Sheet): string {
  // Else a bar below 0 is drawn white.
  const keepColour = setting("invertIfNegative", false);
  return tag(
    "c:ser",
    {},
    setting("idx", 0),
    setting("order", 0),
    keepColour,
    colours.map((colour, index) =>
      tag("c:dPt", {}, setting("idx", index), keepColour, tag("c:spPr", {}, fill(colour))),
    ),
    tag(
      "c:dLbls",
      {},
      shownAs(numberFormat),
      setting("dLblPos", "outEnd"),
      LABEL_PARTS.map((part) => setting(`show${part}`, part === "Val")),
    ),
    tag("c:cat", {}, reference(labels, sheet, "str")),
    tag("c:val", {}, reference(values, sheet)),
  );
}
