import { figure } from "../../common/numbers";
import { isBlankOrZero, textOf } from "../grid";
import type { ProblemLog } from "../problem-log";
import { isFigure } from "../values/numerals";
import { portPairIn } from "../values/port-pair";
import { SCENARIOS } from "../vocabulary/schemas";
import { isPlainTotal, mayBeTotal } from "../vocabulary/signals";
import type { Claim } from "./claims";
import type { Header } from "./header";
import type { Lexicon } from "./headings";
import { type HeaderKind, LaterHeaders } from "./later-headers";
import { ROWS_BELOW, warnOfRowBelow } from "./range-edge";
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

type RowKind = "blank" | "data" | "total" | "remark" | HeaderKind;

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
    else if (kind === "other header") sorter.later.refuseOtherHeader(row, log);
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

/** Tells data from blank rows, remarks, totals and headers. When in doubt, a row is data. */
class RowSorter {
  readonly later: LaterHeaders;
  private readonly labels: readonly number[];
  private readonly figures: readonly number[];
  private readonly claimed: readonly number[];
  private readonly span: number[];
  private readonly totals: RunningTotals;
  private readonly runningOn: readonly number[];
  /** The column of port pairs, if there is one. */
  private readonly pairs?: number;
  private lastTotal = -1;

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
        claim.half !== 1 &&
        labels.includes(claim.column) &&
        header.layouts[0]?.claims.get(claim.column) === claim,
    );
    this.figures = positions(({ column }) => column.quantity !== undefined);
    this.runningOn = positions(({ column }) => labels.includes(column) && column.runsOn === true);
    [this.pairs] = positions(({ half }) => half !== undefined);
    this.claimed = positions(() => true);
    this.span = header.headings.map(({ position }) => position);
    this.later = new LaterHeaders(view, header, lexicon, this.figures, this.labels.length);
    this.totals = new RunningTotals(view, this.figures, data);
  }

  kindOf(row: number): RowKind {
    if (this.isPlainData(row)) return "data";
    const labels = this.filled(row, this.labels).filter((column) => this.mayBeLabel(row, column));
    const isNamed = labels.length === this.labels.length;
    const hasFigure = this.figures.some((column) => this.isFigureAt(row, column, isNamed));
    if (row === this.header.bottom + 1 && this.later.numbersColumns(row)) return "header";
    if (isNamed && hasFigure && !this.isWordOfTotal(row, labels) && !this.later.repeatsHeader(row))
      return "data";
    if (this.filled(row, this.span).every((column) => this.isRule(row, column))) return "blank";
    if (this.later.repeatsHeader(row)) return "header";
    const mayHead = !hasFigure && this.filled(row, this.span).length > 1;
    const followsGap = (this.data.at(-1) ?? this.header.bottom) < row - 1;
    const asHeader = mayHead && this.later.kindOf(row, followsGap);
    if (asHeader) return asHeader;
    if (!hasFigure && this.headsOtherBlock(row)) return "another table";
    // A scenario may have any name, and may be a name alone: the base case.
    if (this.header.schema === SCENARIOS)
      return this.filled(row, this.claimed).length > 0 ? "data" : "blank";
    if (this.isWordOfTotal(row, labels) || (!isNamed && hasFigure && this.addsUp(row, labels))) {
      this.totals.mark();
      this.lastTotal = row;
      return "total";
    }
    // Under a total, a figure with one word beside it is worked out from the table.
    const isUnderTotal = this.lastTotal > (this.data.at(-1) ?? Infinity);
    if (
      isUnderTotal &&
      hasFigure &&
      this.filled(row, this.span).length === 2 &&
      labels[0] === this.labels[0] &&
      !isNamed
    )
      return "remark";
    // Where sizes stand side by side, a row with none of them is no market.
    const needsFigures = isNamed && !this.header.layouts[0]?.giver;
    const isUnfinished =
      labels.length > 1 && (needsFigures || this.filled(row, this.figures).length > 0);
    const goesOn = this.data.at(-1) === row - 1 && this.filled(row, this.runningOn).length > 0;
    const isSpoilt = labels.some((column) => typeof this.view.cell(row, column) === "object");
    return hasFigure || isUnfinished || goesOn || isSpoilt ? "data" : "remark";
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

  /** Nearly every row: all its labels, no word of a total, and a number that the header has not. */
  private isPlainData(row: number): boolean {
    const { view, header } = this;
    for (const column of this.labels) {
      const cell = view.cell(row, column);
      if (
        isBlankOrZero(cell) ||
        (typeof cell === "string" && (mayBeTotal(textOf(cell)) || cell === "All"))
      )
        return false;
      if (!this.mayBeLabel(row, column)) return false;
    }
    const figure = view.cell(row, this.figures[0] ?? -1);
    return (
      typeof figure === "number" &&
      figure > 0 &&
      row > header.bottom + 1 &&
      header.top === header.bottom &&
      figure !== view.cell(header.top, this.figures[0] ?? -1)
    );
  }

  private mayBeLabel(row: number, column: number): boolean {
    return column !== this.pairs || portPairIn(textOf(this.view.cell(row, column))) !== undefined;
  }

  /** A report that was printed as text draws its lines with dashes. */
  private isRule(row: number, column: number): boolean {
    return /^[-=_]{2,}$/.test(textOf(this.view.cell(row, column)));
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
      // "Soma" may be a port, but not if its row adds up.
      return (
        this.runningOn.length === 0 &&
        (labels.some((column) => isPlainTotal(text(column))) ||
          labels.every((column) => text(column) === "All") ||
          (labels.some((column) => mayBeTotal(text(column))) && this.totals.addsUp(row, 1)))
      );
    }
    return [this.filled(row, this.span)[0], ...labels].some((column) => mayBeTotal(text(column)));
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

  /** Words after a gap, over rows that start as data would, but lack its labels. */
  private headsOtherBlock(row: number): boolean {
    const [own, next] = [this.filled(row, this.span), this.filled(row + 1, this.span)];
    const labels = this.filled(row + 1, this.labels).filter((column) =>
      this.mayBeLabel(row + 1, column),
    );
    return (
      this.figures.length > 0 &&
      this.data.length > 0 &&
      this.filled(row - 1, this.span).length === 0 &&
      own.length > 1 &&
      own.join() === next.join() &&
      labels.length < this.labels.length &&
      !own.some((column) => isFigure(this.view.cell(row, column))) &&
      next.some((column) => isFigure(this.view.cell(row + 1, column)))
    );
  }
}
