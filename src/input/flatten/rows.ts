import { figure } from "../../common/numbers";
import { isBlankOrZero, quoted, rangeSpot, textOf } from "../grid";
import type { ProblemLog } from "../problem-log";
import { isFigure } from "../values/numerals";
import { SCENARIOS } from "../vocabulary/schemas";
import { labelKey } from "../vocabulary/spelling";
import { ANY_TOTAL, PLAIN_TOTAL } from "../vocabulary/words";
import { type Claim, claimKey } from "./claims";
import { type Header, headerOf, headersInRow, isComplete } from "./header";
import { HeadingReader, type Lexicon } from "./headings";
import { RunningTotals } from "./totals";
import type { View } from "./view";

/** The rows under a header, by what they are. */
export interface Body {
  readonly data: readonly number[];
  readonly totals: readonly number[];
  /** Rows of words: headings, footnotes, and rows that were left unfinished. */
  readonly remarks: readonly number[];
  /** The row after the table's last. */
  readonly end: number;
}

type RowKind = "blank" | "data" | "total" | "remark" | "header" | "other header" | "another table";

/** Undefined, with an error, where there are too many rows. */
export function sortRows(
  view: View,
  header: Header,
  lexicon: Lexicon,
  log: ProblemLog,
): Body | undefined {
  const [data, totals, remarks]: [number[], number[], number[]] = [[], [], []];
  const sorter = new RowSorter(view, header, lexicon, data, log);
  const { rowLimit } = header.schema;
  for (let row = header.bottom + 1; row < view.endRow; row++) {
    const kind = sorter.kindOf(row);
    if (kind === "data") data.push(row);
    else if (kind === "total") totals.push(row);
    else if (kind === "remark") remarks.push(row);
    else if (kind === "other header") sorter.refuseOtherHeader(row);
    else if (kind === "another table") {
      // The words just above it are its title.
      const last = Math.max(header.bottom, data.at(-1) ?? 0, totals.at(-1) ?? 0);
      return { data, totals, remarks: remarks.filter((remark) => remark < last), end: last + 1 };
    }
    if (data.length > rowLimit) {
      const message = `${view.grid.name} has more than ${figure(rowLimit)} rows, the most that SlotPlan reads. Split it, or leave out what this contract does not touch.`;
      log.error(view.spot(row, header.claims[0]?.position ?? 0), message);
      return undefined;
    }
  }
  sorter.warnOfDataBelow();
  return { data, totals, remarks, end: view.endRow };
}

/** How far under a range its data may go on, past blank rows. */
export const ROWS_BELOW = 3;

export function warnOfRowBelow(view: View, row: number, column: number, log: ProblemLog): void {
  log.warning(view.spot(row, column), `Data goes on here, below ${leftOut(view)}`);
}

export function leftOut({ grid }: View): string {
  const how =
    grid.source?.kind === "table"
      ? "drag the table's corner over it"
      : "extend the range under Formulas > Name Manager";
  return `the range of ${grid.name} (${rangeSpot(grid).place}), and is left out. To include it, ${how}.`;
}

/** Tells data from blank rows, remarks, totals and headers. When in doubt, a row is data. */
class RowSorter {
  private readonly labels: readonly number[];
  private readonly figures: readonly number[];
  private readonly claimed: readonly number[];
  private readonly span: number[];
  private readonly headings: HeadingReader;
  private readonly totals: RunningTotals;
  private readonly runningOn: readonly number[];

  constructor(
    private readonly view: View,
    private readonly header: Header,
    lexicon: Lexicon,
    private readonly data: readonly number[],
    private readonly log: ProblemLog,
  ) {
    const positions = (holds: (claim: Claim) => boolean): number[] =>
      header.claims.filter(holds).map(({ position }) => position);
    const { labels } = header.schema;
    this.labels = positions(
      (claim) =>
        labels.includes(claim.column) && header.layouts[0]?.claims.get(claim.column) === claim,
    );
    this.figures = positions(({ column }) => column.quantity !== undefined);
    this.runningOn = positions(({ column }) => labels.includes(column) && column.runsOn === true);
    this.claimed = positions(() => true);
    this.span = header.headings.map(({ position }) => position);
    this.headings = new HeadingReader(view, lexicon);
    this.totals = new RunningTotals(view, this.figures, data);
  }

  kindOf(row: number): RowKind {
    const labels = this.filled(row, this.labels);
    const isNamed = labels.length === this.labels.length;
    const hasFigure = this.figures.some((column) => this.isFigureAt(row, column, isNamed));
    if (isNamed && hasFigure && !this.isWordOfTotal(row, labels) && !this.repeatsHeader(row))
      return "data";
    if (this.filled(row, this.span).length === 0) return "blank";
    if (this.repeatsHeader(row)) return "header";
    const asHeader = hasFigure ? undefined : this.headerKind(row);
    if (asHeader) return asHeader;
    // A scenario may have any name, and may be a name alone: the base case.
    if (this.header.schema === SCENARIOS)
      return this.filled(row, this.claimed).length > 0 ? "data" : "blank";
    if (this.isWordOfTotal(row, labels) || (!isNamed && hasFigure && this.addsUp(row, labels))) {
      this.totals.mark();
      return "total";
    }
    const isUnfinished =
      labels.length > 1 && (isNamed || this.filled(row, this.figures).length > 0);
    const goesOn = this.data.at(-1) === row - 1 && this.filled(row, this.runningOn).length > 0;
    const isSpoilt = labels.some((column) => typeof this.view.cell(row, column) === "object");
    return hasFigure || isUnfinished || goesOn || isSpoilt ? "data" : "remark";
  }

