import { commonDivisor } from "./divisors";
import { objectiveOf, satisfies, type Program } from "./program";

/** Where gains have no common divisor, objectives that differ by less than this count as equal. */
const FINEST_TICK = 1e-4;

/** The best point so far, and what it takes to beat it. */
export class Incumbent {
  values?: Float64Array;
  objective = -Infinity;
  /** Every objective is a multiple of this, so a bound can be rounded down to one. */
  readonly tick: number;

  constructor(
    private readonly program: Program,
    private readonly gap: number,
  ) {
    this.tick = commonDivisor(program.variables.map(({ gain }) => gain)) ?? FINEST_TICK;
  }

  /** Keeps a point that is better, and feasible whatever an engine's tolerances let through. */
  offer(values: Float64Array): void {
    const objective = objectiveOf(this.program, values);
    if (objective <= this.objective || !satisfies(this.program, values)) return;
    this.values = values;
    this.objective = objective;
  }

  /** The best objective that a bound leaves possible, which is never below the one in hand. */
  attainable(bound: number): number {
    // In a currency of small units, a double's own error can be more than a tick.
    if (this.values && bound <= this.objective + 1e-11 * Math.abs(this.objective))
      return this.objective;
    const margin = Math.min(0.01 * this.tick, 1e-3) + 1e-12 * Math.abs(bound);
    const possible = Number.isFinite(bound)
      ? Math.floor((bound + margin) / this.tick) * this.tick
      : bound;
    return possible < this.objective + this.tick / 2 ? this.objective : possible;
  }

  /** Nothing under this bound is worth seeking. */
  settles(bound: number): boolean {
    if (!this.values) return bound === -Infinity;
    return this.attainable(bound) <= this.objective + this.slackAt(this.objective);
  }

  /** How far below a bound the search may stop. */
  slackAt(objective: number): number {
    return this.gap * Math.abs(objective);
  }
}
