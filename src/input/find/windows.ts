import { ROWS_BELOW } from "../flatten/range-edge";
import { type Grid, isBlank } from "../grid";
import type { Area, Block, Catalogue, Cell, Marks } from "../workbook";
import type { Location } from "./locate";

/** What is read around a named range: titles above it, and new data that landed just outside. */
const MARGIN = { above: 4, below: ROWS_BELOW, beside: 4 } as const;

/** An area with its margin, cut off where the sheet's values end. */
export function windowOn({ area, source }: Location, { sheets }: Catalogue): Area {
  const used = sheets.find(({ name }) => name === area.sheet)?.used;
  const row = Math.max(0, area.row - MARGIN.above);
  const column = Math.max(0, area.column - MARGIN.beside);
  const bottom = Math.min(
    area.row + area.rowCount + Number(source.hasTotals ?? 0) + MARGIN.below,
    used ? used.row + used.rowCount : 0,
  );
  const right = Math.min(
    area.column + area.columnCount + MARGIN.beside,
    used ? used.column + used.columnCount : 0,
  );
  const [rowCount, columnCount] = [Math.max(1, bottom - row), Math.max(1, right - column)];
  return { sheet: area.sheet, row, column, rowCount, columnCount };
}

/** All that a workbook gives of one window. */
export interface Contents {
  readonly rows: Grid["rows"];
  readonly marks?: Marks;
  readonly merges?: readonly Block[];
}

export function gridIn(
  name: string,
  { area, source, hiddenHeader }: Location,
  { sheet, row, column }: Area,
  contents: Contents,
): Grid {
  const { rowCount, columnCount } = area;
  const range = { row: area.row - row, column: area.column - column, rowCount, columnCount };
  const rows = contents.rows.map((cells) => withoutStrayCells(cells, range));
  // A header row that is switched off keeps its place above the table.
  if (hiddenHeader && range.row > 0)
    rows[range.row - 1] = [...Array<Cell>(range.column).fill(null), ...hiddenHeader];
  const merges = (contents.merges ?? [])
    .map((block) => ({
      row: block.row - row,
      column: block.column - column,
      rowCount: block.rowCount,
      columnCount: block.columnCount,
    }))
    .filter((block) => block.row >= 0 && block.column >= 0);
  const { marks } = contents;
  const isMarked =
    marks &&
    [
      marks.hiddenRows,
      marks.hiddenColumns,
      marks.struck,
      marks.stale ?? [],
      marks.notes ?? [],
    ].some((list) => list.length > 0);
  return {
    name,
    rows,
    range,
    corner: { sheet, row, column },
    source,
    ...(merges.length > 0 && { merges }),
    ...(isMarked && { marks }),
  };
}

/**
 * Of the cells beside a range, keeps only the texts that adjoin it, which may be headers. A result
 * that stands nearby must not make the inputs look changed.
 */
function withoutStrayCells(cells: readonly Cell[], range: Block): readonly Cell[] {
  const isText = (cell: Cell = null): boolean => typeof cell === "string" && !isBlank(cell);
  let [start, end] = [range.column, range.column + range.columnCount];
  while (isText(cells[start - 1])) start--;
  while (isText(cells[end])) end++;
  end = Math.min(end, cells.length);
  while (end > start && (cells[end - 1] ?? "") === "") end--;
  if (start === 0 && end === cells.length) return cells;
  return end <= start ? [] : cells.slice(0, end).fill(null, 0, start);
}
