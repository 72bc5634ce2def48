// Written apart from the add-in's own addresses, so that a fault there cannot hide itself here.
import type { Block } from "../../src/input/workbook";
import { named, type Book, type SheetData } from "./book";

export const WHOLE_SHEET: Block = { row: 0, column: 0, rowCount: 1_048_576, columnCount: 16_384 };

export interface Cells {
  readonly sheet: SheetData;
  readonly block: Block;
}

const ADDRESS = /^(?:(?:'(.+)'|([^!']+))!)?([A-Z]{1,3})(\d*)(?::([A-Z]{1,3})(\d*))?$/;

/** The cells of `Sheet!A1:B2`, `A:C`, a name, a table or `Table[#All]`, as seen from a sheet. */
export function resolve(book: Book, reference: string, from?: SheetData): Cells | undefined {
  const visible = book.names.filter(({ scope }) => !scope || scope === from?.name);
  const name = named(visible, reference);
  if (name) return resolve(book, name.formula.replace(/^=/, ""), from);

  const table = named(book.tables, reference.replace("[#All]", ""));
  if (table) {
    const { row, rowCount } = table.block;
    const body = { ...table.block, row: row + 1, rowCount: rowCount - (table.hasTotals ? 2 : 1) };
    const sheet = named(book.sheets, table.sheet);
    return sheet && { sheet, block: reference.endsWith("]") ? table.block : body };
  }

  const match = ADDRESS.exec(reference.replace(/\$(?![^!]*!)/g, ""));
  if (!match || (!match[4] && !match[5])) return undefined;
  const [, quoted, plain, left, top, right = left, bottom = top] = match;
  const sheetName = quoted?.replaceAll("''", "'") ?? plain;
  const sheet = sheetName ? named(book.sheets, sheetName) : from;
  const [row, column] = [Number(top || 1) - 1, columnIndex(left)];
  const rowCount = Number(bottom || WHOLE_SHEET.rowCount) - row;
  const columnCount = columnIndex(right) - column + 1;
  return sheet && { sheet, block: { row, column, rowCount, columnCount } };
}

export function addressOf({ sheet, block }: Cells, dollar: "" | "$" = ""): string {
  const corner = (row: number, column: number) =>
    `${dollar}${columnLetters(column)}${dollar}${row + 1}`;
  const first = corner(block.row, block.column);
  const last = corner(block.row + block.rowCount - 1, block.column + block.columnCount - 1);
  const name = /^\w+$/.test(sheet.name) ? sheet.name : `'${sheet.name.replaceAll("'", "''")}'`;
  return `${name}!${first}${last === first ? "" : `:${last}`}`;
}

function columnIndex(letters: string): number {
  return [...letters].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

function columnLetters(index: number): string {
  const before = index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : "";
  return before + String.fromCharCode(65 + (index % 26));
}
