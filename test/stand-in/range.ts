import type { Block } from "../../src/input/workbook";
import {
  bounding,
  cellAt,
  covers,
  filledCells,
  FIRST_CELL,
  formatAt,
  grid,
  setCell,
  type CellData,
  type Scalar,
} from "./book";
import { conditionalFormats, dataValidation, isHidden, rangeFormat, uniform } from "./format";
import { merge, mergedAreas, unmerge } from "./merges";
import { notImplemented, recorded, refuse, type HostObject } from "./protocol";
import { addressOf, WHOLE_SHEET, type Cells } from "./references";
import type { Session } from "./session";
import { enter } from "./typing";
import { worksheet } from "./worksheet";

/** A range that is passed to a method says which cells it is. */
export type RangeObject = HostObject & Cells;

const MOST_CELLS = 5_000_000;
let references = 0;

export function range(session: Session, cells: Cells): RangeObject {
  const { sheet, block } = cells;
  requireOnSheet(block);
  const { row, column, rowCount, columnCount } = block;
  const part = (other: Partial<Block>) => range(session, { sheet, block: { ...block, ...other } });
  const cell = (down: number, across: number) =>
    part({ ...FIRST_CELL, row: row + down, column: column + across });
  const setFormat = (property: string, value: unknown) =>
    void sheet.formats.push({ block, property, value });
  const isUnreadable = rowCount === WHOLE_SHEET.rowCount || rowCount * columnCount > MOST_CELLS;
  const read = (each: (data?: CellData) => unknown) =>
    isUnreadable ? null : grid(block, (r, c) => each(cellAt(sheet, r, c)));
  const write = (values: (Scalar | null)[][]) => {
    requireShape(block, values.length, ...values.map(({ length }) => length));
    grid(block, (r, c) => {
      const value = values[r - row][c - column];
      if (value !== null) enter(sheet, r, c, value);
    });
    session.edited(cells);
  };
  let referenceId: string | undefined;

  const self: RangeObject = {
    ...cells,
    type: "Range",
    identity: () => (referenceId ? { _ReferenceId: referenceId } : {}),
    locked: () => sheet.protected === true,
    get: {
      Address: () => addressOf(cells),
      RowIndex: () => row,
      ColumnIndex: () => column,
      RowCount: () => rowCount,
      ColumnCount: () => columnCount,
      Values: () => read((data) => data?.value ?? ""),
      ValueTypes: () => read(valueType),
      Formulas: () =>
        read((data) => data?.formula ?? (data?.spilledFrom ? "" : (data?.value ?? ""))),
      NumberFormat: () => grid(block, (r, c) => formatAt(sheet, r, c, "NumberFormat") ?? "General"),
      RowHidden: () => uniform({ ...block, columnCount: 1 }, (r) => isHidden(sheet, "Row", r)),
      ColumnHidden: () =>
        uniform({ ...block, rowCount: 1 }, (_, c) => isHidden(sheet, "Column", c)),
      Worksheet: () => worksheet(session, sheet),
      Format: () => rangeFormat(cells),
      ConditionalFormats: () => conditionalFormats(cells),
      DataValidation: () => dataValidation(cells),
    },
    set: {
      ...recorded(["RowHidden", "ColumnHidden"], setFormat),
      Values: write,
      Formulas: write,
      NumberFormat: (formats: string[][]) => {
        if (formats.flat().length > 1) notImplemented("a number format for each cell");
        setFormat("NumberFormat", formats[0][0]);
      },
    },
    call: {
      _KeepReference: () => void session.kept.set((referenceId = `range${++references}`), self),
      _ValidateArraySize: (rows: number, columns: number) => requireShape(block, rows, columns),
      GetRow: (index: number) => part({ row: row + index, rowCount: 1 }),
      GetCell: cell,
      GetLastCell: () => cell(rowCount - 1, columnCount - 1),
      GetBoundingRect: (other: RangeObject) => part(bounding(block, other.block)),
      GetSurroundingRegion: () => part(surroundingRegion(cells)),
      GetSpecialCellsOrNullObject: (kind: string) => formulaAreas(session, cells, kind),
      GetMergedAreasOrNullObject: () => mergedAreas(cells, (area) => range(session, area)),
      SetDirty: () => session.setDirty(cells),
      Calculate: () => session.calculate(),
      Select: () => void (session.book.selection = { sheet: sheet.name, block }),
    },
    change: {
      Merge: (across: boolean) => {
        if (!across) return merge(cells);
        grid({ ...block, columnCount: 1 }, (r) => merge(part({ row: r, rowCount: 1 })));
      },
      Unmerge: () => unmerge(cells),
      Clear: (what: string | null) => {
        if (what) notImplemented(`Range.Clear(${what})`);
        clear(cells);
        session.edited(cells);
      },
    },
  };
  return self;
}

