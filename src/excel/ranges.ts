import type { Area, Block } from "../input/workbook";

/** What to load of a range, for `blockOf`. */
export const POSITION = ["rowIndex", "columnIndex", "rowCount", "columnCount"];

/** The fields of a block that say where it starts and how far it runs, in each direction. */
export const DOWN = ["row", "rowCount"] as const;
export const ACROSS = ["column", "columnCount"] as const;

export function withoutSheet({ row, column, rowCount, columnCount }: Area): Block {
  return { row, column, rowCount, columnCount };
}

export function blockOf({ rowIndex, columnIndex, rowCount, columnCount }: Excel.Range): Block {
  return { row: rowIndex, column: columnIndex, rowCount, columnCount };
}

export function rangeOf(sheet: Excel.Worksheet, block: Block): Excel.Range {
  return sheet.getRangeByIndexes(block.row, block.column, block.rowCount, block.columnCount);
}

export function rangeAt({ workbook }: Excel.RequestContext, area: Area): Excel.Range {
  return rangeOf(workbook.worksheets.getItem(area.sheet), area);
}

export function cellBlock(row: number, column: number): Block {
  return { row, column, rowCount: 1, columnCount: 1 };
}

/** Excel reads a string as if it were typed, so =1+1, 1E5 and 1/2 need the apostrophe of text. */
export function literal<T>(value: T | string): T | string {
  return typeof value === "string" && value !== "" ? `'${value}` : value;
}
