import { evaluate, NOISE, objectiveOf, type Constraint, type Program } from "../program";
import { typicalGain } from "../scale";
import { provenBound, type Ranges } from "./certificate";
import { FEASIBLE, RatioTest } from "./ratio-test";
import { DenseTableau } from "./tableau";

/** Rows times columns. Beyond it a dense tableau costs more than it saves. */
const LARGEST = 1.2e6;
/** The tableau has drifted once its objective is this share of a typical gain off the proven bound. */
const DRIFT = 1e-4;
const PIVOTS_PER_UNKNOWN = 3;

export function suitsSimplex({ variables, constraints }: Program): boolean {
  return variables.length * constraints.length <= LARGEST;
}

/** The dual simplex method. It goes on from the last vertex as ranges change or cuts are added. */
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
  private readonly ratioTest: RatioTest;
  private readonly constraints: Constraint[] = [];

  /** It has room for `spareRows` more constraints than the program's. */
  constructor(
    private readonly program: Program,
    spareRows = 0,
  ) {
    this.scale = typicalGain(program);
    const height = program.constraints.length + spareRows;
    this.tableau = new DenseTableau(program, height);
    this.gains = this.tableau.gains.slice();
    const { width } = this.tableau;
    this.reducedGains = new Float64Array(width);
    this.values = new Float64Array(width + height);
    this.lower = new Float64Array(width + height);
    this.upper = new Float64Array(width + height);
    program.variables.forEach(({ lower, upper }, index) => {
      this.lower[index] = lower;
      this.upper[index] = upper;
    });
    this.ratioTest = new RatioTest(this, width, this.scale);
    this.startAtBestCorner();
    for (const constraint of program.constraints) this.add(constraint);
  }

  /** Per constraint: what the objective gains as its binding side rises by one. */
  duals(): Float64Array {
    return this.tableau.weightsOf(this.tableau.gains);
  }

  /** The weights on the constraints whose sum isolates a variable. None where it is not basic. */
  weightsOf(variable: number): Float64Array | undefined {
    const { tableau } = this;
    if (tableau.columnOf[variable] !== -1) return undefined;
    return tableau.weightsOf(tableau.row(tableau.basic.indexOf(variable)));
  }

  /** An open side is closed just beyond its sum's reach, so that every unknown has two ends. */
  add(constraint: Constraint): void {
    const { lower, upper, values } = this;
    const unknown = this.tableau.width + this.constraints.push(constraint) - 1;
    let least = -1;
    let most = 1;
    for (const term of constraint.terms) {
      least += term[0] * ((term[0] > 0 ? lower : upper)[term[1]] ?? 0);
      most += term[0] * ((term[0] > 0 ? upper : lower)[term[1]] ?? 0);
    }
    lower[unknown] =
      constraint.lower > -Infinity ? constraint.lower : Math.min(least, constraint.upper);
    upper[unknown] =
      constraint.upper < Infinity ? constraint.upper : Math.max(most, constraint.lower);
    values[unknown] = evaluate(constraint.terms, values);
    this.tableau.add(constraint.terms);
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
    const { width, basic } = this.tableau;
    this.tableau = new DenseTableau(this.program, basic.length);
    this.startAtBestCorner();
    this.constraints.forEach(({ terms }, index) => {
      this.tableau.add(terms);
      this.values[width + index] = evaluate(terms, this.values);
    });
    return this.checkedSolve(cutoff);
  }

  /** Where the bound stands after a few pivots, unproven. */
  estimate(cutoff: number, pivots: number): number {
    return typeof this.iterate(cutoff, pivots) === "number" ? -Infinity : this.objective;
  }

  private checkedSolve(cutoff: number): number {
    const { reducedGains, program, values } = this;
    const end = this.iterate(cutoff, PIVOTS_PER_UNKNOWN * values.length);
    this.work += 10 * values.length;
    if (end === "stalled") return NaN;
    if (end !== "ended") return this.isContradiction(end) ? -Infinity : NaN;
    reducedGains.set(this.gains);
    const bound = provenBound(this.constraints, this, this.duals(), reducedGains);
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
    return provenBound(this.constraints, this, duals, none) < -margin;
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
    const { basic, weights, height } = this.tableau;
    let worst = -1;
    let most = 0;
    for (let row = 0; row < height; row++) {
      const excess = this.excessOf(basic[row] ?? 0);
      if (Math.abs(excess) <= FEASIBLE) continue;
      const distance = (excess * excess) / (weights[row] ?? 1);
      if (distance <= most) continue;
      most = distance;
      worst = row;
    }
    return worst;
  }

  /** Gives the column that is to enter, or −1 where none can mend the row. */
  private enteringColumn(row: number): number {
    const { ratioTest, tableau } = this;
    const column = ratioTest.choose(tableau, row, this.excessOf(tableau.basic[row] ?? 0));
    for (const passed of ratioTest.passed)
      this.move(passed, ratioTest.stepToOtherEnd(tableau, passed));
    return column;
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
    this.objective = objectiveOf(program, values);
  }
}
