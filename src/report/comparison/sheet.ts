import type { Block } from "../../input/workbook";
import { COLOURS } from "../colours";
import { numberFormat } from "../formats";
import { type Corner, dataColumn, HEADER_ROW, Page, solvedLine } from "../layout/page";
import type { Figure, FigureAxis, StudyReport, TitledTable } from "./report";
import type { Axis, Chart, Sheet } from "../sheet";
import { columnValues, type Table, tableOf } from "../table";

/** In rows, and in characters. */
const CHART_HEIGHT = 20;
const CHART_WIDTH = 85;
/** With more rows than this, a table that stands alone gets filter buttons. */
const LONG_TABLE = 60;

/** The table stands on the left and never moves. The detail goes under the chart to its right, if there is one. */
export function reportSheet(name: string, report: StudyReport, solvedAt: Date): Sheet {
  const { title, finding, table, detail, figure, notes } = report;
  const page = new Page(title, solvedLine(solvedAt, report.boxes), finding);
  const block = page.table(table);
  markHoles(page, table, block);

  const charts = figure ? [drawBeside(page, block, figure, detail)] : [];
  if (detail && !figure) page.table(detail.table, page.heading(detail.title));
  page.section("Notes", notes);
  const filter = !figure && !detail && table.rows.length > LONG_TABLE ? block : undefined;
  return page.finish(name, { frozenRows: HEADER_ROW + 1, charts, filter });
}

function drawBeside(page: Page, table: Block, figure: Figure, detail?: TitledTable): Chart {
  // The chart starts under the frozen header, so that it scrolls in one piece.
  const chart = { ...page.beside(table), row: HEADER_ROW + 1 };
  let marks = { ...chart, row: chart.row + CHART_HEIGHT + 1 };
  page.reserveTo(chart.row + CHART_HEIGHT);
  if (detail) {
    const { row, rowCount } = page.table(detail.table, page.heading(detail.title, marks));
    marks = { ...chart, row: row + rowCount + 1 };
  }
  return chartOf(page, figure, { table, chart, marks });
}

function markHoles(page: Page, table: Table, block: Block): void {
  const status = table.columns.findIndex(({ header }) => header === "Status");
  if (status < 0) return;
  const hasPlan = ["optimal", "feasible", ""];
  page.styleRows(
    { ...block, row: block.row + 1 },
    columnValues(table, status).map((value) =>
      hasPlan.includes(String(value)) ? undefined : { colour: COLOURS.fault },
    ),
  );
}

/** A chart takes its data from cells, so points that the table lacks are written at `marks`. */
function chartOf(
  page: Page,
  { title, x, y, series }: Figure,
  places: { table: Block; chart: Corner; marks: Corner },
): Chart {
  const marked = series
    .filter(({ firstRow }) => firstRow === undefined)
    .flatMap((each) => each.points.map((point) => ({ ...point, series: each })));
  const marksTable = tableOf(marked, [
    ["Point", "text", (point) => point.series.name],
    [x.title, x.format, (point) => point.x],
    [y.title, y.format, (point) => point.y],
  ]);
  const marks =
    marked.length > 0 && page.table(marksTable, page.heading("Marked on the chart", places.marks));
  return {
    title,
    x: axisOf(x),
    y: axisOf(y),
    series: series.map((each) => {
      const { name, look, colour, points } = each;
      const firstRow = each.firstRow ?? marked.findIndex((point) => point.series === each);
      const [xs, ys] =
        marks && each.firstRow === undefined
          ? [dataColumn(marks, 1), dataColumn(marks, 2)]
          : [dataColumn(places.table, x.column), dataColumn(places.table, each.column ?? y.column)];
      const rows = { row: xs.row + firstRow, rowCount: points.length };
      return { name, look, colour, x: { ...xs, ...rows }, y: { ...ys, ...rows } };
    }),
    position: {
      ...places.chart,
      rowCount: CHART_HEIGHT,
      columnCount: page.columnsFor(places.chart.column, CHART_WIDTH),
    },
  };
}

function axisOf({ title, format, min, max, step }: FigureAxis): Axis {
  return { title, numberFormat: numberFormat(format, [step]), min, max, step };
}
