import { contains, parseBlock, SHEET_COLUMNS } from "../input/addresses";
import type { Block, Cell, CellNote, Marks } from "../input/workbook";
import { damaged } from "./read-error";
import { RichText, type Style, type Text } from "./read-lookups";
import { type Attributes, isTrue, unescaped, visitXml } from "./read-xml";
import type { Zip } from "./read-zip";

interface SheetContext {
  readonly strings: readonly Text[];
  readonly styles: readonly Style[];
  /** The file asks to be calculated again, so its formulas' values may be old. */
  readonly isStale: boolean;
}

interface FormulaCell {
  readonly row: number;
  readonly column: number;
  readonly formula: string;
}

/** A sheet's values. Only cells that have one take up room. */
export class SheetCells {
  /** The formulas whose saved value is 0, and whether any other formula has a value. */
  readonly zeroFormulas: FormulaCell[] = [];
  hasCalculatedFormula = false;
  readonly merges: Block[] = [];
  readonly marks = {
    hiddenRows: [] as number[],
    hiddenColumns: [] as number[],
    struck: [] as Block[],
    stale: [] as Block[],
    notes: [] as CellNote[],
  };
  private readonly rows = new Map<number, Cell[]>();
  private bounds?: { top: number; left: number; bottom: number; right: number };

  set(row: number, column: number, cell: Cell): void {
    let cells = this.rows.get(row);
    if (!cells) this.rows.set(row, (cells = []));
    // Where a row has a gap, the array keeps a hole, which costs nothing.
    cells[column] = cell;
    const bounds = (this.bounds ??= { top: row, left: column, bottom: row, right: column });
    bounds.top = Math.min(bounds.top, row);
    bounds.left = Math.min(bounds.left, column);
    bounds.bottom = Math.max(bounds.bottom, row);
    bounds.right = Math.max(bounds.right, column);
  }

  used(): Block | undefined {
    if (!this.bounds) return undefined;
    const { top, left, bottom, right } = this.bounds;
    return { row: top, column: left, rowCount: bottom - top + 1, columnCount: right - left + 1 };
  }

  /** Rows end with their last cell, and the block with its last row. */
  read({ row, column, rowCount, columnCount }: Block): (readonly Cell[])[] {
    const length = Math.min(rowCount, (this.bounds?.bottom ?? -1) + 1 - row);
    return Array.from({ length }, (_, step) => {
      const cells = this.rows.get(row + step) ?? NO_CELLS;
      // A large sheet is not held twice.
      if (column === 0 && cells.length <= columnCount && !(cells as unknown[]).includes(undefined))
        return cells;
      return Array.from(
        cells.slice(column, column + columnCount),
        (cell: Cell | undefined) => cell ?? null,
      );
    });
  }

  marksIn(area: Block): Marks {
    const { hiddenRows, hiddenColumns, struck, stale } = this.marks;
    const notes = this.marks.notes.filter(({ row, column }) => contains(area, row, column));
    return {
      hiddenRows: hiddenRows.filter((row) => row >= area.row && row < area.row + area.rowCount),
      hiddenColumns: hiddenColumns.filter(
        (column) => column >= area.column && column < area.column + area.columnCount,
      ),
      struck: startingIn(area, struck),
      stale: startingIn(area, stale),
      ...(notes.length > 0 && { notes }),
    };
  }
}

export function startingIn(area: Block, blocks: readonly Block[]): Block[] {
  return blocks.filter(({ row, column }) => contains(area, row, column));
}

const NO_CELLS: readonly Cell[] = [];

export function uncalculated(formula: string): Cell {
  return { kind: "uncalculated", text: `=${formula}` };
}

export function readSheet(zip: Zip, path: string, context: SheetContext): SheetCells {
  const sheet = new SheetCells();
  const richText = new RichText();
  let [row, column] = [-1, -1];
  let cell: { attributes: Attributes; value?: string; formula?: string; inline?: Text } = {
    attributes: {},
  };

  function finishCell(): void {
    const { attributes, inline, formula } = cell;
    const value = inline?.text ?? cell.value;
    const content = contentOf(attributes, value, context);
    if (formula !== undefined && content === null) sheet.set(row, column, uncalculated(formula));
    else if (content !== null && content !== "") sheet.set(row, column, content);
    if (content === null) return;
    const { struck, stale } = sheet.marks;
    const text = attributes.t === "s" ? context.strings[Number(value)] : inline;
    if (text?.isStruck || context.styles[Number(attributes.s ?? 0)]?.isStruck)
      struck.push({ row, column, rowCount: 1, columnCount: 1 });
    if (formula === undefined) return;
    if (context.isStale) stale.push({ row, column, rowCount: 1, columnCount: 1 });
    if (content === 0) sheet.zeroFormulas.push({ row, column, formula });
    else sheet.hasCalculatedFormula = true;
  }

  visitXml(zip, path, {
    open(name, attributes) {
      // A row or a cell that gives no address follows the one before it.
      if (name === "row") {
        [row, column] = [attributes.r === undefined ? row + 1 : Number(attributes.r) - 1, -1];
        if (isTrue(attributes.hidden)) sheet.marks.hiddenRows.push(row);
      } else if (name === "c") {
        const address =
          attributes.r === undefined ? { row, column: column + 1 } : parseBlock(attributes.r);
        if (!address || !(address.row >= 0))
          throw damaged(`${path} has a cell with no valid address`);
        ({ row, column } = address);
        cell = { attributes };
      } else if (name === "mergeCell") {
        const block = parseBlock(attributes.ref ?? "");
        if (block) sheet.merges.push(block);
      } else if (name === "col" && isTrue(attributes.hidden)) {
        const last = Math.min(Number(attributes.max), SHEET_COLUMNS);
        for (let hidden = Math.max(1, Number(attributes.min)); hidden <= last; hidden++)
          sheet.marks.hiddenColumns.push(hidden - 1);
      } else {
        richText.open(name, attributes);
      }
    },
    close(name, text) {
      if (name === "v") cell.value ??= text;
      else if (name === "f") cell.formula = text;
      else if (name === "is") cell.inline = richText.take();
      else if (name === "c") finishCell();
      else richText.close(name, text);
    },
  });
  return sheet;
}

/** Null where nothing was saved. A formula's empty text is a value. */
function contentOf(
  { t: type = "n", s: style }: Attributes,
  value: string | undefined,
  context: SheetContext,
): Cell {
  if (value === undefined) return null;
  if (type === "inlineStr") return value;
  if (type === "str") return unescaped(value);
  if (value.trim() === "") return null;
  switch (type) {
    case "s":
      return sharedString(value, context);
    case "b":
      return value === "1" || value === "true";
    case "e":
      return { kind: "error", text: value };
    case "d":
      return { kind: "date", text: value.slice(0, 10) };
    default:
      return styledNumber(value, context.styles[Number(style ?? 0)]);
  }
}

function sharedString(index: string, { strings }: SheetContext): string {
  const text = strings[Number(index)]?.text;
  if (text === undefined) throw damaged("a cell refers to a text that is not there");
  return text;
}

function styledNumber(text: string, style: Style | undefined): Cell {
  const value = Number(text);
  if (!Number.isFinite(value)) return { kind: "error", text: "#NUM!" };
  return style ? style.numberCell(value) : value;
}
