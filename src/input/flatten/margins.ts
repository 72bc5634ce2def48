import { cellAt, cellSpot, type Grid, isBlank, quoted, rangeSpot } from "../grid";
import { claimKey, type Header } from "./header";
import { headerReader } from "../vocabulary/header-words";
import type { ProblemLog } from "../problem-log";
import type { Block, Cell } from "../workbook";

/** What is read around a named range. Names do not grow, so new data often lands just outside. */
export const MARGIN = { above: 1, below: 3, beside: 4 } as const;

/**
 * Of the cells beside a range, keeps only the texts that adjoin it, which may be headers. A result
 * that stands nearby must not make the inputs look changed.
 */
export function withoutStrayCells(cells: readonly Cell[], range: Block): readonly Cell[] {
  const isText = (cell: Cell = null): boolean => typeof cell === "string" && !isBlank(cell);
  let [start, end] = [range.column, range.column + range.columnCount];
  while (isText(cells[start - 1])) start--;
  while (isText(cells[end])) end++;
  end = Math.min(end, cells.length);
  while (end > start && (cells[end - 1] ?? "") === "") end--;
  return end <= start ? [] : cells.slice(0, end).fill(null, 0, start);
}

export function rowsJustBelow({ range }: Grid): number[] {
  return Array.from({ length: MARGIN.below }, (_, step) => range.row + range.rowCount + step);
}

export function warnOfRowBelow(grid: Grid, row: number, column: number, log: ProblemLog): void {
  log.warning(cellSpot(grid, row, column), `Data goes on here, below ${leftOut(grid)}`);
}

/** Warns of columns that the table would have used, had its range reached them. */
export function warnOfColumnsBeside(grid: Grid, header: Header, log: ProblemLog): void {
  const meaningOf = headerReader(header.schema);
  const present = new Set(header.claims.map(claimKey));
  const { column: first, columnCount } = grid.range;
  for (const [start, step] of [
    [first - 1, -1],
    [first + columnCount, 1],
  ] as const) {
    for (let position = start; !isBlank(cellAt(grid, header.row, position)); position += step) {
      const cell = cellAt(grid, header.row, position);
      const meaning = meaningOf(cell);
      if (!meaning || present.has(claimKey(meaning))) continue;
      const message = `The column ${quoted(cell)} is beside ${leftOut(grid)}`;
      log.warning(cellSpot(grid, header.row, position), message);
    }
  }
}

function leftOut(grid: Grid): string {
  return `the range of ${grid.name} (${rangeSpot(grid).place}), and is left out. To include it, extend the range under Formulas > Name Manager.`;
}
