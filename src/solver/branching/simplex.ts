import { evaluate, NOISE, objectiveOf, type Program } from "../program";
import { typicalGain } from "../scale";
import { provenBound, type Ranges } from "./certificate";
import { DenseTableau } from "./tableau";

const FEASIBLE = 1e-7;
const LEAST_PIVOT = 1e-7;
/** Reduced gains count as equal within this share of a typical gain. */
const TIE = 1e-12;
/** The tableau has drifted once its objective is this share of a typical gain off the proven bound. */
const DRIFT = 1e-4;
const PIVOTS_PER_UNKNOWN = 3;

/** The dual simplex method, which goes on from the last vertex as ranges change. */
export class Simplex implements Ranges {
  /** Per unknown of the tableau. */
  readonly values: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** Per variable, by the duals of the last bound. */
  readonly reducedGains: Float64Array;
  /** The entries worked on so far, which measure time the same way on every run. */
  work = 0;
  private tableau: DenseTableau;
  private objective = 0;
  private readonly scale: number;
  private readonly gains: Float64Array;
  private readonly candidates: Int32Array;
  private readonly ratios: Float64Array;

  constructor(private readonly program: Program) {
    this.scale = typicalGain(program);
    this.tableau = new DenseTableau(program);
    this.gains = this.tableau.gains.slice();
    const { width, height } = this.tableau;
    this.reducedGains = new Float64Array(width);
    this.candidates = new Int32Array(width);
    this.ratios = new Float64Array(width);
    this.values = new Float64Array(width + height);
    ({ lower: this.lower, upper: this.upper } = closedRanges(program));
    this.startAtBestCorner();
  }

  setBounds(unknown: number, lower: number, upper: number): void {
    if (lower === this.lower[unknown] && upper === this.upper[unknown]) return;
    this.lower[unknown] = lower;
    this.upper[unknown] = upper;
    const column = this.tableau.columnOf[unknown] ?? -1;
    if (column < 0) return;
    const end = (this.tableau.nudged[column] ?? 0) > 0 ? upper : lower;
    this.move(column, end - (this.values[unknown] ?? 0));
  }

  /** Gives a proven bound, or NaN where it lost its way. Above `cutoff`, `values` reach that bound. */
  solve(cutoff = -Infinity): number {
    const bound = this.checkedSolve(cutoff);
    if (!Number.isNaN(bound)) return bound;
    this.tableau = new DenseTableau(this.program);
    this.startAtBestCorner();
    return this.checkedSolve(cutoff);
  }

  /** Where the bound stands after a few pivots, unproven. */
  estimate(cutoff: number, pivots: number): number {
    return typeof this.iterate(cutoff, pivots) === "number" ? -Infinity : this.objective;
  }

  private checkedSolve(cutoff: number): number {
    const { tableau, reducedGains, program, values } = this;
    const end = this.iterate(cutoff, PIVOTS_PER_UNKNOWN * values.length);
    this.work += 10 * values.length;
    if (end === "stalled") return NaN;
    if (end !== "ended") return this.isContradiction(end) ? -Infinity : NaN;
    reducedGains.set(this.gains);
    const duals = tableau.weightsOf(tableau.gains);
    const bound = provenBound(program.constraints, this, duals, reducedGains);
    if (bound <= cutoff) return bound;
    // It stopped at the cutoff, which the proof does not quite reach.
    if (this.worstRow() >= 0) return cutoff > -Infinity ? this.checkedSolve(-Infinity) : NaN;
    this.objective = objectiveOf(program, values);
    return Math.abs(bound - this.objective) <= DRIFT * this.scale ? bound : NaN;
  }

  /** Whether the constraints that a row stands for add up to 0 < 0. */
  private isContradiction(row: number): boolean {
    const { tableau } = this;
    const unknown = tableau.basic[row] ?? 0;
    const weights = tableau.weightsOf(tableau.row(row));
    if (unknown >= tableau.width) weights[unknown - tableau.width] = -1;
    const duals = this.excessOf(unknown) > 0 ? weights.map((weight) => -weight) : weights;
    const none = this.reducedGains.fill(0);
    const largest = duals.reduce((most, dual) => Math.max(most, Math.abs(dual)), 0);
    const margin = FEASIBLE / 2 + NOISE * largest;
    return provenBound(this.program.constraints, this, duals, none) < -margin;
  }

  /** Gives the row, where there is one that no column can mend. */
  private iterate(cutoff: number, pivots: number): number | "ended" | "stalled" {
    const { tableau } = this;
    for (let left = pivots; left > 0; left--) {
      const row = this.objective > cutoff ? this.worstRow() : -1;
      if (row < 0) return "ended";
      const column = this.enteringColumn(row);
      if (column < 0) return row;
      const leaving = tableau.basic[row] ?? 0;
      const excess = this.excessOf(leaving);
      const end = (excess > 0 ? this.upper : this.lower)[leaving] ?? 0;
      this.move(column, -excess / (tableau.entries[row * tableau.width + column] ?? 1));
      this.values[leaving] = end;
      this.work += tableau.pivot(row, column);
    }
    return "stalled";
  }

