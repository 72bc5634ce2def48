import type { Tables } from "../input/find/tables";
import { cellAt, type Grid, isBlank, isBlankOrZero } from "../input/grid";
import type { Cell } from "../input/workbook";

/** How far down a table of the workbook a given range may start. */
const ROWS_SEARCHED = 50;

/**
 * Puts the workbook's own cells, with their merges, formats and titles, in the place of each range
 * that holds the same values. Aliases come along, since they say what those cells mean.
 */
export function withCounterparts(
  given: Tables,
  workbook: Tables,
): { tables: Tables; count: number } {
  const grids = given.grids.map((grid) =>
    grid.corner ? grid : (counterpart(grid, workbook) ?? grid),
  );
  const count = grids.filter((grid) => !given.grids.includes(grid)).length;
  if (count === 0) return { tables: given, count };
  const isAliases = ({ name }: Grid): boolean => name === "Aliases";
  const aliases = grids.some(isAliases) ? [] : workbook.grids.filter(isAliases);
  return { tables: { ...given, grids: [...grids, ...aliases] }, count };
}

function counterpart(given: Grid, { grids }: Tables): Grid | undefined {
  const top = given.rows.findIndex((cells) => !cells.every(isBlankOrZero));
  const left = given.rows[top]?.findIndex((cell) => !isBlankOrZero(cell)) ?? 0;
  // Its own table first, where two hold the same values.
  for (const grid of [...grids.filter(({ name }) => name === given.name), ...grids]) {
    for (const [row, cells] of grid.rows.slice(0, ROWS_SEARCHED).entries()) {
      const column = cells.findIndex((_, at) => holds(grid, given, row - top, at - left));
      if (column >= 0) return cutTo(grid, given, row - top, column - left);
    }
  }
  return undefined;
}

function holds(grid: Grid, given: Grid, row: number, column: number): boolean {
  return given.rows.every((cells, down) =>
    cells.every((cell, across) => arrivesAs(cellAt(grid, row + down, column + across), cell)),
  );
}

/** Whether Excel would hand a formula this value for this cell. */
function arrivesAs(cell: Cell, value: Cell): boolean {
  if (isBlank(cell)) return isBlankOrZero(value);
  if (cell === null || typeof cell !== "object") return cell === value;
  if (cell.kind === "number") return cell.value === value;
  return typeof value === (cell.kind === "date" ? "number" : "object");
}

/** What the formula leaves out, below or beside, stays out. A title above may state a unit. */
function cutTo(grid: Grid, { name, range: size }: Grid, top: number, left: number): Grid {
  const [row, column] = [Math.max(0, top), Math.max(0, left)];
  const [bottom, right] = [top + size.rowCount, left + size.columnCount];
  const rows = grid.rows
    .slice(0, bottom)
    .map((cells, index) =>
      index < row ? cells : cells.slice(0, right).map((cell, at) => (at < column ? null : cell)),
    );
  const range = { row, column, rowCount: bottom - row, columnCount: right - column };
  return { ...grid, name, rows, range };
}
