// What every chart has. The elements stand in the schema's order: in any other, Excel drops the chart.
import { areaAddress } from "../input/addresses";
import type { Block } from "../input/workbook";
import type { Axis, Chart, Sheet } from "../report/sheet";
import { escaped, RELATIONSHIPS, tag } from "./write-xml";

const DRAWING = "http://schemas.openxmlformats.org/drawingml/2006";
const NAMESPACES = {
  "xmlns:a": `${DRAWING}/main`,
  "xmlns:c": `${DRAWING}/chart`,
  "xmlns:r": RELATIONSHIPS,
};

export const AXES = {
  x: { id: 1, crosses: 2, side: "b" },
  y: { id: 2, crosses: 1, side: "l" },
} as const;

const UNITS_PER_POINT = 12_700;

/** Places a sheet's charts, which are its relationships rId1, rId2 and so on. */
export function drawingXml(charts: readonly Pick<Chart, "title" | "position">[]): string {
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

/** `plot` is the series, then their two axes. */
export function chartSpace(heading: string, plot: readonly string[], hasLegend: boolean): string {
  return tag(
    "c:chartSpace",
    NAMESPACES,
    setting("roundedCorners", false),
    tag(
      "c:chart",
      {},
      title(heading, 13),
      setting("autoTitleDeleted", false),
      tag("c:plotArea", {}, tag("c:layout"), plot),
      hasLegend && tag("c:legend", {}, setting("legendPos", "b"), setting("overlay", false)),
      setting("plotVisOnly", true),
      setting("dispBlanksAs", "gap"),
    ),
    tag("c:spPr", {}, fill("#FFFFFF"), line("#D9D9D9", 0.75)),
  );
}

/** With a copy of the values, which is all that a preview or Protected View draws from. */
export function reference(
  block: Block,
  { name, rows }: Sheet,
  kind: "num" | "str" = "num",
): string {
  const values = rows
    .slice(block.row, block.row + block.rowCount)
    .flatMap((row) => row.slice(block.column, block.column + block.columnCount));
  const points = values.flatMap((value, idx) =>
    typeof value === "number" || (kind === "str" && typeof value === "string")
      ? tag("c:pt", { idx }, tag("c:v", {}, escaped(String(value))))
      : [],
  );
  return tag(
    `c:${kind}Ref`,
    {},
    tag("c:f", {}, escaped(areaAddress({ ...block, sheet: name }, true))),
    tag(`c:${kind}Cache`, {}, setting("ptCount", block.rowCount * block.columnCount), points),
  );
}

/** `ending` holds the elements in which an axis of values and one of categories differ. */
export function axis(
  kind: "valAx" | "catAx",
  which: keyof typeof AXES,
  { title: text, numberFormat, min, max }: Partial<Axis>,
  ending: readonly string[],
): string {
  const { id, crosses, side } = AXES[which];
  return tag(
    `c:${kind}`,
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
    text && title(text, 10, which === "y" ? -90 : undefined),
    numberFormat && shownAs(numberFormat),
    setting("majorTickMark", "out"),
    setting("minorTickMark", "none"),
    setting("tickLblPos", "low"),
    tag("c:spPr", {}, line("#A6A6A6", 0.75)),
    setting("crossAx", crosses),
    ending,
  );
}

export function shownAs(formatCode: string): string {
  return tag("c:numFmt", { formatCode, sourceLinked: false });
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

export function line(colour: string, points: number): string {
  return tag("a:ln", { w: points * UNITS_PER_POINT }, fill(colour));
}

export function fill(colour: string): string {
  return tag("a:solidFill", {}, tag("a:srgbClr", { val: colour.slice(1) }));
}

export function setting(name: string, val: string | number | boolean): string {
  return tag(`c:${name}`, { val });
}
