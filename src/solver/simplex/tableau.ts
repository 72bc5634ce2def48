import type { Program, Term } from "../program";
import { typicalGain } from "../scale";

/** What cancelling leaves of a zero. Dropping it keeps the rows sparse. */
const DUST = 1e-11;
/** As a share of a typical gain. */
const NUDGE = 1e-8;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/**
 * A linear program solved for some of its unknowns: each row gives a basic one as a sum over the
 * columns. Unknown `j` is variable `j`, and unknown `width + i` is the sum in constraint `i`.
 */
export class DenseTableau {
  readonly width: number;
  height = 0;
  /** Row after row. */
  readonly entries: Float64Array;
  /** Per row: its unknown, and 1 + the square of its length. */
  readonly basic: Int32Array;
  readonly weights: Float64Array;
  /** Per column: its unknown, and what a unit of that adds to the objective. */
  readonly nonbasic: Int32Array;
  readonly gains: Float64Array;
  /** The gains, each nudged in its own way, so that no two columns tie and no pivot is idle. */
  readonly nudged: Float64Array;
  /** Per unknown: its column, or −1 where it is basic. */
  readonly columnOf: Int32Array;
  /** The pivot row, without its zeros. */
  private readonly columns: Int32Array;
  private readonly factors: Float64Array;

  /** It has room for `mostRows` constraints, and no rows yet. */
  constructor(program: Program, mostRows: number) {
    const { variables } = program;
    const width = (this.width = variables.length);
    this.entries = new Float64Array(width * mostRows);
    this.weights = new Float64Array(mostRows);
    this.basic = new Int32Array(mostRows);
    this.nonbasic = new Int32Array(width).map((_, column) => column);
    this.columnOf = new Int32Array(width + mostRows).fill(-1);
    this.columnOf.set(this.nonbasic);
    this.gains = new Float64Array(variables.map(({ gain }) => gain));
    const nudge = NUDGE * typicalGain(program);
    this.nudged = this.gains.map(
      (gain, column) => gain + (gain > 0 ? nudge : -nudge) * (1 + ((column ** 2 * GOLDEN) % 1)),
    );
    this.columns = new Int32Array(width);
    this.factors = new Float64Array(width);
  }

  row(row: number): Float64Array {
    return this.entries.subarray(row * this.width, (row + 1) * this.width);
  }

  /** Appends a constraint, whose sum is basic. */
  add(terms: readonly Term[]): void {
    const { width, entries, columnOf, basic } = this;
    const sum = this.row(this.height);
    for (const term of terms) {
      const column = columnOf[term[1]] ?? -1;
      if (column >= 0) {
        sum[column] = (sum[column] ?? 0) + term[0];
        continue;
      }
      const [factor, start] = [term[0], basic.indexOf(term[1]) * width];
      for (let j = 0; j < width; j++) sum[j] = (sum[j] ?? 0) + factor * (entries[start + j] ?? 0);
    }
    let weight = 1;
    for (let j = 0; j < width; j++) weight += (sum[j] ?? 0) * (sum[j] ?? 0);
    this.weights[this.height] = weight;
    basic[this.height] = width + this.height++;
  }

  /** The row's unknown and the column's change places. Gives the number of entries worked on. */
  pivot(pivotRow: number, column: number): number {
    const { width, height, entries, weights } = this;
    const count = this.solveFor(pivotRow, column);
    const length = (weights[pivotRow] ?? 0) - 1;
    let work = width + height;
    for (let row = 0, start = 0; row < height; row++, start += width) {
      const factor = entries[start + column] ?? 0;
      if (factor === 0 || row === pivotRow) continue;
      entries[start + column] = 0;
      if (Math.abs(factor) < DUST) continue;
      const overlap = this.substitute(entries, start, factor, count);
      const growth = factor * (2 * overlap + factor * (length - 1));
      weights[row] = Math.max(1, (weights[row] ?? 0) + growth);
      work += count;
    }
    for (const objective of [this.gains, this.nudged]) {
      const gain = objective[column] ?? 0;
      objective[column] = 0;
      this.substitute(objective, 0, gain, count);
    }
    const entering = this.nonbasic[column] ?? 0;
    const leaving = this.basic[pivotRow] ?? 0;
    this.nonbasic[column] = leaving;
    this.columnOf[leaving] = column;
    this.basic[pivotRow] = entering;
    this.columnOf[entering] = -1;
    return work;
  }

  /** The weights on the constraints that give this sum over the columns. */
  weightsOf(sum: Float64Array): Float64Array {
    const weights = new Float64Array(this.height);
    for (let row = 0; row < weights.length; row++) {
      const column = this.columnOf[this.width + row] ?? -1;
      if (column >= 0) weights[row] = sum[column] ?? 0;
    }
    return weights;
  }

  /** Rewrites a row to give the column's unknown. Gives the number of its entries. */
  private solveFor(row: number, column: number): number {
    const { width, entries, columns, factors } = this;
    const start = row * width;
    const inverse = -1 / (entries[start + column] ?? 1);
    entries[start + column] = -1;
    let count = 0;
    let weight = 1;
    for (let j = 0; j < width; j++) {
      const entry = entries[start + j] ?? 0;
      if (entry === 0) continue;
      const factor = Math.abs(entry) < DUST ? 0 : entry * inverse;
      entries[start + j] = factor;
      if (factor === 0) continue;
      columns[count] = j;
      factors[count++] = factor;
      weight += factor * factor;
    }
    this.weights[row] = weight;
    return count;
  }

  /** Adds a multiple of the pivot row to another, and gives the product of the two before that. */
  private substitute(target: Float64Array, start: number, multiple: number, count: number): number {
    const { columns, factors } = this;
    let overlap = 0;
    for (let k = 0; k < count; k++) {
      const index = start + (columns[k] ?? 0);
      const before = target[index] ?? 0;
      const factor = factors[k] ?? 0;
      overlap += before * factor;
      target[index] = before + multiple * factor;
    }
    return overlap;
  }
}
