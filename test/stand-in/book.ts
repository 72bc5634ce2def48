import type { Block } from "../../src/input/workbook";

export type Scalar = string | number | boolean;

/** A workbook as plain data, so that it can be saved, sent to a page and opened again. */
export interface Book {
  sheets: SheetData[];
  names: NameData[];
  tables: TableData[];
  /** What add-ins keep in the document, as Office.js serialises it. */
  settings: Record<string, string>;
  selection: { sheet: string; block: Block };
  manualCalculation?: boolean;
  structureProtected?: boolean;
  readOnly?: boolean;
  startsAddin?: boolean;
}

export interface NameData {
  name: string;
  formula: string;
  scope?: string;
}

export interface TableData {
  name: string;
  sheet: string;
  /** With its header and any totals row. */
  block: Block;
  hasTotals?: boolean;
  /** The names of its columns, where its header row is switched off. */
  hiddenHeader?: readonly string[];
  /** Its style and the like, which are only remembered. */
  properties?: Record<string, unknown>;
}

export interface SheetData {
  id: string;
  name: string;
  rows: ((CellData | null | undefined)[] | null | undefined)[];
  /** Each lies over those before it. */
  formats: { block: Block; property: string; value: unknown }[];
  merges: Block[];
  conditionalFormats: Recording[];
  validations: Recording[];
  charts: ChartData[];
  pageLayout: Record<string, unknown>;
  customProperties: Record<string, string>;
  filter?: Block;
  frozenRows?: number;
  protected?: boolean;
  hidden?: boolean;
}

export interface Recording {
  block: Block;
  properties: Record<string, unknown>;
}

export interface ChartData {
  id: string;
  properties: Record<string, unknown>;
  series: Record<string, unknown>[];
}

export interface CellData {
  /** Of an error, its text: `#N/A`. */
  value: Scalar;
  isError?: boolean;
  /** What Excel shows beside a formula's error. */
  message?: string;
  formula?: string;
  /** The address of the formula whose result this is a part of. */
  spilledFrom?: string;
}

export const FIRST_CELL: Block = { row: 0, column: 0, rowCount: 1, columnCount: 1 };

/** A workbook with these sheets. A string is text, whatever it looks like. */
export function bookOf(
  sheets: Record<string, readonly (readonly Scalar[])[]> = { Sheet1: [] },
): Book {
  const selection = { sheet: Object.keys(sheets)[0], block: FIRST_CELL };
  const book: Book = { sheets: [], names: [], tables: [], settings: {}, selection };
  for (const [name, rows] of Object.entries(sheets)) {
    const cells = rows.map((row) => row.map((value) => (value === "" ? null : { value })));
    addSheet(book, name).rows = cells;
  }
  return book;
}

export function addSheet(book: Book, name: string): SheetData {
  const sheet: SheetData = {
    id: newId(book.sheets),
    name,
    rows: [],
    formats: [],
    merges: [],
    conditionalFormats: [],
    validations: [],
    charts: [],
    pageLayout: {},
    customProperties: {},
  };
  book.sheets.push(sheet);
  return sheet;
}

let lastId = 0;

/** Never one that was given before, here or where the workbook was saved. */
export function newId(siblings: readonly { id: string }[]): string {
  lastId = Math.max(lastId, ...siblings.map(({ id }) => Number(id.slice(1, -1)))) + 1;
  return `{${lastId}}`;
}

export function named<T extends { name: string }>(items: T[], name: string): T | undefined {
  return items.find((item) => item.name.toLowerCase() === name.toLowerCase());
}

export function cellAt(sheet: SheetData, row: number, column: number): CellData | undefined {
  return sheet.rows[row]?.[column] ?? undefined;
}

export function setCell(sheet: SheetData, row: number, column: number, cell?: CellData): void {
  (sheet.rows[row] ??= [])[column] = cell;
}

export function filledCells(sheet: SheetData): { row: number; column: number; cell: CellData }[] {
  return sheet.rows.flatMap((cells, row) =>
    (cells ?? []).flatMap((cell, column) => (cell ? [{ row, column, cell }] : [])),
  );
}

export function grid<T>(block: Block, each: (row: number, column: number) => T): T[][] {
  return Array.from({ length: block.rowCount }, (_, down) =>
    Array.from({ length: block.columnCount }, (_, across) =>
      each(block.row + down, block.column + across),
    ),
  );
}

export function usedBlock(sheet: SheetData): Block | undefined {
  const cells = filledCells(sheet).map(({ row, column }) => ({ ...FIRST_CELL, row, column }));
  return cells.length > 0 ? cells.reduce(bounding) : undefined;
}

export function bounding(one: Block, other: Block): Block {
  const row = Math.min(one.row, other.row);
  const column = Math.min(one.column, other.column);
  const bottom = Math.max(one.row + one.rowCount, other.row + other.rowCount);
  const right = Math.max(one.column + one.columnCount, other.column + other.columnCount);
  return { row, column, rowCount: bottom - row, columnCount: right - column };
}

export function covers(block: Block, row: number, column: number): boolean {
  const [down, across] = [row - block.row, column - block.column];
  return down >= 0 && down < block.rowCount && across >= 0 && across < block.columnCount;
}

export function overlap(one: Block, other: Block): boolean {
  const whole = bounding(one, other);
  return (
    whole.rowCount < one.rowCount + other.rowCount &&
    whole.columnCount < one.columnCount + other.columnCount
  );
}

export function formatAt(sheet: SheetData, row: number, column: number, property: string): unknown {
  return sheet.formats.findLast(
    (format) => format.property === property && covers(format.block, row, column),
  )?.value;
}
