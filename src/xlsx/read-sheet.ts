import { parseBlock } from "../input/addresses";
import { dateCell } from "../input/values/formats";
import type { Block, Cell } from "../input/workbook";
import { damaged } from "./read-error";
import { RichText } from "./read-lookups";
import { type Attributes, unescaped, visitXml } from "./read-xml";
import type { Zip } from "./read-zip";

interface SheetContext {
  readonly strings: readonly string[];
  readonly dateStyles: readonly boolean[];
  /** Days to add to a date: the 1904 date system starts four years later. */
  readonly dateOffset: number;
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
      const cells = this.rows.get(row + step)?.slice(column, column + columnCount);
      return cells ? Array.from(cells, (cell: Cell | undefined) => cell ?? null) : NO_CELLS;
    });
  }
}

const NO_CELLS: readonly Cell[] = [];

export function uncalculated(formula: string): Cell {
  return { kind: "uncalculated", text: `=${formula}` };
}

export function readSheet(zip: Zip, path: string, context: SheetContext): SheetCells {
  const sheet = new SheetCells();
  const richText = new RichText();
  let [row, column] = [-1, -1];
  let cell: { attributes: Attributes; value?: string; formula?: string } = { attributes: {} };

  function finishCell(): void {
    const { attributes, value, formula } = cell;
    const content = contentOf(attributes, value, context);
    if (formula !== undefined && content === null) sheet.set(row, column, uncalculated(formula));
    else if (content !== null && content !== "") sheet.set(row, column, content);
    if (formula === undefined || content === null) return;
    if (content === 0) sheet.zeroFormulas.push({ row, column, formula });
    else sheet.hasCalculatedFormula = true;
  }

  visitXml(zip, path, {
    open(name, attributes) {
      // A row or a cell that gives no address follows the one before it.
      if (name === "row") {
        [row, column] = [attributes.r === undefined ? row + 1 : Number(attributes.r) - 1, -1];
      } else if (name === "c") {
        const address =
          attributes.r === undefined ? { row, column: column + 1 } : parseBlock(attributes.r);
        if (!address || !(address.row >= 0))
          throw damaged(`${path} has a cell with no valid address`);
        ({ row, column } = address);
        cell = { attributes };
      } else {
        richText.open(name);
      }
    },
    close(name, text) {
      if (name === "v") cell.value ??= text;
      else if (name === "f") cell.formula = text;
      else if (name === "is") cell.value = richText.take();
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
      return numberOrDate(value, context.dateStyles[Number(style ?? 0)] === true, context);
  }
}

function sharedString(index: string, { strings }: SheetContext): string {
  const text = strings[Number(index)];
  if (text === undefined) throw damaged("a cell refers to a text that is not there");
  return text;
}

function numberOrDate(text: string, isDate: boolean, { dateOffset }: SheetContext): Cell {
  const value = Number(text);
  if (!Number.isFinite(value)) return { kind: "error", text: "#NUM!" };
  return isDate ? dateCell(value + dateOffset) : value;
}
