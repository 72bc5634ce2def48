// The elements stand in the schema's order. In any other, Excel drops the chart.
import { areaAddress } from "../input/addresses";
import type { Block } from "../input/workbook";
import type { Axis, Chart, ChartSeries, Sheet } from "../report/sheet";
import { escaped, RELATIONSHIPS, tag } from "./write-xml";

const DRAWING = "http://schemas.openxmlformats.org/drawingml/2006";
const NAMESPACES = {
  "xmlns:a": `${DRAWING}/main`,
  "xmlns:c": `${DRAWING}/chart`,
  "xmlns:r": RELATIONSHIPS,
};

const AXES = { x: { id: 1, crosses: 2, side: "b" }, y: { id: 2, crosses: 1, side: "l" } } as const;

const UNITS_PER_POINT = 12_700;

/** Places a sheet's charts, which are its relationships rId1, rId2 and so on. */
export function drawingXml(charts: readonly Chart[]): string {
  return tag(
    "xdr:wsDr",
    { "xmlns:xdr": `${DRAWING}/spreadsheetDrawing`, ...NAMESPACES },
    charts.map(({ position, title }, index) =>
      tag(
        "xdr:twoCellAnchor",
        {},
        corner("xdr:from", position.row, position.column),
        corner("xdr:to", position.row + position.rowCount, position.column + position.columnCount),
        frame(index + 1, title),
        tag("xdr:clientData"),
      ),
    ),
  );
}

function corner(name: string, row: number, column: number): string {
  const parts = Object.entries({ col: column, colOff: 0, row, rowOff: 0 });
  return tag(
    name,
    {},
    parts.map(([part, value]) => tag(`xdr:${part}`, {}, String(value))),
  );
}

function frame(number: number, descr: string): string {
  const label = tag("xdr:cNvPr", { id: number + 1, name: `Chart ${number}`, descr });
  const chart = tag("c:chart", { "r:id": `rId${number}` });
  return tag(
    "xdr:graphicFrame",
    {},
    tag("xdr:nvGraphicFramePr", {}, label, tag("xdr:cNvGraphicFramePr")),
    tag("xdr:xfrm", {}, tag("a:off", { x: 0, y: 0 }), tag("a:ext", { cx: 0, cy: 0 })),
    tag("a:graphic", {}, tag("a:graphicData", { uri: NAMESPACES["xmlns:c"] }, chart)),
  );
}

export function chartXml(chart: Chart, sheet: Sheet): string {
  const scatter = tag(
    "c:scatterChart",
    {},
    setting("scatterStyle", "lineMarker"),
    setting("varyColors", false),
    chart.series.map((series, index) => seriesXml(series, index, sheet)),
    setting("axId", AXES.x.id),
    setting("axId", AXES.y.id),
  );
  return tag(
    "c:chartSpace",
    NAMESPACES,
    setting("roundedCorners", false),
    tag(
      "c:chart",
      {},
      title(chart.title, 13),
      setting("autoTitleDeleted", false),
      tag("c:plotArea", {}, tag("c:layout"), scatter, axis(chart.x, "x"), axis(chart.y, "y")),
      chart.series.length > 1 &&
        tag("c:legend", {}, setting("legendPos", "b"), setting("overlay", false)),
      setting("plotVisOnly", true),
      setting("dispBlanksAs", "gap"),
    ),
    tag("c:spPr", {}, fill("#FFFFFF"), line("#D9D9D9", 0.75)),
  );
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

/** With a copy of the values, which is all that a preview or Protected View draws from. */
function reference(block: Block, { name, rows }: Sheet): string {
  const values = rows
    .slice(block.row, block.row + block.rowCount)
    .flatMap((row) => row.slice(block.column, block.column + block.columnCount));
  const points = values.flatMap((value, idx) =>
    typeof value === "number" ? tag("c:pt", { idx }, tag("c:v", {}, String(value))) : [],
  );
  return tag(
    "c:numRef",
    {},
    tag("c:f", {}, escaped(areaAddress({ ...block, sheet: name }, true))),
    tag("c:numCache", {}, setting("ptCount", block.rowCount * block.columnCount), points),
  );
}

function axis(
  { title: text, numberFormat, min, max, step }: Axis,
  which: keyof typeof AXES,
): string {
  const { id, crosses, side } = AXES[which];
  return tag(
    "c:valAx",
    {},
    setting("axId", id),
    tag(
      "c:scaling",
      {},
      setting("orientation", "minMax"),
      max !== undefined && setting("max", max),
      min !== undefined && setting("min", min),
    ),
    setting("delete", false),
    setting("axPos", side),
    which === "y" && tag("c:majorGridlines", {}, tag("c:spPr", {}, line("#E5E5E5", 0.75))),
    title(text, 10, which === "y" ? -90 : undefined),
    tag("c:numFmt", { formatCode: numberFormat, sourceLinked: false }),
    setting("majorTickMark", "out"),
    setting("minorTickMark", "none"),
    setting("tickLblPos", "low"),
    tag("c:spPr", {}, line("#A6A6A6", 0.75)),
    setting("crossAx", crosses),
    setting("crosses", "min"),
    setting("crossBetween", "midCat"),
    step !== undefined && setting("majorUnit", step),
  );
}

function title(text: string, points: number, degrees?: number): string {
  const run = tag(
    "a:r",
    {},
    tag("a:rPr", { sz: points * 100, b: true }),
    tag("a:t", {}, escaped(text)),
  );
  const body = tag("a:bodyPr", { rot: degrees && degrees * 60_000 });
  const rich = tag("c:rich", {}, body, tag("a:p", {}, run));
  return tag("c:title", {}, tag("c:tx", {}, rich), setting("overlay", false));
}

function line(colour: string, points: number): string {
  return tag("a:ln", { w: points * UNITS_PER_POINT }, fill(colour));
}

function fill(colour: string): string {
  return tag("a:solidFill", {}, tag("a:srgbClr", { val: colour.slice(1) }));
}

function setting(name: string, val: string | number | boolean): string {
  return tag(`c:${name}`, { val });
}
