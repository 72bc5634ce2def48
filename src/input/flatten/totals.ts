import { textOf } from "../grid";
import { parseNumeral } from "../values/numerals";
import type { Cell } from "../workbook";
import type { View } from "./view";

/** A subtotal may reach back past so many smaller ones. */
const LEVELS_KEPT = 200;

interface Checkpoint {
  readonly rows: number;
  readonly sums: readonly number[];
}

/** Tells a total in any language, by the figures that it adds up. */
export class RunningTotals {
  private now: Checkpoint;
  private readonly start: Checkpoint;
  private readonly earlier: Checkpoint[] = [];

  constructor(
    private readonly view: View,
    private readonly columns: readonly number[],
    /** The rows of data so far. It grows. */
    private readonly data: readonly number[],
  ) {
    this.now = this.start = { rows: 0, sums: columns.map(() => 0) };
  }

  /** Whether each figure of a row is the sum or the mean of at least so many rows above it, and one is their sum. */
  addsUp(row: number, leastRows: number): boolean {
    const now = this.catchUp();
    return [...this.earlier, this.start].some((since) => {
      const kinds = now.rows - since.rows < leastRows ? [] : this.kindsOf(row, since);
      return kinds.includes("sum") && !kinds.includes("odd");
    });
  }

  private kindsOf(row: number, since: Checkpoint): ("blank" | "sum" | "mean" | "odd")[] {
    return this.columns.map((column, index) => {
      const cell = this.view.cell(row, column);
      const total = (this.now.sums[index] ?? 0) - (since.sums[index] ?? 0);
      const isNear = (value: number): boolean => Math.abs(amount(cell) - value) < 0.51;
      if (amount(cell) === 0) return "blank";
      return isNear(total) ? "sum" : isNear(total / (this.now.rows - since.rows)) ? "mean" : "odd";
    });
  }

  /** A total stands here, so the next may count from here. */
  mark(): void {
    this.earlier.unshift(this.catchUp());
    if (this.earlier.length > LEVELS_KEPT) this.earlier.pop();
  }

  private catchUp(): Checkpoint {
    const fresh = this.data.slice(this.now.rows);
    const sums = this.columns.map((column, index) =>
      fresh.reduce(
        (total, row) => total + amount(this.view.cell(row, column)),
        this.now.sums[index] ?? 0,
      ),
    );
    return (this.now = { rows: this.data.length, sums });
  }
}

function amount(cell: Cell): number {
  if (typeof cell === "number") return cell;
  const numeral = parseNumeral(textOf(cell));
  return numeral?.point ?? numeral?.comma ?? 0;
}