  private excessOf(unknown: number): number {
    const value = this.values[unknown] ?? 0;
    const over = value - (this.upper[unknown] ?? 0);
    return over > 0 ? over : Math.min(0, value - (this.lower[unknown] ?? 0));
  }

  private worstRow(): number {
    const { basic, weights } = this.tableau;
    let worst = -1;
    let most = 0;
    for (let row = 0; row < basic.length; row++) {
      const excess = this.excessOf(basic[row] ?? 0);
      if (Math.abs(excess) <= FEASIBLE) continue;
      const distance = (excess * excess) / (weights[row] ?? 1);
      if (distance <= most) continue;
      most = distance;
      worst = row;
    }
    return worst;
  }

  /** The cheapest columns go to their other end while that does not mend the row. The next enters. */
  private enteringColumn(row: number): number {
    const { candidates, ratios, tableau } = this;
    const entries = tableau.row(row);
    const excess = this.excessOf(tableau.basic[row] ?? 0);
    const count = this.listCandidates(entries, excess);
    const tie = TIE * this.scale;
    let left = Math.abs(excess);
    for (let passed = 0, next = 0; passed < count; passed = next) {
      let reach = Infinity;
      for (let k = passed; k < count; k++) {
        const column = candidates[k] ?? 0;
        reach = Math.min(reach, (ratios[column] ?? 0) + tie / Math.abs(entries[column] ?? 0));
      }
      // Among ties, the largest pivot loses the fewest digits.
      let largest = 0;
      let entering = -1;
      for (let k = passed; k < count; k++) {
        const column = candidates[k] ?? 0;
        if ((ratios[column] ?? 0) > reach) continue;
        const size = Math.abs(entries[column] ?? 0);
        left -= size * Math.abs(this.stepToOtherEnd(column));
        if (size > largest) entering = column;
        largest = Math.max(largest, size);
        candidates[k] = candidates[next] ?? 0;
        candidates[next++] = column;
      }
      if (left > FEASIBLE) continue;
      for (let k = 0; k < passed; k++) {
        const column = candidates[k] ?? 0;
        this.move(column, this.stepToOtherEnd(column));
      }
      return entering;
    }
    return -1;
  }

  /** The columns that can lessen a row's excess, each with what that costs. Gives their number. */
  private listCandidates(entries: Float64Array, excess: number): number {
    const { candidates, ratios } = this;
    const { nudged } = this.tableau;
    let count = 0;
    for (let column = 0; column < entries.length; column++) {
      const entry = entries[column] ?? 0;
      if (Math.abs(entry) < LEAST_PIVOT) continue;
      const step = this.stepToOtherEnd(column);
      if (Math.abs(step) < NOISE || step * entry * excess > 0) continue;
      ratios[column] = Math.max(0, (step > 0 ? -1 : 1) * (nudged[column] ?? 0)) / Math.abs(entry);
      candidates[count++] = column;
    }
    return count;
  }

  private stepToOtherEnd(column: number): number {
    const unknown = this.tableau.nonbasic[column] ?? 0;
    return (
      (this.lower[unknown] ?? 0) + (this.upper[unknown] ?? 0) - 2 * (this.values[unknown] ?? 0)
    );
  }

  private move(column: number, step: number): void {
    if (step === 0) return;
    const { values } = this;
    const { entries, width, height, basic, nonbasic, gains } = this.tableau;
    const moved = nonbasic[column] ?? 0;
    values[moved] = (values[moved] ?? 0) + step;
    this.objective += step * (gains[column] ?? 0);
    for (let row = 0; row < height; row++) {
      const entry = entries[row * width + column] ?? 0;
      if (entry === 0) continue;
      const unknown = basic[row] ?? 0;
      values[unknown] = (values[unknown] ?? 0) + step * entry;
    }
    this.work += height;
  }

  private startAtBestCorner(): void {
    const { values, gains, program } = this;
    gains.forEach((gain, j) => (values[j] = (gain > 0 ? this.upper : this.lower)[j] ?? 0));
    program.constraints.forEach(
      ({ terms }, i) => (values[gains.length + i] = evaluate(terms, values)),
    );
    this.objective = objectiveOf(program, values);
  }
}

/** An open side is closed just beyond its sum's reach, so that every unknown has two ends. */
function closedRanges({ variables, constraints }: Program): Ranges {
  const both = [...variables, ...constraints];
  const lower = new Float64Array(both.map((one) => one.lower));
  const upper = new Float64Array(both.map((one) => one.upper));
  constraints.forEach((row, index) => {
    let least = -1;
    let most = 1;
    for (const term of row.terms) {
      least += term[0] * ((term[0] > 0 ? lower : upper)[term[1]] ?? 0);
      most += term[0] * ((term[0] > 0 ? upper : lower)[term[1]] ?? 0);
    }
    if (row.lower === -Infinity) lower[variables.length + index] = Math.min(least, row.upper);
    if (row.upper === Infinity) upper[variables.length + index] = Math.max(most, row.lower);
  });
  return { lower, upper };
}
