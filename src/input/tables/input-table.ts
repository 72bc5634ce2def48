import { figure, roundDown, roundUp, TOLERANCE } from "../../common/numbers";
import type { FlatTable, Row } from "../flatten/flatten";
import { headingSpot } from "../flatten/header-checks";
import { type Grid, isBlank, isBlankOrZero, quoted, type Spot, textOf, whyUnusable } from "../grid";
import type { ProblemLog } from "../problem-log";
import { type Fault, rangeFault, readFigure } from "../values/numbers";
import { type Notation, notationOf, parseNumeral } from "../values/numerals";
import type { Column, NumberColumn } from "../vocabulary/column";
import { flagOf } from "../vocabulary/words";
import type { Cell } from "../workbook";
import type { Money } from "./money";
import { TableUnits } from "./table-units";

/** One cell of a column that runs on. */
export interface Stretch {
  readonly cell: Cell;
  readonly spot: Spot;
}

/**
 * Reads a flat table's cells as labels and numbers. A faulty cell is logged and read as undefined,
 * so that reading goes on and every fault is found.
 */
export class InputTable {
  readonly rows: readonly Row[];
  readonly grid: Grid;
  readonly units: TableUnits;
  private readonly notations = new Map<Column, Notation>();

  constructor(
    readonly flat: FlatTable,
    money: Money,
    private readonly log: ProblemLog,
  ) {
    this.rows = flat.rows;
    this.grid = flat.view.grid;
    this.units = new TableUnits(flat, money, log);
  }

  has(column: Column): boolean {
    return this.flat.header.claims.some((claim) => claim.column === column);
  }

  /** A size or a week that stands in the header counts as a cell of each row. */
  cell({ index, layout: { claims, giver } }: Row, column: Column): Cell {
    const claim = claims.get(column);
    if (claim) return this.flat.view.cell(index, claim.position);
    return giver?.given?.column === column ? giver.given.text : null;
  }

  /** The cells of a column that runs on, row by row and from left to right. */
  stretches({ index, indexes = [index] }: Row, column: Column): Stretch[] {
    const { view, header } = this.flat;
    const claims = header.claims.filter((claim) => claim.column === column);
    return indexes.flatMap((row) =>
      claims.flatMap(({ position }) => {
        const cell = view.cell(row, position);
        const isRepeat =
          row !== index &&
          view.mergeAt(row, position) !== undefined &&
          view.isFilledIn(row, position);
        return isBlank(cell) || isRepeat ? [] : [{ cell, spot: view.spot(row, position) }];
      }),
    );
  }

  /** The cell of a column, or the first of the row where that column is not there. */
  spot({ index, layout: { claims, giver } }: Row, column: Column): Spot {
    const { view, header } = this.flat;
    if (giver?.given?.column === column) return headingSpot(view, giver);
    return view.spot(index, (claims.get(column) ?? header.claims[0])?.position ?? 0);
  }

  headerSpot(column?: Column): Spot {
    const { view, header } = this.flat;
    const heading = header.claims.find((claim) => claim.column === column) ?? header.claims[0];
    return heading ? headingSpot(view, heading) : view.spot(header.bottom, view.range.column);
  }

  /** Whether a cell is blank, or may be: a formula is handed 0 for a blank. */
  seemsBlank(row: Row, column: Column): boolean {
    return (this.grid.corner ? isBlank : isBlankOrZero)(this.cell(row, column));
  }

  /** A text that may be left blank. */
  text(row: Row, column: Column): string | undefined {
    return this.seemsBlank(row, column) ? undefined : this.label(row, column);
  }

  /** A text that must be there. */
  label(row: Row, column: Column): string | undefined {
    const cell = this.cell(row, column);
    if (cell === null && !row.layout.claims.has(column)) return undefined;
    const fault = this.seemsBlank(row, column)
      ? `${column.name} is blank. Fill it in on every row that holds data.`
      : whyUnusable(cell, column.name);
    if (fault === undefined) return textOf(cell);
    this.log.error(this.spot(row, column), fault, `blank or unusable cells under ${column.name}`);
    return undefined;
  }

  /** A blank is no. */
  flag(row: Row, column: Column): boolean {
    const cell = this.cell(row, column);
    const text = textOf(cell);
    const flag =
      flagOf(text) ??
      (text.toLowerCase() === column.name.toLowerCase() ||
        (/^dry$/i.test(text) ? false : undefined));
    if (flag !== undefined) return flag;
    const fault =
      whyUnusable(cell, column.name) ?? `${column.name} is ${quoted(cell)}. Type yes or no.`;
    this.log.error(this.spot(row, column), fault, `unclear cells under ${column.name}`);
    return false;
  }

  /** A blank is an error in a required column, and 0 in any other. `teu` is that of the row's box. */
  number(row: Row, column: NumberColumn, teu = 1): number | undefined {
    const claim = row.layout.claims.get(column);
    const cell = this.cell(row, column);
    if (!claim || isBlank(cell)) return this.blankNumber(row, column);
    const notation = typeof cell === "string" ? this.notation(column) : undefined;
    const shown = readFigure(cell, column.name, column.quantity, notation);
    if ("fault" in shown) {
      this.refuse(row, column, shown);
      return undefined;
    }
    if (
      notation === "thousands" &&
      shown.label === "" &&
      shown.numeral?.point !== shown.numeral?.comma
    ) {
      const message = `${column.name} is the text ${quoted(cell)}, which is read as ${shown.value}, in keeping with the rest of its column.`;
      this.log.note(this.spot(row, column), message, "numbers with a thousands separator");
    }
    const value = this.units.convert(row, claim, shown, teu);
    const fault = value === undefined ? undefined : rangeFault(value, column.name, column.quantity);
    if (fault) this.refuse(row, column, fault);
    return fault ? undefined : value;
  }

  /** A number of slots or boxes, rounded with a note if it is not whole. */
  whole(
    row: Row,
    column: NumberColumn,
    direction: "down" | "up" = "down",
    teu = 1,
  ): number | undefined {
    const value = this.number(row, column, teu);
    if (value === undefined) return undefined;
    const whole = direction === "down" ? roundDown(value) : roundUp(value);
    if (Math.abs(whole - value) > TOLERANCE) {
      const message = (): string =>
        `${column.name} (${value}) is not whole, and is rounded ${direction} to ${figure(whole)}.`;
      this.log.note(this.spot(row, column), message, `fractions under ${column.name}`);
    }
    return whole;
  }

  /** A number of which a blank or 0 means "there is none". */
  positive(row: Row, column: NumberColumn, teu = 1): number | undefined {
    const value = this.number(row, column, teu);
    return value === 0 ? undefined : value;
  }

  private refuse(row: Row, column: Column, { fault, kind }: Fault): void {
    this.log.error(this.spot(row, column), fault, `${kind} under ${column.name}`);
  }

  private blankNumber(row: Row, column: NumberColumn): number | undefined {
    const { required, neverBlank } = this.flat.header.schema;
    if (!required.includes(column) && !neverBlank?.includes(column)) return 0;
    if (!row.layout.claims.has(column)) return undefined;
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
}
