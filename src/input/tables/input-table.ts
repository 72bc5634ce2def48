import { figure, roundDown, roundUp, TOLERANCE } from "../../common/numbers";
import type { Column, NumberColumn } from "../vocabulary/columns";
import {
  cellAt,
  cellSpot,
  type Grid,
  isBlank,
  isBlankOrZero,
  quoted,
  type Spot,
  textOf,
  whyUnusable,
} from "../grid";
import { type Header, headerFinder, type Layout } from "../flatten/header";
import { checkHeader, refuseMissingHeader } from "../flatten/header-checks";
import { warnOfColumnsBeside } from "../flatten/margins";
import {
  currencyIn,
  mayBeSameCurrency,
  type Notation,
  notationOf,
  parseNumeral,
} from "../values/numerals";
import type { ProblemLog } from "../problem-log";
import { readNumber } from "../values/quantities";
import { dataRows } from "../flatten/rows";
import type { Schema } from "../vocabulary/schemas";
import type { Cell } from "../workbook";

/** A row of data, or one size's share of a row where sizes stand side by side. */
export interface Row extends Layout {
  readonly index: number;
}

/** Finds a table's header and rows. Undefined, with an error, where it has no header. */
export function openTable(
  grid: Grid,
  schema: Schema,
  log: ProblemLog,
  typeNames?: readonly string[],
): InputTable | undefined {
  const header = headerFinder(schema, typeNames).inGrid(grid);
  if (!header) {
    refuseMissingHeader(grid, schema, log);
    return undefined;
  }
  checkHeader(grid, header, log);
  warnOfColumnsBeside(grid, header, log);
  const indexes = dataRows(grid, header, log);
  return indexes && new InputTable(grid, header, indexes, log);
}

/**
 * Reads a table's cells as labels and numbers. A faulty cell is logged and read as undefined, so
 * that reading goes on and every fault is found.
 */
export class InputTable {
  readonly rows: readonly Row[];
  private readonly notations = new Map<Column, Notation>();
  /** Where each currency was first seen. */
  private readonly currencies = new Map<string, string>();

  constructor(
    readonly grid: Grid,
    readonly header: Header,
    readonly indexes: readonly number[],
    private readonly log: ProblemLog,
  ) {
    this.rows = indexes.flatMap((index) =>
      header.layouts.map(({ size, positions }) => ({ index, size, positions })),
    );
    for (const { column, position } of header.claims) {
      const code = currencyIn(textOf(cellAt(grid, header.row, position)));
      if (column.quantity?.isMoney && code !== undefined) {
        this.checkCurrency(code, cellSpot(grid, header.row, position));
      }
    }
  }

  has(column: Column): boolean {
    return this.header.claims.some((claim) => claim.column === column);
  }

  cell({ index, positions }: Row, column: Column): Cell {
    const position = positions.get(column);
    return position === undefined ? null : cellAt(this.grid, index, position);
  }

  /** The cell of a column, or the first of the row where that column is not there. */
  spot({ index, positions }: Row, column: Column): Spot {
    return cellSpot(this.grid, index, positions.get(column) ?? this.firstPosition());
  }

  headerSpot(column?: Column): Spot {
    const claim = this.header.claims.find((candidate) => candidate.column === column);
    return cellSpot(this.grid, this.header.row, claim?.position ?? this.firstPosition());
  }

  /** Whether a cell is blank, or may be: a formula is handed 0 for a blank. */
  seemsBlank(row: Row, column: Column): boolean {
    return (this.grid.corner ? isBlank : isBlankOrZero)(this.cell(row, column));
  }

  /** A text that must be there. */
  label(row: Row, column: Column): string | undefined {
    if (!row.positions.has(column)) return undefined;
    const cell = this.cell(row, column);
    const fault = this.seemsBlank(row, column)
      ? `${column.name} is blank. Fill it in on every row, or delete this one.`
      : whyUnusable(cell, column.name);
    if (fault === undefined) return textOf(cell);
    this.log.error(this.spot(row, column), fault, `blank or unusable cells under ${column.name}`);
    return undefined;
  }

  /** A blank is an error in a required column, and 0 in any other. */
  number(row: Row, column: NumberColumn): number | undefined {
    const cell = this.cell(row, column);
    if (isBlank(cell)) return this.blankNumber(row, column);
    const notation = typeof cell === "string" ? this.notation(column) : undefined;
    const reading = readNumber(cell, column.name, column.quantity, notation);
    if ("fault" in reading) {
      this.log.error(this.spot(row, column), reading.fault, `${reading.kind} under ${column.name}`);
      return undefined;
    }
    const { value, numeral } = reading;
    if (numeral?.currency !== undefined)
      this.checkCurrency(numeral.currency, this.spot(row, column));
    else if (notation === "thousands" && numeral?.point !== numeral?.comma) {
      const message = `${column.name} is the text ${quoted(cell)}, which is read as ${value}, in keeping with the rest of its column.`;
      this.log.note(this.spot(row, column), message, "numbers with a thousands separator");
    }
    return value;
  }

  /** A number of slots or boxes, rounded with a note if it is not whole. */
  whole(row: Row, column: NumberColumn, direction: "down" | "up" = "down"): number | undefined {
    const value = this.number(row, column);
    if (value === undefined) return undefined;
    const whole = direction === "down" ? roundDown(value) : roundUp(value);
    if (Math.abs(whole - value) > TOLERANCE) {
      const message = `${column.name} (${value}) is not whole, and is rounded ${direction} to ${figure(whole)}.`;
      this.log.note(this.spot(row, column), message, `fractions under ${column.name}`);
    }
    return whole;
  }

  /** A number of which a blank or 0 means "there is none". */
  positive(row: Row, column: NumberColumn): number | undefined {
    const value = this.number(row, column);
    return value === 0 ? undefined : value;
  }

  private blankNumber(row: Row, column: NumberColumn): number | undefined {
    if (!this.header.schema.required.includes(column)) return 0;
    if (!row.positions.has(column)) return undefined;
    const orZero = column.quantity.least > 0 ? "" : ", or 0 if there is none";
    const message = `${column.name} is blank. Type a number${orZero}.`;
    this.log.error(this.spot(row, column), message, `blank cells under ${column.name}`);
    return undefined;
  }

  private notation(column: Column): Notation {
    const notation =
      this.notations.get(column) ??
      notationOf(
        this.rows.flatMap((row) => {
          const cell = this.cell(row, column);
          return typeof cell === "string" ? (parseNumeral(textOf(cell)) ?? []) : [];
        }),
      );
    this.notations.set(column, notation);
    return notation;
  }

  private checkCurrency(code: string, spot: Spot): void {
    const other = [...this.currencies].find(([seen]) => !mayBeSameCurrency(seen, code));
    if (!other) {
      if (!this.currencies.has(code)) this.currencies.set(code, spot.place);
      return;
    }
    const [otherCode, otherPlace] = other;
    const message = `This is in ${code}, but ${otherPlace} is in ${otherCode}. Convert all money to one currency.`;
    this.log.error(spot, message, "amounts in another currency");
  }

  private firstPosition(): number {
    return this.header.claims[0]?.position ?? 0;
  }
}
