import { at, sum } from "../../common/lists";
import type { Settings } from "../../contract/settings";
import type { Block } from "../../input/workbook";
import { COLOURS } from "../colours";
import { clockTime, numberFormat } from "../formats";
import { columnWidth, heightOf, lineCount, PADDING, textWidth } from "./measure";
import type { Sheet, Style, Value } from "../sheet";
import { columnValues, type Table, withHeader } from "../table";

/** Under the title, the status line, the lead sentence and a blank row. */
export const HEADER_ROW = 4;

/** In characters. */
const PLAIN_WIDTH = 10;
const GUTTER_WIDTH = 3;
const PARAGRAPH_WIDTH = { least: 90, most: 150 };
/** A column's width counts digits, and the letters of a sentence are narrower. */
const LETTERS_PER_DIGIT = 1.05;

const HEADER_STYLE: Style = {
  bold: true,
  wrap: true,
  colour: COLOURS.headerText,
  fill: COLOURS.headerFill,
};

export interface Corner {
  readonly row: number;
  readonly column: number;
}

export function solvedLine(solvedAt: Date, boxes?: Settings["boxes"]): string {
  return `Solved ${clockTime(solvedAt)}${boxes ? `, with ${boxes} boxes` : ""}`;
}

/** The rows under a table's header, in one of its columns. */
export function dataColumn(table: Block, column: number): Block {
  const { row, rowCount } = table;
  return { row: row + 1, column: table.column + column, rowCount: rowCount - 1, columnCount: 1 };
}

/** Lays out a result sheet from the top down, so that all of them look alike. */
export class Page {
  private readonly rows: Value[][] = [];
  private readonly widths: (number | undefined)[] = [];
  private readonly styles: Sheet["styles"][number][] = [];
  /** The heights of these depend on the columns' widths, which are known only at the end. */
  private readonly tables: { table: Table; block: Block }[] = [];
  private readonly prose: { row: number; texts: readonly string[] }[] = [];

  constructor(title: string, status: string, lead: string) {
    this.text({ row: 0, column: 0 }, title, { bold: true, size: 16, colour: COLOURS.title });
    this.text({ row: 1, column: 0 }, status, { italic: true, colour: COLOURS.quiet });
    this.paragraphs([lead]);
  }

  /** The start of a new section, a blank row below all that is written. */
  get below(): Corner {
    return { row: this.rows.length + 1, column: 0 };
  }

  /** The start of a section to the right of a table, past a narrow blank column. */
  beside(table: Block): Corner {
    const gutter = table.column + table.columnCount;
    this.widths[gutter] ??= GUTTER_WIDTH;
    return { row: table.row, column: gutter + 1 };
  }

  /** How many columns from `first` on it takes to cover a width in characters. */
  columnsFor(first: number, width: number): number {
    let count = 0;
    for (let covered = 0; covered < width; count++) covered += this.width(first + count);
    return count;
  }

  /** Counts the rows above this one as written, for a chart that covers them. */
  reserveTo(row: number): void {
    this.rows[row - 1] ??= [];
  }

  /** Returns the corner under the heading. */
  heading(text: string, corner = this.below): Corner {
    this.text(corner, text, { bold: true, size: 12, colour: COLOURS.title });
    return { ...corner, row: corner.row + 1 };
  }

  /** Sentences that wrap across the page, directly under what is written. */
  paragraphs(texts: readonly string[]): void {
    this.prose.push({ row: this.rows.length, texts });
    for (const text of texts) this.rows.push([text]);
  }

  /** A heading and its paragraphs, if there are any. */
  section(heading: string, texts: readonly string[]): void {
    if (texts.length === 0) return;
    this.heading(heading);
    this.paragraphs(texts);
  }

  /** Returns the table's cells, header included. */
  table(table: Table, corner = this.below): Block {
    const cells = withHeader(table);
    cells.forEach((values, index) => {
      this.put({ ...corner, row: corner.row + index }, values);
    });
    const block = { ...corner, rowCount: cells.length, columnCount: table.columns.length };
    this.style({ ...block, rowCount: 1 }, HEADER_STYLE);
    this.style(block, { underline: COLOURS.rule });
    table.columns.forEach((_, index) => {
      this.formatColumn(table, block, index);
    });
    this.formatRows(table, block);
    this.tables.push({ table, block });
    return block;
  }

