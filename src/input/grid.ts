import { areaAddress } from "./addresses";
import type { Problem } from "./reading";
import { remembered } from "./remembered";
import type { Area, Block, Cell, Marks } from "./workbook";

/** The cells that a table was found in. Positions count from its own first row and column. */
export interface Grid {
  /** What was looked for: "Bounds" or "Bounds_Peak". */
  readonly name: string;
  readonly rows: readonly (readonly Cell[])[];
  /** The table's range. Around it lies a margin, read to see whether data goes on there. */
  readonly range: Block;
  /** Where the first cell is. Absent for a formula's argument, which has no address. */
  readonly corner?: Pick<Area, "sheet" | "row" | "column">;
  /** Absent for a formula's argument. */
  readonly source?: Source;
  /** Absent where there are none, or they are not known. */
  readonly merges?: readonly Block[];
  /** Absent where nothing is marked. Its positions are the sheet's own. */
  readonly marks?: Marks;
}

/** What in the workbook holds a table. */
export interface Source {
  readonly kind: "name" | "table" | "sheet";
  readonly name: string;
  /** The sheet of a sheet-scoped name. */
  readonly scope?: string;
  /** What a formula would type to be handed it, header included. */
  readonly reference: string;
  /** An Excel table's own totals row stands just below the range. */
  readonly hasTotals?: boolean;
}

/** Where a problem is. */
export type Spot = Pick<Problem, "place" | "area">;

export function cellAt(grid: Grid, row: number, column: number): Cell {
  return grid.rows[row]?.[column] ?? null;
}

/** The row after the last one of the range that has any cells. */
function endRow({ rows, range }: Grid): number {
  return Math.min(rows.length, range.row + range.rowCount);
}

export function rowsOf(grid: Grid): number[] {
  const { row } = grid.range;
  return Array.from({ length: endRow(grid) - row }, (_, step) => row + step);
}

/** The columns of the range in which a row has cells. */
export function columnsOf({ rows, range }: Grid, row: number): number[] {
  const end = Math.min(rows[row]?.length ?? 0, range.column + range.columnCount);
  return Array.from({ length: end - range.column }, (_, step) => range.column + step);
}

export function cellSpot(grid: Grid, row: number, column: number): Spot {
  if (!grid.corner) return { place: `${argumentName(grid)}, row ${row + 1}, column ${column + 1}` };
  return blockSpot(grid, { row, column, rowCount: 1, columnCount: 1 });
}

export function rangeSpot(grid: Grid): Spot {
  return blockSpot(grid, grid.range);
}

export function blockSpot(grid: Grid, block: Block): Spot {
  if (!grid.corner) return { place: argumentName(grid) };
  const { sheet, row, column } = grid.corner;
  const { rowCount, columnCount } = block;
  const area = {
    sheet,
    row: row + block.row,
    column: column + block.column,
    rowCount,
    columnCount,
  };
  return { place: areaAddress(area), area };
}

/** "containerTypes argument". */
export function argumentName({ name }: Pick<Grid, "name">): string {
  return `${name.charAt(0).toLowerCase()}${name.slice(1)} argument`;
}

export function isBlank(cell: Cell): boolean {
  if (typeof cell !== "string") return cell === null;
  return !isVisible(cell.charCodeAt(0)) && !/[^\s\p{Cf}\p{Cc}]/u.test(cell);
}

/** Plain ASCII, as most cells are, needs no regular expression. */
function isVisible(code: number): boolean {
  return code > 32 && code < 127;
}

/** Excel turns a blank into 0 in a formula's argument, and in a cell that refers to a blank. */
export function isBlankOrZero(cell: Cell): boolean {
  return cell === 0 || isBlank(cell);
}

/** A cell as it is shown: on one line, trimmed, and without invisible characters. */
export function textOf(cell: Cell): string {
  if (cell === null) return "";
  if (typeof cell === "object") return cell.kind === "number" ? String(cell.value) : cell.text;
  if (typeof cell === "number") return String(cell);
  return typeof cell === "string" ? shown(cell) : String(cell).toUpperCase();
}

const shown = remembered((text) =>
  text
    .replace(/\p{Cf}/gu, "")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim(),
);

/** A cell's value for a message. */
export function quoted(cell: Cell): string {
  const text = textOf(cell);
  return `"${text.length > 60 ? `${text.slice(0, 57)}…` : text}"`;
}

/** What is wrong with an error value, a date or a formula with no value; else undefined. */
export function whyUnusable(cell: Cell, what: string): string | undefined {
  if (cell === null || typeof cell !== "object" || cell.kind === "number") return undefined;
  switch (cell.kind) {
    case "error":
      return `${what} shows the error ${cell.text}. Mend the formula, or type the value.`;
    case "date":
      return `${what} holds a date or time (${cell.text}). Clear the cell's format and type the value again, after an apostrophe if Excel makes a date of it.`;
    case "uncalculated":
      return `${what} is a formula (${quoted(cell)}) that was saved without its value. Open the workbook in Excel, let it calculate, and save it.`;
  }
}
