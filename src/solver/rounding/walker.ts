import { evaluate, NOISE, objectiveOf, packed, type Program } from "../program";

/** A whole point of a reduced program that moves a step at a time, and may break its rows. */
export class Walker {
  /** The best of the points kept that broke no row. */
  best?: Float64Array;
  /** Per row: what it costs to break it by one. */
  readonly prices: Float64Array;
  private bestObjective = -Infinity;
  private objective = 0;
  private broken = 0;
  private readonly gains: Float64Array;
  private readonly most: Float64Array;
  /** Per row. */
  private readonly sums: Float64Array;
  private readonly lower: Float64Array;
  private readonly upper: Float64Array;
  /** The terms by variable, end to end. */
  private readonly starts: Int32Array;
  private readonly rows: Int32Array;
  private readonly coefficients: Float64Array;

  constructor(
    program: Program,
    private readonly point: Float64Array,
  ) {
    const { variables, constraints } = program;
    this.objective = objectiveOf(program, point);
    this.gains = new Float64Array(variables.map(({ gain }) => gain));
    this.most = new Float64Array(variables.map(({ upper }) => upper));
    this.prices = new Float64Array(constraints.length);
    this.sums = new Float64Array(constraints.map(({ terms }) => evaluate(terms, point)));
    this.lower = new Float64Array(constraints.map(({ lower }) => lower - NOISE));
    this.upper = new Float64Array(constraints.map(({ upper }) => upper + NOISE));
    const columns = variables.map((): [coefficient: number, row: number][] => []);
    constraints.forEach(({ terms }, row) => {
      for (const term of terms) columns[term[1]]?.push([term[0], row]);
      if (this.breaks(row)) this.broken++;
    });
    ({ starts: this.starts, indices: this.rows, values: this.coefficients } = packed(columns));
  }

  breaks(row: number): boolean {
    return this.excess(row, this.sums[row] ?? 0) > 0;
  }

  mayStep(variable: number, step: number): boolean {
    const value = (this.point[variable] ?? 0) + step;
    return value >= 0 && value <= (this.most[variable] ?? 0);
  }

  /** Gives what the step gains, less what it costs in broken rows. */
  step(variable: number, step: number): number {
    const { sums, rows, coefficients, prices } = this;
    let change = step * (this.gains[variable] ?? 0);
    this.point[variable] = (this.point[variable] ?? 0) + step;
    this.objective += change;
    const end = this.starts[variable + 1] ?? 0;
    for (let k = this.starts[variable] ?? 0; k < end; k++) {
      const row = rows[k] ?? 0;
      const sum = sums[row] ?? 0;
      const moved = sum + step * (coefficients[k] ?? 0);
      sums[row] = moved;
      const before = this.excess(row, sum);
      const after = this.excess(row, moved);
      if (before === after) continue;
      change -= (prices[row] ?? 0) * (after - before);
      if (before === 0) this.broken++;
      else if (after === 0) this.broken--;
    }
    return change;
  }

  keepIfBest(): void {
    if (this.broken > 0 || this.objective <= this.bestObjective) return;
    this.bestObjective = this.objective;
    this.best = this.point.slice();
  }

  private excess(row: number, sum: number): number {
    const over = sum - (this.upper[row] ?? 0);
    if (over > 0) return over;
    const under = (this.lower[row] ?? 0) - sum;
    return under > 0 ? under : 0;
  }
}
