import { cellSpot, type Grid, isBlank, type Spot } from "../grid";
import { isFigure } from "../values/numerals";
import type { Block, Cell } from "../workbook";

export type Position = readonly [row: number, column: number];

/** More than a sheet has of either rows or columns. */
const STRIDE = 2 ** 21;

/**
 * A grid as a person reads it: a merged block shows its value in every row, and a table that runs
 * across is turned. A cell that is filled in from another keeps that one's address.
 */
export class View {
  readonly range: Block;
  private readonly rows: (readonly Cell[])[];
  private readonly sources = new Map<number, Position>();
  private readonly merges = new Map<number, Block>();

  constructor(
    readonly grid: Grid,
    readonly isAcross = false,
  ) {
    this.range = isAcross ? turned(grid.range) : grid.range;
    this.rows = isAcross ? transposed(grid.rows) : [...grid.rows];
    for (const block of grid.merges ?? []) this.unmerge(isAcross ? turned(block) : block);
  }

  /** The row after the last one of the range that has any cells. */
  get endRow(): number {
    return Math.min(this.rows.length, this.range.row + this.range.rowCount);
  }

  cell(row: number, column: number): Cell {
    return this.rows[row]?.[column] ?? null;
  }

  /** The columns of the range in which a row has cells. */
  columnsOf(row: number): number[] {
    const { column, columnCount } = this.range;
    const end = Math.min(this.rows[row]?.length ?? 0, column + columnCount);
    const columns: number[] = [];
    for (let next = column; next < end; next++) columns.push(next);
    return columns;
  }

  spot(row: number, column: number): Spot {
    return cellSpot(this.grid, ...this.inGrid(row, column));
  }

  /** Where in the grid a cell's value stands. */
  inGrid(row: number, column: number): Position {
    const [down, across] = this.sources.get(row * STRIDE + column) ?? [row, column];
    return this.isAcross ? [across, down] : [down, across];
  }

  blockInGrid(block: Block): Block {
    return this.isAcross ? turned(block) : block;
  }

  isFilledIn(row: number, column: number): boolean {
    return this.sources.has(row * STRIDE + column);
  }

  mergeAt(row: number, column: number): Block | undefined {
    return this.merges.size === 0 ? undefined : this.merges.get(row * STRIDE + column);
  }

  /** Gives a cell the value and the address of another. */
  fill([row, column]: Position, from: Position): void {
    const cells = [...(this.rows[row] ?? [])];
    cells[column] = this.cell(...from);
    this.rows[row] = cells;
    this.sources.set(row * STRIDE + column, this.sources.get(from[0] * STRIDE + from[1]) ?? from);
  }

  private unmerge(block: Block): void {
    const value = this.cell(block.row, block.column);
    if (isBlank(value)) return;
    const bottom = Math.min(block.row + block.rowCount, Math.max(this.endRow, block.row + 1));
    const right = Math.min(
      block.column + block.columnCount,
      this.range.column + this.range.columnCount,
    );
    // Words that are merged across are one title, remark or header, and not one for each column.
    const widest = isFigure(value) ? right : block.column + 1;
    for (let row = block.row; row < bottom; row++) {
      for (let column = block.column; column < right; column++) {
        this.merges.set(row * STRIDE + column, block);
        if (column < widest && isBlank(this.cell(row, column))) {
          this.fill([row, column], [block.row, block.column]);
        }
      }
    }
  }
}

function turned({ row, column, rowCount, columnCount }: Block): Block {
  return { row: column, column: row, rowCount: columnCount, columnCount: rowCount };
}

function transposed(rows: Grid["rows"]): Cell[][] {
  const width = rows.reduce((widest, cells) => Math.max(widest, cells.length), 0);
  return Array.from({ length: width }, (_, column) => rows.map((cells) => cells[column] ?? null));
}