  refuseOtherHeader(row: number): void {
    const again = this.headerAt(row);
    const changed = this.header.claims.find(
      (claim) => !again.claims.some((other) => signature(other) === signature(claim)),
    );
    const position =
      changed?.position ??
      again.claims.find((other) => !this.claimed.includes(other.position))?.position ??
      0;
    const first = this.header.headings.find((heading) => heading.position === position)?.text ?? "";
    const message = `A second header of ${this.view.grid.name} has ${quoted(this.view.cell(row, position))} here, where the first has ${quoted(first)}. Give both blocks the same columns, in the same units.`;
    this.log.error(this.view.spot(row, position), message);
  }

  /** Names do not grow, so new data often lands just outside. */
  warnOfDataBelow(): void {
    const { range, grid } = this.view;
    const first = range.row + range.rowCount + (grid.source?.hasTotals ? 1 : 0);
    for (let row = first; row < first + ROWS_BELOW && !this.view.isAcross; row++) {
      const kind = this.kindOf(row);
      if (kind === "another table" || kind === "other header") return;
      if (kind !== "data" || this.filled(row, this.labels).length === 0) continue;
      warnOfRowBelow(this.view, row, this.claimed[0] ?? 0, this.log);
      return;
    }
  }

  private filled(row: number, columns: readonly number[]): number[] {
    return columns.filter((column) => !isBlankOrZero(this.view.cell(row, column)));
  }

  /** A formula is handed 0 for a blank, so a 0 counts only in a row that has all its labels. */
  private isFigureAt(row: number, column: number, isNamed: boolean): boolean {
    const cell = this.view.cell(row, column);
    if (cell !== 0) return isFigure(cell);
    const { required } = this.header.schema;
    return (
      isNamed &&
      (this.view.grid.corner !== undefined ||
        required.every(({ quantity }) => quantity?.least === 0))
    );
  }

  private isWordOfTotal(row: number, labels: readonly number[]): boolean {
    const text = (column: number | undefined): string => textOf(this.view.cell(row, column ?? -1));
    // A line that has a rotation is a line, whatever its name.
    if (labels.length === this.labels.length && labels.length > 1) {
      return this.runningOn.length === 0 && labels.some((column) => PLAIN_TOTAL.test(text(column)));
    }
    return [this.filled(row, this.span)[0], ...labels].some((column) =>
      ANY_TOTAL.test(text(column)),
    );
  }

  private addsUp(row: number, labels: readonly number[]): boolean {
    const [last = -1, above = -1] = [this.labels.at(-1), this.data.at(-1)];
    if (labels.includes(last) || this.filled(row, this.runningOn).length > 0) return false;
    // The total of one row is told from its double by its name, as in "Tokyo yhteensä".
    const isNamedAfter = labels.some((column) => {
      const [own, other] = [
        textOf(this.view.cell(row, column)),
        textOf(this.view.cell(above, column)),
      ];
      return own !== other && other !== "" && own.includes(other);
    });
    if (!this.totals.addsUp(row, isNamedAfter ? 1 : 2)) return false;
    const message = `This row adds up the rows above it, and is skipped as a total.`;
    this.log.note(this.view.spot(row, labels[0] ?? last), message, "rows taken for totals");
    return true;
  }

  private repeatsHeader(row: number): boolean {
    const { view, header, span } = this;
    for (let own = header.top; own <= header.bottom; own++) {
      const isSame = (column: number): boolean => {
        const [cell, original] = [view.cell(row, column), view.cell(own, column)];
        return (
          cell === original ||
          (typeof cell === typeof original &&
            typeof cell === "string" &&
            cell.length === textOf(original).length &&
            labelKey(cell) === labelKey(textOf(original)))
        );
      };
      if (this.figures.every(isSame) && span.every(isSame)) return true;
    }
    return false;
  }

  private headerAt(row: number): Header {
    const band = { top: row, bottom: row };
    return headerOf(this.header.schema, band, this.headings.headings(band, this.span));
  }

  private headerKind(row: number): RowKind | undefined {
    if (this.filled(row, this.span).length < 2) return undefined;
    const { claims } = this.headerAt(row);
    const isOwn = (claim: Claim): boolean =>
      this.header.claims.some((own) => signature(own) === signature(claim));
    if (claims.length === this.header.claims.length && claims.every(isOwn)) return "header";
    const [other] = headersInRow(this.view, row, this.span);
    const isOfOtherKind =
      other &&
      isComplete(other) &&
      other.schema.name !== this.header.schema.name &&
      other.claims.length >= claims.length;
    const labelsAgain = claims.filter(({ column }) => this.header.schema.labels.includes(column));
    if (!isOfOtherKind && labelsAgain.length >= Math.max(2, this.labels.length))
      return "other header";
    if (this.figures.length === 0)
      return isOfOtherKind && this.followsGap(row) ? "another table" : undefined;
    return isOfOtherKind || (other && this.followsGap(row)) ? "another table" : undefined;
  }

  private followsGap(row: number): boolean {
    return (this.data.at(-1) ?? this.header.bottom) < row - 1;
  }
}

function signature(claim: Claim): string {
  return `${claim.position} ${claimKey(claim)} ${JSON.stringify(claim.unit)}`;
}
