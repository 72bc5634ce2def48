import { remembered } from "./remembered";
import type { Area, Block } from "./workbook";

const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;

/** 0 is "A" and 26 is "AA". */
export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}

/** "A1:H9", or "A1" for one cell. */
export function blockAddress(block: Block, absolute = false): string {
  const { row, column, rowCount, columnCount } = block;
  const fix = absolute ? "$" : "";
  const first = `${fix}${columnLetters(column)}${fix}${row + 1}`;
  if (rowCount === 1 && columnCount === 1) return first;
  return `${first}:${fix}${columnLetters(column + columnCount - 1)}${fix}${row + rowCount}`;
}

/** "Lines!A1:H9" or "'Trade lanes'!A1". */
export function areaAddress(area: Area, absolute = false): string {
  return `${quotedSheet(area.sheet)}!${blockAddress(area, absolute)}`;
}

/** A sheet's name as a formula needs it: in quotes, unless it is one word that is no address. */
export const quotedSheet = remembered((name) => {
  const isWord = /^[\p{L}_][\p{L}\p{N}_.]*$/u.test(name);
  const isAddress = /^([A-Z]{1,3}\d+|R\d*C?\d*|C\d*)$/i.test(name);
  return isWord && !isAddress ? name : `'${name.replaceAll("'", "''")}'`;
});

/** Reads "A1", "$A$1:$H$9", "A:H" or "1:9". */
export function parseBlock(address: string): Block | undefined {
  const [from, to = from, ...more] = address.split(":").map(parseCorner);
  if (!from || !to || more.length > 0) return undefined;
  const isCell = from.row !== undefined && from.column !== undefined;
  if (from === to && !isCell) return undefined;
  const rows = span(from.row, to.row, SHEET_ROWS);
  const columns = span(from.column, to.column, SHEET_COLUMNS);
  if (!rows || !columns || (from.row ?? from.column) === undefined) return undefined;
  return {
    row: rows.start,
    column: columns.start,
    rowCount: rows.count,
    columnCount: columns.count,
  };
}

/** Reads one area with its sheet, such as "'Trade lanes'!$A:$H". */
export function parseArea(address: string): Area | undefined {
  const [, quoted, bare, cells = ""] =
    /^(?:'((?:[^']|'')+)'|([^'!(),;]+))!([^!]+)$/.exec(address) ?? [];
  const sheet = quoted?.replaceAll("''", "'") ?? bare;
  const block = parseBlock(cells);
  return sheet !== undefined && block ? { sheet, ...block } : undefined;
}

function parseCorner(text: string): { row?: number; column?: number } {
  const [, letters, digits] = /^(?:\$?([A-Z]{1,3}))?(?:\$?(\d+))?$/.exec(text.toUpperCase()) ?? [];
  let column = 0;
  for (const letter of letters ?? "") column = column * 26 + letter.charCodeAt(0) - 64;
  return { row: digits ? Number(digits) - 1 : undefined, column: letters ? column - 1 : undefined };
}

/** From one index to another, or the whole sheet where neither is given. */
function span(
  from: number | undefined,
  to: number | undefined,
  size: number,
): { start: number; count: number } | undefined {
  if (from === undefined && to === undefined) return { start: 0, count: size };
  if (from === undefined || to === undefined) return undefined;
  const [start, end] = [Math.min(from, to), Math.max(from, to)];
  return start >= 0 && end < size ? { start, count: end - start + 1 } : undefined;
}

/** Excel ignores letter case in the names of sheets, tables and ranges. */
export function sameName(one: string, other: string): boolean {
  return one.toUpperCase() === other.toUpperCase();
}

export function contains(block: Block, row: number, column: number): boolean {
  return (
    row >= block.row &&
    row < block.row + block.rowCount &&
    column >= block.column &&
    column < block.column + block.columnCount
  );
}
