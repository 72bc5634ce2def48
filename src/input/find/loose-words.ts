import { contains } from "../addresses";
import { cellSpot, type Grid, isBlank, type Spot, textOf } from "../grid";
import { statementsIn } from "../vocabulary/statements";
import type { Block } from "../workbook";
import type { IsTaken } from "./blocks";

/** Words that stand in no table, and name a unit. */
export interface LooseWords extends Spot {
  readonly text: string;
}

const MOST_KEPT = 20;

/** Cells side by side are read as one text, as in "Volumes" and "TEU". The words in `blocks` are their own. */
export function looseWordsIn(grid: Grid, isTaken: IsTaken, blocks: readonly Block[]): LooseWords[] {
  const { rows, range } = grid;
  const found: LooseWords[] = [];
  const bottom = Math.min(rows.length, range.row + range.rowCount);
  for (let row = range.row; row < bottom && found.length < MOST_KEPT; row++) {
    const cells = rows[row] ?? [];
    const right = Math.min(cells.length, range.column + range.columnCount);
    const isLoose = (column: number): boolean =>
      typeof cells[column] === "string" &&
      !isTaken(row, column) &&
      !isBlank(cells[column]) &&
      !blocks.some((block) => contains(block, row, column));
    for (let column = range.column; column < right; column++) {
      const start = column;
      while (column < right && isLoose(column)) column++;
      if (column === start) continue;
      const text = cells.slice(start, column).map(textOf).join(" ");
      if (statementsIn(text).length > 0) found.push({ ...cellSpot(grid, row, start), text });
    }
  }
  return found;
}
