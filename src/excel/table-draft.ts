import type { Column } from "../input/vocabulary/column";
import { cellAt, type Grid, isBlank, type Source, textOf } from "../input/grid";
import type { FoundTable } from "../input/reading";
import type { Area, Cell } from "../input/workbook";
import type { Value } from "../report/sheet";
import { ExcelError } from "./errors";
import { cellBlock } from "./ranges";
import type { CellEdit, TableEdits } from "./table-edits";

/** A table as the planner has laid it out, and the edits planned for it. Rows are the sheet's own. */
export class TableDraft {
  /** The rows under the header, down to the last that holds anything. */
  readonly rows: readonly number[];
  private readonly edits: CellEdit[] = [];
  private readonly columns = new Map<string, number>();
  private readonly headerRow: number;
  private readonly area: Area;
  private readonly source: Source;
  private nextRow: number;
  private nextColumn: number;

  constructor(
    private readonly found: FoundTable,
    private readonly grid: Grid,
  ) {
    const headers = found.headers.flatMap(({ area, meaning }) => (area ? { area, meaning } : []));
    const positions = headers.map(({ area }) => area.column);
    if (!found.area || !grid.source || new Set(positions).size < Math.max(2, headers.length)) {
      throw unwritable(found);
    }
    [this.area, this.source] = [found.area, grid.source];
    for (const { area, meaning } of headers) if (meaning) this.columns.set(meaning, area.column);
    this.headerRow = Math.max(...headers.map(({ area }) => area.row + area.rowCount - 1));
    this.nextColumn = Math.max(...positions) + 1;

    const read = (grid.corner?.row ?? 0) + grid.rows.length;
    this.nextRow = Math.min(this.area.row + this.area.rowCount, read);
    const isEmpty = (row: number): boolean => positions.every((at) => isBlank(this.cell(row, at)));
    while (this.nextRow > this.headerRow + 1 && isEmpty(this.nextRow - 1)) this.nextRow--;
    const length = this.nextRow - this.headerRow - 1;
    this.rows = Array.from({ length }, (_, down) => this.headerRow + 1 + down);
  }

  text(row: number, { name }: Column): string {
    const column = this.columns.get(name);
    return column === undefined ? "" : textOf(this.cell(row, column));
  }

  addRow(): number {
    return this.nextRow++;
  }

  /** A column that the table lacks is added, unless there is nothing to put in it. */
  set(row: number, column: Column, value: Value): void {
    if (value === "" && this.text(row, column) === "") return;
    const { name } = column;
    const isNew = !this.columns.has(name) || row > this.headerRow + this.rows.length;
    this.put(row, this.columns.get(name) ?? this.addColumn(name), value, name, isNew);
  }

  fill(row: number, columns: readonly Column[], values: readonly Value[]): void {
    columns.forEach((column, index) => {
      this.set(row, column, values[index] ?? "");
    });
  }

  planned(): TableEdits {
    const { area, source } = this;
    const grown = {
      ...area,
      rowCount: Math.max(area.rowCount, this.nextRow - area.row),
      columnCount: Math.max(area.columnCount, this.nextColumn - area.column),
    };
    const grows = grown.rowCount > area.rowCount || grown.columnCount > area.columnCount;
    const growth = grows ? { source, area: grown } : undefined;
    return { table: this.found.table, edits: this.edits, growth };
  }

  /** The edits that put the table back as it was. */
  undone(): TableEdits {
    const { table, edits, growth } = this.planned();
    const earlier = ({ area, isNew }: CellEdit): Value => {
      const cell = isNew ? "" : (this.cell(area.row, area.column) ?? "");
      return typeof cell === "object" ? textOf(cell) : cell;
    };
    return {
      table,
      edits: edits.map((edit) => ({ ...edit, value: earlier(edit), isNew: false })),
      growth: growth && { ...growth, area: this.area },
    };
  }

  private addColumn(meaning: string): number {
    const column = this.nextColumn++;
    this.columns.set(meaning, column);
    this.put(this.headerRow, column, meaning, `a ${meaning} column`, true);
    return column;
  }

  private put(row: number, column: number, value: Value, what: string, isNew: boolean): void {
    const area = { sheet: this.area.sheet, ...cellBlock(row, column) };
    this.edits.push({ area, value, what, isNew });
  }

  private cell(row: number, column: number): Cell {
    const { corner } = this.grid;
    return cellAt(this.grid, row - (corner?.row ?? 0), column - (corner?.column ?? 0));
  }
}

export function unwritable({ table, place }: FoundTable): ExcelError {
  return new ExcelError(
    `SlotPlan cannot add to ${table} as it is laid out at ${place}, so it is as it was. Type the change there yourself.`,
  );
}
