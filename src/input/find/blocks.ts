import { type Grid, isBlank } from "../grid";
import { isFigure } from "../values/numerals";
import type { Block, Cell } from "../workbook";

/** Cells that touch one another, with how many of them are numbers. */
export interface Cluster extends Block {
  readonly figures: number;
}

/** Tells the cells of a grid that a table accounts for. */
export type IsTaken = (row: number, column: number) => boolean;

interface Growing {
  top: number;
  bottom: number;
  left: number;
  right: number;
  figures: number;
}

/** The clusters of a grid's range that hold a number, among the cells that nothing has taken. */
export function clustersIn({ rows, range }: Grid, isTaken: IsTaken): Cluster[] {
  const done: Growing[] = [];
  let open: Growing[] = [];
  for (let row = range.row; row < Math.min(rows.length, range.row + range.rowCount); row++) {
    const cells = rows[row] ?? [];
    for (
      let column = range.column;
      column < Math.min(cells.length, range.column + range.columnCount);
      column++
    ) {
      const cell = cells[column] ?? null;
      if (cell === null || isTaken(row, column) || isBlank(cell)) continue;
      const grown = {
        top: row,
        bottom: row,
        left: column,
        right: column,
        figures: Number(isNumber(cell)),
      };
      open = open.filter((other) => {
        const touches =
          other.bottom >= row - 1 && other.left <= column + 1 && other.right >= column - 1;
        if (touches) absorb(grown, other);
        else if (other.bottom < row - 1) done.push(other);
        return !touches && other.bottom >= row - 1;
      });
      open.push(grown);
    }
  }
  return [...done, ...open]
    .filter(({ figures }) => figures > 0)
    .sort((a, b) => a.top - b.top || a.left - b.left)
    .map(({ top, bottom, left, right, figures }) => ({
      row: top,
      column: left,
      rowCount: bottom - top + 1,
      columnCount: right - left + 1,
      figures,
    }));
}

/** A 0 may be a formula's blank, and a date is no amount. */
function isNumber(cell: Cell): boolean {
  return cell !== 0 && isFigure(cell) && (typeof cell !== "object" || cell?.kind === "number");
}

function absorb(into: Growing, other: Growing): void {
  into.top = Math.min(into.top, other.top);
  into.left = Math.min(into.left, other.left);
  into.right = Math.max(into.right, other.right);
  into.figures += other.figures;
}
