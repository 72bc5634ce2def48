import { sum } from "../../common/lists";
import { figure, roundDown, roundUp, TOLERANCE } from "../../common/numbers";
import { type Claim, claimKey } from "../flatten/claims";
import type { FlatTable, Row } from "../flatten/flatten";
import { claimFor } from "../flatten/header";
import { headingSpot } from "../flatten/header-checks";
import { type Grid, isBlank, isBlankOrZero, quoted, type Spot, textOf, whyUnusable } from "../grid";
import type { ProblemLog } from "../problem-log";
import { withoutAsides } from "../values/asides";
import { type Fault, rangeFault, readFigure } from "../values/numbers";
import { type Notation, notationOf, parseNumeral } from "../values/numerals";
import { portPairIn } from "../values/port-pair";
import type { Column, NumberColumn } from "../vocabulary/column";
import { COLUMNS } from "../vocabulary/columns";
import { SLOTS } from "../vocabulary/quantities";
import { NOTHING } from "../vocabulary/signals";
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
  private readonly signed = new Map<Column, boolean>();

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
    return claimFor(this.flat.header, column) !== undefined;
  }

  /** A size or a week that stands in the header counts as a cell of each row, as does a heading's kind. */
  cell({ index, layout: { claims, giver }, section }: Row, column: Column): Cell {
    const claim = claims.get(column);
    if (claim) {
      const cell = this.flat.view.cell(index, claim.position);
      return claim.half === undefined ? cell : (portPairIn(textOf(cell))?.[claim.half] ?? cell);
    }
    if (section && column === COLUMNS.kind) return section.kind;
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
    const heading = (column && claimFor(header, column)) ?? header.claims[0];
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
      : (whyUnusable(cell, column.name) ?? this.whyNoPair(row, column));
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
    return claim ? this.figure(row, claim, column, teu) : this.blankNumber(row, column);
  }

  /** The sum of a column that may stand several times. */
  total(row: Row, column: NumberColumn, teu = 1): number {
    if (!row.layout.claims.has(column)) return 0;
    const key = claimKey({ column, given: row.layout.giver?.given });
    const parts = this.flat.header.claims.filter(
      (claim) => claim.column === column && (!claim.given || claimKey(claim) === key),
    );
    return sum(parts, (claim) => this.figure(row, claim, column, teu) ?? 0);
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
      // Less than one slot, or a commitment to less than one box, is more likely a share.
      const severity =
        Number(textOf(this.cell(row, column))) < 1 &&
        (column.quantity === SLOTS || direction === "up")
          ? "warning"
          : "note";
      this.log[severity](this.spot(row, column), message, `fractions under ${column.name}`);
    }
    return whole;
  }

  /** A number of which a blank or 0 means "there is none". */
  positive(row: Row, column: NumberColumn, teu = 1): number | undefined {
    const value = this.number(row, column, teu);
    return value === 0 ? undefined : value;
  }

  private whyNoPair({ index, layout }: Row, column: Column): string | undefined {
    const claim = layout.claims.get(column);
    if (claim?.half === undefined) return undefined;
    const cell = this.flat.view.cell(index, claim.position);
    return portPairIn(textOf(cell))
      ? undefined
      : `${quoted(cell)} is not one origin and one destination. Give each way a row, and put > between its ports.`;
  }

  private figure(row: Row, claim: Claim, column: NumberColumn, teu: number): number | undefined {
    const typed = this.flat.view.cell(row.index, claim.position);
    if (isBlank(typed)) return this.blankNumber(row, column);
    const cell =
      typeof typed === "string" ? this.unqualified(row, claim, column, typed, teu) : typed;
    const notation = typeof cell === "string" ? this.notation(column) : undefined;
    const shown = readFigure(cell, column.name, column.quantity, notation);
    if ("fault" in shown) {
      this.refuse(row, claim, shown);
      return undefined;
    }
    if (
      notation === "thousands" &&
      shown.label === "" &&
      shown.numeral?.point !== shown.numeral?.comma
    ) {
      const message = `${column.name} is the text ${quoted(cell)}, which is read as ${shown.value}, in keeping with the rest of its column.`;
      this.log.note(this.spotAt(row, claim), message, "numbers with a thousands separator");
    }
    const isSigned = shown.value < 0 && this.isSignedAsOutgoing(row, claim, column);
    const value = this.units.convert(
      row,
      claim,
      isSigned ? { ...shown, value: -shown.value } : shown,
      teu,
    );
    const fault = value === undefined ? undefined : rangeFault(value, column.name, column.quantity);
    if (fault) this.refuse(row, claim, fault);
    return fault ? undefined : value;
  }

  /** "Up to 100" under Max is 100, and "n/a" is a blank where one will do. */
  private unqualified(
    row: Row,
    claim: Claim,
    column: NumberColumn,
    typed: string,
    teu: number,
  ): Cell {
    if (
      [NOTHING, column.blankWords].some((words) => words?.test(textOf(typed))) &&
      this.mayBeBlank(column)
    ) {
      const message = `${column.name} is ${quoted(typed)}, which is read as a blank. ${column.help}`;
      this.log.note(this.spotAt(row, claim), message, "cells that do not apply");
      return 0;
    }
    return withoutAsides(typed, column, teu);
  }

  /** Where no figure of a cost or of slots out is above 0, the minus only says which way they go. */
  private isSignedAsOutgoing(row: Row, claim: Claim, column: NumberColumn): boolean {
    if (!column.isOutgoing) return false;
    let isSigned = this.signed.get(column);
    if (isSigned === undefined) {
      const values = this.rows.map((own) => {
        const shown = readFigure(this.cell(own, column), column.name, column.quantity, "point");
        return "value" in shown ? shown.value : 0;
      });
      // One alone may be a slip, or a rebate.
      isSigned = values.every((value) => value <= 0) && values.filter(Boolean).length > 1;
      this.signed.set(column, isSigned);
      const message = `${column.name} is negative throughout, as in an account, and is read without its minus sign.`;
      if (isSigned) this.log.note(this.spotAt(row, claim), message);
    }
    return isSigned;
  }

  private spotAt({ index }: Row, { position }: Claim): Spot {
    return this.flat.view.spot(index, position);
  }

  private refuse(row: Row, claim: Claim, { fault, kind }: Fault): void {
    this.log.error(this.spotAt(row, claim), fault, `${kind} under ${claim.column.name}`);
  }

  private mayBeBlank(column: Column): boolean {
    const { required, neverBlank } = this.flat.header.schema;
    return !required.includes(column) && !neverBlank?.includes(column);
  }

  private blankNumber(row: Row, column: NumberColumn): number | undefined {
    if (this.mayBeBlank(column)) return 0;
    if (!row.layout.claims.has(column)) return undefined;
    const orZero = column.quantity.least > 0 ? "" : ", or 0 if there is none";
    const message = `${column.name} is blank. Type a number${orZero}.`;
    this.log.error(this.spot(row, column), message, `blank cells under ${column.name}`);
    return undefined;
  }

  private notation(column: Column): Notation {
    const known = this.notations.get(column);
    if (known) return known;
    const cells = this.rows.map((row) => this.cell(row, column));
    const notation = notationOf(
      cells.flatMap((cell) => (typeof cell === "string" && parseNumeral(textOf(cell))) || []),
      cells.flatMap((cell) => (typeof cell === "number" && cell !== 0 ? cell : [])),
    );
    this.notations.set(column, notation);
    return notation;
  }
}