  style(block: Block, style: Style): void {
    if (block.rowCount > 0) this.styles.push({ block, style });
  }

  /** Gives each run of rows one style. An undefined style leaves its row as it is. */
  styleRows(first: Block, styles: readonly (Style | undefined)[]): void {
    const keys = styles.map((style) => JSON.stringify(style));
    let start = 0;
    styles.forEach((style, index) => {
      if (keys[index] === keys[index + 1]) return;
      if (style)
        this.style({ ...first, row: first.row + start, rowCount: index + 1 - start }, style);
      start = index + 1;
    });
  }

  finish(name: string, extras: Partial<Sheet> = {}): Sheet {
    const columnCount = Math.min(
      Math.max(this.widths.length, this.columnsFor(0, PARAGRAPH_WIDTH.least)),
      this.columnsFor(0, PARAGRAPH_WIDTH.most),
    );
    const columnWidths = Array.from({ length: Math.max(columnCount, this.widths.length) }, (_, n) =>
      this.width(n),
    );
    for (const { table, block } of this.tables) this.fitRows(table, block);
    this.fitProse(columnWidths.slice(0, columnCount));
    const rows = Array.from(this.rows, (row?: Value[]) =>
      Array.from(row ?? [], (value?: Value) => value ?? ""),
    );
    return { name, rows, columnWidths, styles: this.styles, fit: "width", ...extras };
  }

  private width(column: number): number {
    return this.widths[column] ?? PLAIN_WIDTH;
  }

  private put({ row, column }: Corner, values: readonly Value[]): void {
    const cells = (this.rows[row] ??= []);
    values.forEach((value, index) => (cells[column + index] = value));
  }

  private text(corner: Corner, text: string, style: Style): void {
    this.put(corner, [text]);
    this.style({ ...corner, rowCount: 1, columnCount: 1 }, style);
  }

  private formatColumn(table: Table, block: Block, index: number): void {
    const { format } = at(table.columns, index);
    const column = block.column + index;
    // A header on two lines would stretch a row of the table to its left.
    const width = columnWidth(table, index, { splitHeader: block.column === 0 });
    this.widths[column] = Math.max(this.widths[column] ?? 0, width);
    const cells = { ...block, column, columnCount: 1 };
    this.style(cells, format === "text" ? { align: "left", indent: 1 } : { align: "right" });
    if (format === "text" || table.rowFormats) return;
    // The indent keeps a header clear of its filter button, and the figures follow it in.
    this.style({ ...cells, rowCount: 1 }, { indent: 2 });
    const padded = numberFormat(format, columnValues(table, index)).replace(/;|$/g, "_W_)$&");
    this.style(dataColumn(block, index), { numberFormat: padded });
  }

  private formatRows({ rows, rowFormats = [] }: Table, block: Block): void {
    this.styleRows(
      { ...block, row: block.row + 1 },
      rowFormats.map((format, index) => ({ numberFormat: numberFormat(format, at(rows, index)) })),
    );
  }

  /** Makes room for a header on two lines, and for a sentence in a Note column. */
  private fitRows(table: Table, block: Block): void {
    const room = (column: number): number => this.width(block.column + column) - PADDING;
    const headers = table.columns.map(({ header }) => header);
    if (headers.some((header, column) => textWidth(header) > room(column))) {
      this.style({ ...block, rowCount: 1 }, { rowHeight: heightOf(2) });
    }
    const note = headers.indexOf("Note");
    if (note < 0) return;
    this.styleRows(
      dataColumn(block, note),
      columnValues(table, note)
        .map((text) => lineCount(String(text), room(note)))
        .map((lines) => (lines > 1 ? { wrap: true, rowHeight: heightOf(lines) } : undefined)),
    );
  }

  private fitProse(widths: readonly number[]): void {
    const width = LETTERS_PER_DIGIT * sum(widths, (characters) => characters);
    for (const { row, texts } of this.prose) {
      this.styleRows(
        { row, column: 0, rowCount: 1, columnCount: widths.length },
        texts.map((text) => ({
          merge: true,
          wrap: true,
          rowHeight: heightOf(lineCount(text, width)),
        })),
      );
    }
  }
}