/** What belongs to rows and columns, rather than to cells, outlives a clearing. */
const KEPT_BY_CLEAR = ["ColumnWidth", "RowHeight", "RowHidden", "ColumnHidden"];

function clear({ sheet, block }: Cells): void {
  for (const { row, column } of filledCells(sheet)) {
    if (covers(block, row, column)) setCell(sheet, row, column, undefined);
  }
  const isOutside = (other: { block: Block }) =>
    !covers(block, other.block.row, other.block.column);
  sheet.formats = sheet.formats.filter(
    (format) => isOutside(format) || KEPT_BY_CLEAR.includes(format.property),
  );
  sheet.validations = sheet.validations.filter(isOutside);
}

function valueType(cell?: CellData): string {
  if (!cell) return "Empty";
  if (cell.isError) return "Error";
  if (typeof cell.value === "number") return "Double";
  return typeof cell.value === "string" ? "String" : "Boolean";
}

function formulaAreas(session: Session, { sheet, block }: Cells, kind: string): HostObject | null {
  if (kind !== "Formulas") notImplemented(`special cells of kind ${kind}`);
  if (sheet.protected) refuse("AccessDenied", "Special cells cannot be had on a protected sheet.");
  const areas = filledCells(sheet)
    .filter(({ row, column, cell }) => cell.formula && covers(block, row, column))
    .map(({ row, column }) => range(session, { sheet, block: { ...FIRST_CELL, row, column } }));
  if (areas.length === 0) return null;
  return {
    type: "RangeAreas",
    get: { Areas: () => ({ type: "RangeCollection", items: () => areas }) },
    call: { _KeepReference: () => undefined },
  };
}

/** Grows until nothing but empty cells touches it. */
function surroundingRegion({ sheet, block }: Cells): Block {
  const { row, column, rowCount, columnCount } = block;
  const rim = {
    row: row - 1,
    column: column - 1,
    rowCount: rowCount + 2,
    columnCount: columnCount + 2,
  };
  const grown = grid(rim, (r, c) => ({ ...FIRST_CELL, row: r, column: c }))
    .flat()
    .filter((cell) => cellAt(sheet, cell.row, cell.column))
    .reduce(bounding, block);
  const isSame = grown.rowCount === rowCount && grown.columnCount === columnCount;
  return isSame ? block : surroundingRegion({ sheet, block: grown });
}

function requireOnSheet({ row, column, rowCount, columnCount }: Block): void {
  const fits = (start: number, count: number, most: number) =>
    Number.isInteger(start + count) && start >= 0 && count > 0 && start + count <= most;
  if (
    fits(row, rowCount, WHOLE_SHEET.rowCount) &&
    fits(column, columnCount, WHOLE_SHEET.columnCount)
  ) {
    return;
  }
  refuse("InvalidArgument", "The range is empty or lies off the sheet.");
}

function requireShape(block: Block, rows: number, ...widths: number[]): void {
  if (rows === block.rowCount && widths.every((width) => width === block.columnCount)) return;
  refuse("InvalidArgument", "The array does not have the size of the range.");
}
